namespace Collections.Family;

/// <summary>
/// A direct-mapped cache from a <see cref="Type"/> to its number, which spares the row "GetService, among 16 services" a lookup in a
/// weak table. It holds no types, so it pins no assembly. A cached number may be another type's: the caller checks what it finds.
/// </summary>
internal static class TypeIdCache
{
    private const int IndexBits = 11;

    private static readonly int[] Ids = new int[1 << IndexBits];
    private static readonly Type RuntimeTypeClass = typeof(object).GetType();

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static ref int EntryFor(Type type)
    {
        // Other kinds of Type, such as a TypeBuilder, may have no handle.
        ulong handle = type.GetType() == RuntimeTypeClass ? (ulong)type.TypeHandle.Value : 0;
        return ref Ids[(handle * Scale.GoldenRatio) >> (64 - IndexBits)];
    }
}
