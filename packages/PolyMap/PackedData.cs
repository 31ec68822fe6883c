namespace Collections.Family;

// One buffer for the values that hold no references. A value is aligned to the largest power of two that divides its size, up to
// eight bytes, which is why the buffer is made of words: a 32-bit runtime aligns an array of bytes to four.
// A freed gap waits for a value of the same size, or for the next repacking.
internal struct PackedData(int capacity)
{
    public const int MaxCapacity = 1 << 30;

    private readonly long[] _words = capacity == 0 ? [] : new long[(capacity + 7) / 8];
    private List<(int Size, Stack<int> Places)>? _gaps;
    private int _end;

    public readonly int Capacity => capacity;

    /// <summary>The bytes in use, not counting gaps and padding.</summary>
    public int Size { readonly get; private set; }

    public static int AlignmentOf(int size) => Math.Min(size & -size, 8);

    // The bounds check stays, so that racing writers cannot reach outside the buffer.
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public readonly ref T At<T>(int place) => ref Unsafe.As<byte, T>(ref MemoryMarshal.GetReference(Bytes(place, Unsafe.SizeOf<T>())));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public readonly Span<byte> Bytes(int place, int size) => BytesOf(_words).Slice(place, size);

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

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Span<byte> BytesOf(long[] words) => MemoryMarshal.CreateSpan(ref Unsafe.As<long, byte>(ref MemoryMarshal.GetArrayDataReference(words)), words.Length * sizeof(long));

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
