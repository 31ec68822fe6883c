namespace Collections.Family;

/// <summary>One field of every element of an array, so that one search serves the keys and the values of the same entries.</summary>
internal readonly ref struct Column<T>
{
    private readonly ref T _first;
    private readonly uint _stride;
    private readonly uint _length;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Column(ref T first, int stride, int length)
    {
        _first = ref first;
        _stride = (uint)stride;
        _length = (uint)length;
    }

    /// <summary>Unchecked: <see cref="Has"/> must have passed the position.</summary>
    public T this[int position]
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get
        {
            Debug.Assert(Has(position));
            return Unsafe.AddByteOffset(ref _first, (nuint)(uint)position * _stride);
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool Has(int position) => (uint)position < _length;
}
