using System.Runtime.Intrinsics.X86;

namespace Collections.Family;

/// <summary>Eight keys, then their eight values.</summary>
internal struct Bucket<TKey, TValue>
    where TKey : unmanaged
{
    public InlineArray8<TKey> Keys;
    public InlineArray8<TValue> Values;

    /// <summary>Unchecked: the slot must be below 8.</summary>
    [UnscopedRef]
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public ref TKey Key(uint slot) => ref Unsafe.Add(ref Unsafe.As<InlineArray8<TKey>, TKey>(ref Keys), slot);

    /// <summary>Unchecked: the slot must be below 8.</summary>
    [UnscopedRef]
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public ref TValue Value(uint slot) => ref Unsafe.Add(ref Unsafe.As<InlineArray8<TValue>, TValue>(ref Values), slot);

    /// <summary>Where the values are on a cache line of their own, lets it load while the keys do.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public unsafe void PrefetchValues()
    {
        if (Sse.IsSupported && Unsafe.SizeOf<Bucket<TKey, TValue>>() > 64 && Unsafe.SizeOf<TValue>() <= 8)
            Sse.Prefetch0(Unsafe.AsPointer(ref Values[7]));
    }
}
