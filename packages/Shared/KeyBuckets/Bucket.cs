using System.Runtime.Intrinsics.X86;

namespace Collections.Family;

/// <summary>Eight keys, then their eight values.</summary>
/// <remarks>
/// A bucket without references is addressed as raw bytes, in that order whatever order the runtime gave its fields. That
/// spares the null check which the JIT puts on a field's address.
/// </remarks>
internal struct Bucket<TKey, TValue>
    where TKey : unmanaged
{
    private InlineArray8<TKey> _keys;
    private InlineArray8<TValue> _values;

    [UnscopedRef]
    public ref InlineArray8<TKey> Keys
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get => ref RuntimeHelpers.IsReferenceOrContainsReferences<TValue>() ? ref _keys : ref Unsafe.As<Bucket<TKey, TValue>, InlineArray8<TKey>>(ref this);
    }

    /// <summary>Unchecked: the slot must be below 8.</summary>
    [UnscopedRef]
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public ref TKey Key(uint slot) => ref Unsafe.Add(ref Unsafe.As<InlineArray8<TKey>, TKey>(ref Keys), slot);

    /// <summary>Unchecked: the slot must be below 8.</summary>
    [UnscopedRef]
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public ref TValue Value(nuint slot) =>
        ref RuntimeHelpers.IsReferenceOrContainsReferences<TValue>()
            ? ref Unsafe.Add(ref Unsafe.As<InlineArray8<TValue>, TValue>(ref _values), slot)
            : ref Unsafe.Add(ref Unsafe.As<InlineArray8<TKey>, TValue>(ref Unsafe.Add(ref Unsafe.As<Bucket<TKey, TValue>, InlineArray8<TKey>>(ref this), 1)), slot);

    /// <summary>The value in the lowest of the slots. Unchecked: there must be one.</summary>
    [UnscopedRef]
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public ref TValue FirstValue(uint slots) => ref Value(uint.TrailingZeroCount(slots));

    /// <summary>Where the values are on a cache line of their own, lets it load while the keys do.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public unsafe void PrefetchValues()
    {
        if (Sse.IsSupported && Unsafe.SizeOf<Bucket<TKey, TValue>>() > 64 && Unsafe.SizeOf<TValue>() <= 8)
            Sse.Prefetch0(Unsafe.AsPointer(ref Value(7)));
    }
}
