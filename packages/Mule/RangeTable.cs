namespace Collections.Family;

// The values of a range of keys, indexed by key - min. It is allocated when the first of them is added.
//
// An absent slot is all zero bits. So any other bits mean "present", and only a zero needs its bit in _present looked up.
// An INiche value is never zero, so its table has no such bits.
internal struct RangeTable<TKey, TValue>
    where TKey : unmanaged, IBinaryInteger<TKey>
{
    public const int MaxSize = 1 << 30;

    public static readonly bool IsNiche = KeyBits<TValue>.MayBeUserDefined && default(TValue) is INiche;

    private readonly TKey _min;
    private ulong[] _present = [];

    public RangeTable(TKey tableMin, int tableSize)
    {
        (_min, Size) = (tableMin, tableSize);
        if ((uint)tableSize > MaxSize)
        {
            throw new ArgumentOutOfRangeException(nameof(tableSize), tableSize,
                $"The table's size must be between 0 and the limit of {MaxSize}.");
        }

        if (tableSize != 0 && (KeyAt(tableSize - 1) < tableMin || Offset(KeyAt(tableSize - 1), tableMin) != (uint)tableSize - 1))
        {
            throw new ArgumentOutOfRangeException(nameof(tableSize), tableSize,
                $"A range of {tableSize} keys from {tableMin} does not fit {typeof(TKey).Name}.");
        }
    }

    public readonly TKey Min => _min;

    public int Size { get; }

    public TValue[] Values { readonly get; private set; } = [];

    public int Count { readonly get; private set; }

    public int Version { readonly get; private set; }

    /// <summary>The key's index, or a number past the range. The range fits the key type, so no key wraps into it.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static ulong Offset(TKey key, TKey min) =>
        KeyBits<TKey>.IsWord ? KeyBits<TKey>.Word(key - min)
        : key < min || TKey.IsNegative(key - min) ? ulong.MaxValue : ulong.CreateSaturating(key - min);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static bool IsZero(ref TValue value) =>
        !typeof(TValue).IsValueType ? value is null
        : Unsafe.SizeOf<TValue>() == 4 ? Unsafe.As<TValue, int>(ref value) == 0
        : Unsafe.SizeOf<TValue>() == 8 ? Unsafe.As<TValue, long>(ref value) == 0
        : Unsafe.SizeOf<TValue>() == 2 ? Unsafe.As<TValue, short>(ref value) == 0
        : !KeyBits<TValue>.Bytes(ref value).ContainsAnyExcept((byte)0);

    /// <summary>Whether a slot's own bits prove it present, where testing them is quicker than its flag.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static bool ShowsPresence(ref TValue slot) => (IsNiche || Unsafe.SizeOf<TValue>() is 2 or 4 or 8) && !IsZero(ref slot);

    /// <summary>The value at an offset that is below the array's length.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static ref TValue At(TValue[] values, ulong offset)
    {
        Debug.Assert(offset < (uint)values.Length);
        return ref Unsafe.Add(ref MemoryMarshal.GetArrayDataReference(values), (nuint)offset);
    }

    public readonly TKey KeyAt(int offset) => Min + TKey.CreateTruncating(offset);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public readonly bool Has(ref TValue slot, ulong offset) => ShowsPresence(ref slot) || IsFlagged(offset);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public readonly bool IsFlagged(ulong offset) => !IsNiche && (_present[offset / 64] & (1UL << (int)offset)) != 0;

    /// <summary>Marks an absent key of the range as present. A caller with a niche value must then store it.</summary>
    [MethodImpl(MethodImplOptions.NoInlining)]
    public ref TValue Add(ulong offset)
    {
        if (Values.Length == 0)
            (_present, Values) = (IsNiche ? [] : new ulong[(Size + 63) / 64], new TValue[Size]);

        if (!IsNiche)
            _present[offset / 64] |= 1UL << (int)offset;

        Count++;
        Version++;
        return ref Values[offset];
    }

    public void Remove(ulong offset)
    {
        // Unlike assigning default, this clears a struct's padding too.
        Values.AsSpan((int)offset, 1).Clear();
        if (!IsNiche)
            _present[offset / 64] &= ~(1UL << (int)offset);

        Count--;
    }

    public void Clear()
    {
        if (Count == 0)
            return;

        Array.Clear(Values);
        Array.Clear(_present);
        Count = 0;
    }

    public void ReleaseIfEmpty()
    {
        if (Count == 0 && Values.Length != 0)
            (Values, _present, Version) = ([], [], Version + 1);
    }

    public readonly RangeTable<TKey, TValue> Clone() => this with { Values = [.. Values], _present = [.. _present] };

    /// <summary>The first present offset from this one on, or -1.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public readonly int NextFrom(int offset)
    {
        TValue[] values = Values;
        while (Count != 0 && (uint)offset < (uint)values.Length)
        {
            if (Has(ref values[offset], (uint)offset))
                return offset;

            // Skips to the next flag of these 64, or past them.
            offset += IsNiche ? 1 : Math.Min(BitOperations.TrailingZeroCount(_present[offset / 64] >> offset), 64 - (offset % 64));
        }

        return -1;
    }

    public readonly void CheckInvariants()
    {
        int count = 0;
        for (int offset = 0; offset < Values.Length; offset++)
            count += Has(ref Values[offset], (uint)offset) ? 1 : 0;

        Invariant.Check(count == Count && (IsNiche ? _present.Length == 0 : _present.Sum(BitOperations.PopCount) == count));
    }
}
