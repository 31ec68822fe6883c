namespace Collections.Family;

// One buffer for the values that hold no references. A value is aligned to the largest power of two that divides its size, up to
// eight bytes, which is why the buffer is made of words: a 32-bit runtime aligns an array of bytes to four.
// A freed gap waits for a value of the same size, or for the next repacking.
internal struct PackedData(int capacity)
{
    public const int FirstCapacity = 32, MaxCapacity = 1 << 30;

    private readonly long[]? _words = capacity == 0 ? null : new long[(capacity + 7) / 8];
    private List<(int Size, Stack<int> Places)>? _gaps;
    private int _end;

    public readonly int Capacity => capacity;

    /// <summary>The bytes in use, not counting gaps and padding.</summary>
    public int Size { readonly get; private set; }

    public static int AlignmentOf(int size) => Math.Min(size & -size, 8);

    /// <summary>The type must hold no references.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public readonly ref T At<T>(int place)
    {
        Debug.Assert(!RuntimeHelpers.IsReferenceOrContainsReferences<T>(), "The collector does not look inside the buffer.");
        return ref Unsafe.As<byte, T>(ref MemoryMarshal.GetReference(Bytes(place, Unsafe.SizeOf<T>())));
    }

    // The bounds are checked, so that racing writers cannot reach outside the buffer.
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public readonly Span<byte> Bytes(int place, int size) => MemoryMarshal.AsBytes(_words.AsSpan()).Slice(place, size);

    /// <summary>Finds room for a value, or returns false. The room may hold an earlier value's bytes.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool TryTake(int size, out int place)
    {
        if (_gaps is null || GapsOf(size) is not { } gaps || !gaps.TryPop(out place))
        {
            place = (_end + AlignmentOf(size) - 1) & -AlignmentOf(size);
            if (size > Capacity - place)
                return false;

            _end = place + size;
        }

        Size += size;
        return true;
    }

    public void Release(int place, int size)
    {
        if (GapsOf(size) is not { } places)
            (_gaps ??= []).Add((size, places = new()));

        places.Push(place);
        if ((Size -= size) == 0)
            Clear();
    }

    public void Clear()
    {
        _gaps?.ForEach(static gaps => gaps.Places.Clear());
        Size = _end = 0;
    }

    private readonly Stack<int>? GapsOf(int size)
    {
        foreach (var gaps in CollectionsMarshal.AsSpan(_gaps))
        {
            if (gaps.Size == size)
                return gaps.Places;
        }

        return null;
    }
}
