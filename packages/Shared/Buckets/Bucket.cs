namespace Collections.Family;

/// <summary>
/// Eight keys, then their eight values. The engine goes by byte offsets; these fields give a bucket its size and show the collector its
/// references.
/// </summary>
internal struct Bucket<TKey, TValue>
{
    private InlineArray8<TKey> _keys;
    private InlineArray8<TValue> _values;

    /// <summary>A runtime may order the fields of a struct that holds references as it likes. None is known to change these.</summary>
    [SkipLocalsInit]
    public static void CheckLayout()
    {
        Unsafe.SkipInit(out Bucket<TKey, TValue> bucket);
        if (Unsafe.ByteOffset(ref Unsafe.As<TKey, byte>(ref bucket._keys[0]),
            ref Unsafe.As<TValue, byte>(ref bucket._values[0])) != 8 * Unsafe.SizeOf<TKey>()
            || Unsafe.SizeOf<Bucket<TKey, TValue>>() != 8 * (Unsafe.SizeOf<TKey>() + Unsafe.SizeOf<TValue>()))
        {
            throw new PlatformNotSupportedException(
                $"This runtime does not lay out a bucket of {typeof(TKey)} and {typeof(TValue)} in order.");
        }
    }
}
