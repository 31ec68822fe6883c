namespace Collections.Family;

// The chained engine, for keys of any type: one array of entries, and a ChainIndex that leads from a hash code to a chain of them.
//
//   entries  | hash next key value | hash next key value | ...     dense: an add takes a hole, or else the end
//
// Next is the chain's following entry, or -1. Removal leaves a hole, which a later add reuses, so no entry moves until the table is
// compacted. In a hole, next is -2 less the index of the following hole.
//
// An entry keeps its hash. So a user's code runs in a search alone, before anything is changed; and growth allocates before it assigns.
//
// Entries are bounds-checked and every loop over a chain has a limit, so racing writers can lose entries, but nothing worse.
internal partial struct ChainedTable<TKey, TValue>(IEqualityComparer<TKey>? comparer)
{
    private const int None = ChainIndex.None;

    /// <summary>A new map sets this in place, which is quicker than assigning a whole table: see the small-map programs.</summary>
    public KeyEquality<TKey> Equality = new(comparer);

    /// <summary>Changes whenever an entry is added or moved.</summary>
    public int Version;

    private EntryArray<TKey, TValue> _entries;
    private ChainIndex _index;
    private int _count;

    // Entries below _used have been handed out. The holes among them are chained from _firstHole.
    private int _used, _firstHole;

    public readonly int Count => _count;

    public readonly int Capacity => _entries.Capacity;

    public readonly int Used => _used;

    public readonly IEqualityComparer<TKey> Comparer => Equality.Comparer;

    /// <summary>The key's value, or a null reference.</summary>
    [MethodImpl(Jit.OptimizedInline)]
    public readonly ref TValue ValueOrNull(TKey key)
    {
        // Many of a program's maps are empty, and an object is costly to hash.
        if (!typeof(TKey).IsValueType && _count == 0 && key is not null)
            return ref Unsafe.NullRef<TValue>();

        return ref Search(key, out _);
    }

    [MethodImpl(Jit.OptimizedInline)]
    public readonly bool TryGetValue(TKey key, [MaybeNullWhen(false)] out TValue value) => Slot.Read(ref ValueOrNull(key), out value);

    /// <summary>The index of the key's entry, or a negative number.</summary>
    [MethodImpl(Jit.OptimizedInline)]
    public readonly int IndexOf(TKey key)
    {
        Search(key, out var result);
        return result.Index;
    }

    /// <summary>The key's value, or a null reference. Only a search by the key's own equality is inlined.</summary>
    [SkipLocalsInit]
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public readonly ref TValue Search(TKey key, out SearchResult result)
    {
        if (!Equality.IsCustom && !Throw.IsNull(key))
            return ref Probe(key, Equality.Hash(key, KeyMatch.Own), KeyMatch.Own, out result);

        // Through a copy, so that the caller's result can stay in registers: see the rows of struct keys.
        ref TValue value = ref Equality.IgnoresCase && key is not null
            ? ref SearchIgnoringCase(key, out var copy)
            : ref SearchByComparer(key, out copy);
        result = copy;
        return ref value;
    }

    /// <summary>
    /// Whether any of another table's keys is in this one, or whether any is not. Both must be of ordinal strings, whose stored hashes
    /// hold in every table.
    /// </summary>
    public readonly bool AnyStringOf(in ChainedTable<TKey, TValue> other, bool isContained)
    {
        Debug.Assert(Equality.IsOrdinal && other.Equality.IsOrdinal);
        for (int index = other.NextFrom(0); index >= 0; index = other.NextFrom(index + 1))
        {
            TKey key = other.KeyAt(index);
            ref TValue found = ref key is null
                ? ref SearchByComparer(key, out _)
                : ref Probe(key, other._entries.Hash(index), KeyMatch.Own, out _);
            if (Unsafe.IsNullRef(ref found) != isContained)
                return true;
        }

        return false;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public readonly TKey KeyAt(int index) => _entries.Key(index);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public readonly ref TValue ValueAt(int index) => ref _entries.Value(index);

    /// <summary>Reads the entry at an index, unless that is negative.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public readonly bool Read(int index, [MaybeNullWhen(false)] out TKey key, [MaybeNullWhen(false)] out TValue value)
    {
        (key, value) = index >= 0 ? (KeyAt(index), ValueAt(index)) : default;
        return index >= 0;
    }

    /// <summary>Returns the number of entries that searches for all keys together pass.</summary>
    public readonly long CheckInvariants(bool reusesHoles = true)
    {
        long live = 0, probes = 0;
        for (int index = NextFrom(0); index >= 0; index = NextFrom(index + 1), live++)
        {
            Search(KeyAt(index), out var result);
            Invariant.Check(result.Index == index && result.Hash == _entries.Hash(index));
            Invariant.Check(_entries.Next(index) == None || !IsHole(_entries.Next(index)));
            for (int at = _index.First(result.Hash); at != index; at = _entries.Next(at))
                probes++;
        }

        Invariant.Check(live == _count && _used <= Capacity && _index.IsSmall == Capacity <= ChainIndex.SmallCapacity);
        for (int holes = reusesHoles ? _used - _count : 0, hole = _firstHole; holes > 0; holes--, hole = HoleLink(_entries.Next(hole)))
            Invariant.Check(IsHole(hole));

        return probes;
    }

    [MethodImpl(Jit.OptimizedCall)]
    private readonly ref TValue SearchIgnoringCase(TKey key, out SearchResult result) =>
        ref Probe(key, Equality.Hash(key, KeyMatch.IgnoringCase), KeyMatch.IgnoringCase, out result);

    // This one waits for its profile, with which the JIT inlines the comparer. A null key comes here too, and a map refuses it.
    [MethodImpl(MethodImplOptions.NoInlining)]
    private readonly ref TValue SearchByComparer(TKey key, out SearchResult result)
    {
        // A set takes null as an item, with the hash code zero, as HashSet does.
        int hash = typeof(TValue) == typeof(NoValue) && Throw.IsNull(key) ? 0 : Equality.Hash(key, KeyMatch.ByComparer);
        return ref Probe(key, hash, KeyMatch.ByComparer, out result);
    }

    // Follows a hash's chain to a key.
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private readonly ref TValue Probe(TKey key, int hash, KeyMatch match, out SearchResult result)
    {
        int index = _index.First(hash), previous = None, probes = 0;
        while (index >= 0)
        {
            var entries = _entries;
            if ((KeyEquality<TKey>.SkipsHash(match) || entries.Hash(index) == hash) && Equality.Equal(entries.Key(index), key, match))
            {
                result = new() { Hash = hash, Index = index, Previous = previous };
                return ref entries.Value(index);
            }

            previous = index;
            index = entries.Next(index);
            if (++probes > entries.Length)
                Throw.ConcurrentWrite();
        }

        result = new() { Hash = hash, Index = None, Probes = probes };
        return ref Unsafe.NullRef<TValue>();
    }
}
