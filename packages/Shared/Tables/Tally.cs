namespace Collections.Family;

/// <summary>A table's count and version, side by side so that an enumerator sees any change with one compare.</summary>
[StructLayout(LayoutKind.Explicit)]
internal struct Tally
{
    /// <summary>Added to the stamp, it raises both the count and the version.</summary>
    public const long OneAdd = (1L << 32) + 1;

    [FieldOffset(0)]
    public int Count;

    /// <summary>Changes whenever an entry is added or moved.</summary>
    [FieldOffset(4)]
    public int Version;

    [FieldOffset(0)]
    public long Stamp;
}
