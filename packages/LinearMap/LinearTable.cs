namespace Collections.Family;

// Keys and values in two arrays without gaps. A position is one more than an entry's place; see Removals.
internal struct LinearTable<TKey, TValue>
{
    public const int MaxCapacity = 1 << 30;

    public Tally Tally;
    private IEqualityComparer<TKey>? _comparer;
    private TKey[] _keys;

    // Stays empty in a set.
    private TValue[] _values;
    private Removals _removals;

    // A set takes null as an item. Once it has, it goes without the quick searches, which would trip over it.
    private bool _mayHoldNull;

    public readonly int Capacity => _keys.Length;

    public readonly IEqualityComparer<TKey> Comparer => _comparer ?? EqualityComparer<TKey>.Default;

    public readonly Span<TKey> Keys => _keys.AsSpan(0, Tally.Count);

    public readonly Span<TValue> Values => _values.AsSpan(0, typeof(TValue) == typeof(NoValue) ? 0 : Tally.Count);

    /// <summary>Stands for a constructor, whose result would be copied into the map through a slow write barrier.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Start(int capacity, IEqualityComparer<TKey>? comparer)
    {
        Throw.IfBadCapacity(capacity, MaxCapacity);
        if (comparer is not null && !ReferenceEquals(comparer, EqualityComparer<TKey>.Default))
            _comparer = comparer;

        if (capacity == 0)
            (_keys, _values) = ([], []);
        else
            Resize(capacity);
    }

    /// <summary>The key's index, or a negative number.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public readonly int Find(TKey key) => InvolvesNull(key) ? FindByComparer(key) : LinearSearch.Find(_keys, Tally.Count, key, _comparer);

    public readonly int FindAlternate<TAlternate>(TAlternate key)
        where TAlternate : allows ref struct => LinearSearch.FindAlternate(Keys, key, Alternate.Of<TAlternate, TKey>(Comparer));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public readonly bool TryGetValue(TKey key, [MaybeNullWhen(false)] out TValue value)
    {
        int index = Find(key);
        TValue[] values = _values;
        if ((uint)index < (uint)values.Length)
        {
            value = values[index];
            return true;
        }

        value = default;
        return false;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public readonly ref TValue ValueOrNull(int index) => ref index >= 0 ? ref _values[index] : ref Unsafe.NullRef<TValue>();

    /// <summary>Reads the result of a search.</summary>
    public readonly bool Read(int index, [MaybeNullWhen(false)] out TKey key, [MaybeNullWhen(false)] out TValue value)
    {
        (key, value) = index < 0 ? default : (_keys[index], typeof(TValue) == typeof(NoValue) ? default : _values[index]);
        return index >= 0;
    }

    /// <summary>The key's index. If it is absent it is added, with a default value.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public int FindOrAdd(TKey key, out bool exists)
    {
        int index = InvolvesNull(key) ? FindByComparer(key) : LinearSearch.FindToAdd(_keys, Tally.Count, key, _comparer);
        exists = index >= 0;
        if (index < 0)
        {
            if (Tally.Count == _keys.Length || _removals.Any)
                PrepareToAdd();

            if (InvolvesNull(key))
                _mayHoldNull = true;

            _keys[index = Tally.Count] = key;
            Tally.Count = index + 1;
            Tally.Version++;
        }

        return index;
    }

    /// <summary>Removes the result of a search.</summary>
    public bool Remove(int index, [MaybeNullWhen(false)] out TKey key, [MaybeNullWhen(false)] out TValue value)
    {
        if (!Read(index, out key, out value))
            return false;

        _removals.Record(index);
        LinearSearch.RemoveAt(Keys, index);
        if (typeof(TValue) != typeof(NoValue))
            LinearSearch.RemoveAt(Values, index);

        Tally.Count--;
        return true;
    }

    public void Clear()
    {
        Keys.Clear();
        Values.Clear();
        (Tally.Count, _mayHoldNull) = (0, false);
    }

    public int EnsureCapacity(int capacity)
    {
        Throw.IfBadCapacity(capacity, MaxCapacity);
        return capacity <= Capacity ? Capacity : EnsureExactCapacity(Growth.Amortised(Capacity, capacity, MaxCapacity));
    }

    public int EnsureExactCapacity(int capacity)
    {
        Throw.IfBadCapacity(capacity, MaxCapacity);
        if (capacity > Capacity)
            Resize(capacity);

        return Capacity;
    }

    public void TrimExcess(int capacity)
    {
        ArgumentOutOfRangeException.ThrowIfLessThan(capacity, Tally.Count);
        if (capacity < Capacity)
            Resize(capacity);
    }

    public readonly LinearTable<TKey, TValue> Clone()
    {
        var clone = this;
        clone.Resize(Capacity);
        return clone;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public readonly long Next(long position)
    {
        int place = (int)position;
        while (_removals.Has(place))
            place++;

        return _removals.IndexOf(place) < Tally.Count ? place + 1 : -1;
    }

    public readonly long PositionOf(int index) => index < 0 ? 0 : _removals.PlaceOf(index) + 1;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public readonly TKey KeyAt(long position) => _keys[_removals.IndexOf((int)position - 1)];

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public readonly ref TValue ValueAt(long position) => ref _values[_removals.IndexOf((int)position - 1)];

    /// <summary>The next entries whose places follow one another. The owner is the object that holds this table.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public EntryRun<TKey, TValue> RunAfter(object owner, long position)
    {
        var (values, place, first, length) = (_values, (int)position, (int)position, Removals.LongestStretch);
        if (_removals.Any)
            (place, first, length) = _removals.StretchFrom(place);

        int left = Math.Min(Tally.Count, values.Length) - first;
        return left <= 0 || first < 0 ? default
            : new(owner, ref Tally.Stamp, place, Math.Min(left, length), left <= length, ulong.MaxValue, values, first, ref _keys);
    }

    public readonly void CheckInvariants()
    {
        Invariant.Check(_values.Length == (typeof(TValue) == typeof(NoValue) ? 0 : _keys.Length) && _values.Skip(Tally.Count).All(value => EqualityComparer<TValue>.Default.Equals(value, default)));
        for (int index = 0; index < Tally.Count; index++)
            Invariant.Check(Find(_keys[index]) == index && _removals.IndexOf(_removals.PlaceOf(index)) == index);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private readonly bool InvolvesNull(TKey key) => typeof(TValue) == typeof(NoValue) && (Throw.IsNull(key) || (!typeof(TKey).IsValueType && _mayHoldNull));

    private readonly int FindByComparer(TKey key)
    {
        int index = Tally.Count - 1;
        while (index >= 0 && !Comparer.Equals(_keys[index], key))
            index--;

        return index;
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    private void PrepareToAdd()
    {
        if (Tally.Count == Capacity)
            Resize(Growth.Amortised(Capacity, Math.Max(Tally.Count + 1, 8), MaxCapacity));

        _removals.Forget();
    }

    private void Resize(int capacity)
    {
        var (keys, values, removals) = (new TKey[capacity], typeof(TValue) == typeof(NoValue) ? [] : new TValue[capacity], Removals.For(capacity));
        if (Tally.Count != 0)
        {
            Keys.CopyTo(keys);
            Values.CopyTo(values);
        }

        (_keys, _values, _removals) = (keys, values, removals);
        Tally.Version++;
    }
}
