namespace Collections.Family;

// The indexed-entries engine, for keys of any type.
//
//   index    | tags -> positions |                      see TagIndex
//   entries  | key value hash | key value hash | ...    dense, in the order of adding
//
// Removal leaves a hole, which a later add reuses, so no entry moves until the table is compacted. An entry keeps its hash:
// user code runs in Find alone, before anything is changed, and growth allocates before it assigns.
internal partial struct IndexedEntries<TKey, TValue>(IEqualityComparer<TKey>? comparer)
{
    private Entry<TKey, TValue>[] _entries = [];
    private KeyIndex<TKey> _index = new(comparer);
    private int _count, _version;

    // Entries below _used have been handed out. The holes among them are chained from _free.
    private int _used, _free;

    public readonly int Count => _count;

    public readonly int Capacity => _entries.Length;

    /// <summary>Changes whenever an entry is added or moved.</summary>
    public readonly int Version => _version;

    public readonly IEqualityComparer<TKey> Comparer => _index.Equality.Comparer;

    public readonly Entry<TKey, TValue>[] Entries => _entries;

    public readonly ref Entry<TKey, TValue> this[int position]
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get => ref _entries[position];
    }

    /// <summary>The key's position, or a negative number.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public readonly int Find(TKey key, out int hash)
    {
        var entries = _entries;
        int position;
        if (entries.Length != 0 && _index.CanGuess(key))
        {
            if (_index.Guess(Keys(entries), key, out hash, out position, out bool isAbsent) || isAbsent)
                return position;
        }
        else if (!typeof(TKey).IsValueType && entries.Length != 0 && _index.Equality.IsCustom)
        {
            return _index.FindByComparer(Keys(entries), key, out hash);
        }

        (position, hash) = Search(key);
        return position;
    }

    /// <summary>As <see cref="Find"/> and then <see cref="Read(int, out TValue)"/>, but a hit is checked once.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public readonly bool TryGetValue(TKey key, [MaybeNullWhen(false)] out TValue value)
    {
        var entries = _entries;
        if (entries.Length != 0 && _index.CanGuess(key))
        {
            int hash = _index.HashBuiltIn(key);
            ref var group = ref _index.Tags.HomeGroup(hash);
            uint match = group.Match(hash);
            if (match != 0)
            {
                int position = group.Position(match);
                if ((uint)position < (uint)entries.Length && KeyEquality<TKey>.BuiltInEqual(entries[position].Key, key))
                {
                    value = entries[position].Value;
                    return true;
                }
            }
            else if (!group.Overflow.MayHavePassed((uint)hash))
            {
                value = default;
                return false;
            }
        }
        else if (!typeof(TKey).IsValueType && entries.Length != 0 && _index.Equality.IsCustom)
        {
            return Read(_index.FindByComparer(Keys(entries), key, out _), out value);
        }

        return Read(Search(key).Position, out value);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public readonly int FindAlternate<TAlternate>(TAlternate key, out int hash)
        where TAlternate : allows ref struct
    {
        hash = _index.HashAlternate(key);
        var entries = _entries;
        return entries.Length == 0 ? TagIndex.Absent : _index.FindAlternate(Keys(entries), key, hash);
    }

    /// <summary>Reads the result of a search.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public readonly bool Read(int position, [MaybeNullWhen(false)] out TValue value)
    {
        var entries = _entries;
        if ((uint)position < (uint)entries.Length)
        {
            value = entries[position].Value;
            return true;
        }

        value = default;
        return false;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public readonly bool Read(int position, [MaybeNullWhen(false)] out TKey key, [MaybeNullWhen(false)] out TValue value)
    {
        var entries = _entries;
        if ((uint)position < (uint)entries.Length)
        {
            (key, value) = (entries[position].Key, entries[position].Value);
            return true;
        }

        (key, value) = (default, default);
        return false;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public readonly ref TValue ValueOrNull(int position)
    {
        var entries = _entries;
        return ref (uint)position < (uint)entries.Length ? ref entries[position].Value : ref Unsafe.NullRef<TValue>();
    }

    /// <summary>The key's value, which is added as <see langword="default"/> if it is absent.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public ref TValue FindOrAdd(TKey key, out bool exists)
    {
        int position = Find(key, out int hash);
        exists = position >= 0;
        if (position < 0)
            position = Add(key, hash, default!);

        return ref _entries[position].Value;
    }

    /// <summary>Adds a key that a search has just missed, and gives its position.</summary>
    public int Add(TKey key, int hash, TValue value)
    {
        if (_count == _entries.Length)
            Resize(CapacityFor(_count + 1));

        int position = _count == _used ? _used++ : _free;
        ref var entry = ref _entries[position];
        if (entry.Hash < 0)
            _free = ~entry.Hash;

        entry.Key = key;
        entry.Value = value;
        entry.Hash = hash;
        _index.Tags.Add(hash, position);
        _count++;
        _version++;
        return position;
    }

    /// <summary>Removes the result of a search.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool Remove(int position, [MaybeNullWhen(false)] out TKey key, [MaybeNullWhen(false)] out TValue value)
    {
        if (!Read(position, out key, out value))
            return false;

        RemoveAt(position);
        return true;
    }

    public void RemoveAt(int position)
    {
        ref var entry = ref _entries[position];
        _index.Tags.Remove(entry.Hash, position);
        (entry, _free) = (new() { Hash = ~_free }, position);
        _count--;
    }

    /// <summary>Gives an entry a key that a search has just missed.</summary>
    public readonly void ReplaceKey(int position, TKey key, int hash)
    {
        ref var entry = ref _entries[position];
        _index.Tags.Remove(entry.Hash, position);
        _index.Tags.Add(hash, position);
        (entry.Key, entry.Hash) = (key, hash);
    }

    public void Clear()
    {
        if (_used == 0)
            return;

        _entries.AsSpan(0, _used).Clear();
        _index.Tags.Clear();
        _count = _used = 0;
    }

    /// <summary>Ends the enumerations that are under way.</summary>
    public void Invalidate() => _version++;

    /// <summary>The first live position from this one on, or -1.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public readonly int NextFrom(int position)
    {
        for (; position < _used; position++)
        {
            if (_entries[position].Hash >= 0)
                return position;
        }

        return -1;
    }

    /// <summary>Steps an enumeration whose positions are one more than the engine's.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public readonly long Next(long position) => NextFrom((int)position) is >= 0 and int next ? next + 1 : -1;

    // Inlined, the whole search would cost the guess its registers, and the caller its inlining budget.
    [MethodImpl(MethodImplOptions.NoInlining)]
    private readonly (int Position, int Hash) Search(TKey key)
    {
        var (hash, entries) = (_index.Hash(key), _entries);
        return (entries.Length == 0 ? TagIndex.Absent : _index.Find(Keys(entries), key, hash), hash);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Column<TKey> Keys(Entry<TKey, TValue>[] entries) => new(ref entries[0].Key, Unsafe.SizeOf<Entry<TKey, TValue>>(), entries.Length);
}

internal struct Entry<TKey, TValue>
{
    public TKey Key;

    /// <summary>In a hole, the complement of the next hole's position, which is negative.</summary>
    public int Hash;
    public TValue Value;
}
