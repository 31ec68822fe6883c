namespace Collections.Family;

/// <summary>
/// An array whose elements start on cache lines, where that is possible: the runtime aligns arrays to 8 bytes only,
/// so a 64-byte bucket would cost two cache misses instead of one.
/// </summary>
/// <remarks>
/// The array has one spare element, and elements are read at a skew of under 64 bytes. Any skew is in bounds for any
/// array, so a torn copy of this struct stays memory-safe, and so does the collector moving the array.
/// </remarks>
internal readonly struct AlignedArray<T>
    where T : struct
{
    private const int CacheLine = 64;
    private static readonly bool SizeSuitsLines = Unsafe.SizeOf<T>() % (CacheLine / 2) == 0
        && Unsafe.SizeOf<T>() is >= CacheLine and <= 4 * CacheLine;
    private readonly T[]? _items;
    private readonly nuint _skew;

    public unsafe AlignedArray(int length)
    {
        _items = new T[length + Spare];
        if (Spare != 0)
            _skew = (nuint)(-(nint)Unsafe.AsPointer(ref _items[0]) & (CacheLine - 1));
    }

    public bool IsNull => _items is null;

    /// <summary>The number of elements. The array must exist.</summary>
    public uint Length
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get => (uint)(_items!.Length - Spare);
    }

    public int LengthOrZero => IsNull ? 0 : (int)Length;

    // The collector must find references where the type puts them, so elements that hold any are never skewed.
    private static int Spare
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get => !RuntimeHelpers.IsReferenceOrContainsReferences<T>() && SizeSuitsLines ? 1 : 0;
    }

    /// <summary>Unchecked: the index must derive from the <see cref="Length"/> of this same local copy.</summary>
    public ref T this[nuint index]
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get
        {
            Debug.Assert(index < Length);
            return ref AtOffset(OffsetOf(index));
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public nuint OffsetOf(nuint index) => (index * (nuint)Unsafe.SizeOf<T>()) + (Spare != 0 ? _skew : 0);

    /// <summary>Unchecked: the offset must come from <see cref="OffsetOf"/> on this same local copy.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public ref T AtOffset(nuint offset) => ref Unsafe.AddByteOffset(ref MemoryMarshal.GetArrayDataReference(_items!), offset);

    /// <summary>Scales a hash to an index below <see cref="Length"/>, from its high bits.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public nuint Home(uint hash) => (nuint)(((ulong)hash * Length) >> 32);

    /// <summary>The index after <paramref name="index"/>, wrapping at the end.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public nuint After(nuint index) => index + 1 < Length ? index + 1 : 0;

    public Span<T> AsSpan()
    {
        // The start and the length must come from one array, though a racing writer replaces it.
        var copy = this;
        return copy.IsNull ? default : MemoryMarshal.CreateSpan(ref copy[0], (int)copy.Length);
    }

    public AlignedArray<T> Clone()
    {
        if (IsNull)
            return default;

        var copy = new AlignedArray<T>((int)Length);
        AsSpan().CopyTo(copy.AsSpan());
        return copy;
    }
}
