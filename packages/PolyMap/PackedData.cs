namespace Collections.Family;

// One buffer for the values that hold no references. A value is aligned to the largest power of two that divides its size, up to
// the eight bytes that the runtime gives an array. A freed gap waits for a value of the same size, or for the next repacking.
internal struct PackedData(int capacity)
{
    public const int MaxCapacity = 1 << 30;

    private readonly byte[] _bytes = capacity == 0 ? [] : new byte[capacity];
    private List<(int Size, Stack<int> Places)>? _gaps;
    private int _end;

    public readonly int Capacity => _bytes.Length;

    /// <summary>The bytes in use, not counting gaps and padding.</summary>
    public int Size { readonly get; private set; }

    public static int AlignmentOf(int size) => Math.Min(size & -size, 8);

    // The bounds check stays, so that racing writers cannot reach outside the buffer.
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public readonly ref T At<T>(int place) => ref Unsafe.As<byte, T>(ref MemoryMarshal.GetReference(Bytes(place, Unsafe.SizeOf<T>())));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public readonly Span<byte> Bytes(int place, int size) => _bytes.AsSpan(place, size);

    /// <summary>Finds zeroed room for a value, or gives false.</summary>
    public bool TryTake(int size, out int place)
    {
        if (GapsOf(size) is not { } gaps || !gaps.TryPop(out place))
        {
            place = (_end + AlignmentOf(size) - 1) & -AlignmentOf(size);
            if (size > Capacity - place)
                return false;

            _end = place + size;
        }

        Bytes(place, size).Clear();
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
