namespace Collections.Family;

// Keys and values in two arrays without gaps. A position is one more than an entry's place; see Removals.
internal struct LinearTable<TKey, TValue>
{
    public const int MaxCapacity = 1 << 30;

    public int Count, Version;
    private IEqualityComparer<TKey>? _comparer;
    private TKey[] _keys;

    // Stays empty in a set.
    private TValue[] _values;
    private Removals _removals;

    // A set takes null as an item. Once it has, it goes without the quick searches, which would trip over it.
    private bool _mayHoldNull;

    public readonly int Capacity => _keys.Length;

    public readonly int SlotCount => Capacity;

    public readonly IEqualityComparer<TKey> Comparer => _comparer ?? EqualityComparer<TKey>.Default;

    public readonly Span<TKey> Keys => _keys.AsSpan(0, Count);

    public readonly Span<TValue> Values => _values.AsSpan(0, typeof(TValue) == typeof(NoValue) ? 0 : Count);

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
    public readonly int Find(TKey key) => InvolvesNull(key) ? FindByComparer(key) : LinearSearch.Find(_keys, Count, key, _comparer);

    public readonly int IndexOfAlternate<TAlternate>(TAlternate key)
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
        int index = InvolvesNull(key) ? FindByComparer(key) : LinearSearch.FindToAdd(_keys, Count, key, _comparer);
        exists = index >= 0;
        if (index < 0)
        {
            if (Count == _keys.Length || _removals.Any)
                PrepareToAdd();

            if (InvolvesNull(key))
                _mayHoldNull = true;

            _keys[index = Count] = key;
            Count = index + 1;
            Version++;
        }

        return index;
    }

    /// <summary>Removes the result of a search.</summary>
    public bool RemoveAt(int index, [MaybeNullWhen(false)] out TKey key, [MaybeNullWhen(false)] out TValue value)
    {
        if (!Read(index, out key, out value))
            return false;

        _removals.Record(index);
        LinearSearch.RemoveAt(Keys, index);
        if (typeof(TValue) != typeof(NoValue))
            LinearSearch.RemoveAt(Values, index);

        Count--;
        return true;
    }

    public void Clear()
    {
        Keys.Clear();
        Values.Clear();
        (Count, _mayHoldNull) = (0, false);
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
        ArgumentOutOfRangeException.ThrowIfLessThan(capacity, Count);
        if (capacity < Capacity)
            Resize(capacity);
    }

    public readonly LinearTable<TKey, TValue> Clone()
    {
        var clone = this;
        clone.Resize(Capacity);
        return clone;
    }

    /// <summary>The first entry after a position.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public readonly MapStep<TKey, TValue> StepFrom(long position, ulong _ = 0)
    {
        int place = (int)position, index = place;
        if (_removals.Any && place >= 0)
            (place, index) = _removals.FirstKeptFrom(place);

        if ((uint)index >= (uint)Count)
            return Step.End<TKey, TValue>();

        return new((uint)place + 1, 0, _keys[index], typeof(TValue) == typeof(NoValue) ? default! : _values[index]);
    }

    /// <summary>A number that is the key's alone until the next add, or a negative one if it is absent.</summary>
    public readonly int SlotOf(TKey key) => (int)PositionOf(Find(key)) - 1;

    public readonly long PositionOf(int index) => index < 0 ? 0 : _removals.PlaceOf(index) + 1;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public readonly TKey KeyAt(long position) => _keys[_removals.IndexOf((int)position - 1)];

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public readonly ref TValue ValueAt(long position) => ref _values[_removals.IndexOf((int)position - 1)];

    public readonly void CheckInvariants()
    {
        Invariant.Check(_values.Length == (typeof(TValue) == typeof(NoValue) ? 0 : _keys.Length)
            && _values.Skip(Count).All(value => EqualityComparer<TValue>.Default.Equals(value, default)));
        for (int index = 0; index < Count; index++)
            Invariant.Check(Find(_keys[index]) == index && _removals.IndexOf(_removals.PlaceOf(index)) == index);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private readonly bool InvolvesNull(TKey key) =>
        typeof(TValue) == typeof(NoValue) && (Throw.IsNull(key) || (!typeof(TKey).IsValueType && _mayHoldNull));

    private readonly int FindByComparer(TKey key)
    {
        int index = Count - 1;
        while (index >= 0 && !Comparer.Equals(_keys[index], key))
            index--;

        return index;
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    private void PrepareToAdd()
    {
        if (Count == Capacity)
            Resize(Growth.Amortised(Capacity, Math.Max(Count + 1, 8), MaxCapacity));

        _removals.Forget();
    }

    private void Resize(int capacity)
    {
        var (keys, values, removals) = (new TKey[capacity], typeof(TValue) == typeof(NoValue)
            ? []
            : new TValue[capacity], Removals.For(capacity));
        if (Count != 0)
        {
            Keys.CopyTo(keys);
            Values.CopyTo(values);
        }

        (_keys, _values, _removals) = (keys, values, removals);
        Version++;
    }
}
