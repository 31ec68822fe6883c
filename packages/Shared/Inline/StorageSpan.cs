namespace Collections.Family;

/// <summary>Bounds checks on the spans of an <see cref="IInlineStorage{TKey, TValue}"/>, with an exception that names the cause.</summary>
[StackTraceHidden]
internal static class StorageSpan
{
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Span<T> AtLeast<T>(Span<T> slots, int length)
    {
        if ((uint)length > (uint)slots.Length)
            ThrowTooShort();

        return slots;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static ref T At<T>(Span<T> slots, int index)
    {
        if ((uint)index >= (uint)slots.Length)
            ThrowTooShort();

        return ref slots[index];
    }

    [DoesNotReturn]
    public static void ThrowTooShort() =>
        throw new InvalidOperationException(
            "The map's IInlineStorage returned a shorter span than before, or two threads wrote the map at once.");
}
