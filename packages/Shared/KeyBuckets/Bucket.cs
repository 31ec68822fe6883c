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
}
