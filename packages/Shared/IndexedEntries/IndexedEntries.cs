namespace Collections.Family;

// The indexed-entries engine, for keys of any type.
//
//   heads    | position, filter | ...                         a prime number of them, 1.6 or more for each entry
//   entries  | hash next key value | hash next key value |    dense, in the order of adding; chained by next
//
// A hash code modulo that prime picks its head, so keys that go up in even steps never collide, and neighbours stay neighbours.
// It also picks one of eight filter bits there, so most misses read no entry. If chains run long, a random multiplier takes the
// place of the modulus.
//
// A chain ends with -1, and in a hole next is -2 less the next hole's position.
//
// Removal leaves a hole, which a later add reuses, so no entry moves until the table is compacted. An entry keeps its hash:
// user code runs in a search alone, before anything is changed, and growth allocates before it assigns.
//
// Safety: a head's index is scaled by its own array's length, entries are bounds-checked, and every walk has a limit.
internal partial struct IndexedEntries<TKey, TValue>(IEqualityComparer<TKey>? comparer)
{
    private const int Absent = -1;

    // A new map sets this in place: assigning a whole table costs it a call to the collector.
    public KeyEquality<TKey> Equality = new(comparer);
    public Tally Tally;

    // Both are null until there is a capacity.
    private HashEntry<TKey, TValue>[]? _entries;
    private uint[]? _heads;
    private ulong _multiplier;

    // The low bits of a head that are its filter: eight, or two once positions need more than the other twenty-four.
    private byte _filterBits;

    // Whether a search can go the inlined way: there are heads, with eight filter bits, and the equality is plain.
    private bool _isQuick;

    // Entries below _used have been handed out. The holes among them are chained from _free.
    private int _used, _free;

    // The steps that adds have spent in long chains. Once they have cost as much as relinking would, the table is relinked.
    private int _strain;

    public readonly int Count => Tally.Count;

    public readonly int Capacity => _entries is null ? 0 : _entries.Length;

    public readonly int Version => Tally.Version;

    public readonly int Used => _used;

    public readonly IEqualityComparer<TKey> Comparer => Equality.Comparer;

    /// <summary>The array itself, holes and all. Not for a set.</summary>
    public readonly HashEntry<TKey, TValue>[] Entries => _entries ?? [];

    public readonly ref HashEntry<TKey, TValue> this[int position]
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get => ref EntriesOf<TKey, TValue>.At(_entries!, position);
    }

    /// <summary>The key's position, or a negative number.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public readonly int Find(TKey key, out int hash)
    {
        Search<ToRead>(key, out var spot);
        hash = spot.Hash;
        return spot.Position;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public readonly bool TryGetValue(TKey key, [MaybeNullWhen(false)] out TValue value)
    {
        ref var entry = ref Search<ToRead>(key, out _);
        if (Unsafe.IsNullRef(ref entry))
        {
            value = default;
            return false;
        }

        value = EntriesOf<TKey, TValue>.ValueOf(ref entry);
        return true;
    }

    /// <summary>The key's entry, or a null reference.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public readonly ref HashEntry<TKey, TValue> Search<TPurpose>(TKey key, out Spot spot)
        where TPurpose : struct
    {
        spot.Head = ref Unsafe.NullRef<uint>();
        if (!_isQuick || (typeof(TValue) == typeof(NoValue) && Throw.IsNull(key)))
        {
            (spot.Position, spot.Hash) = SearchAnyhow<TPurpose>(key);
            return ref spot.Position >= 0 ? ref this[spot.Position] : ref Unsafe.NullRef<HashEntry<TKey, TValue>>();
        }

        int hash = spot.Hash = Equality.HashPlain(key);
        ref uint head = ref Heads.Of(_heads!, hash, _multiplier);
        uint first = head;
        spot.Position = Absent;
        if ((first & (1u << Heads.FilterBit(hash))) != 0)
        {
            var entries = _entries!;
            uint steps = 0;
            for (int at = (int)(first >> 8); (uint)at < (uint)entries.Length;)
            {
                // Spelt out, because the JIT would keep a helper's result in a register and test it again. An integer is as quick to compare as its hash.
                ref var entry = ref EntriesOf<TKey, TValue>.At(entries, at);
                if (((typeof(TKey).IsPrimitive && KeyBits<TKey>.IsInteger) || entry.Hash == hash) && !(typeof(TValue) == typeof(NoValue) && Throw.IsNull(entry.Key))
                    && (typeof(TKey).IsValueType && !KeyBits<TKey>.IsUsersWord ? EqualityComparer<TKey>.Default.Equals(entry.Key, key) : Equality.EqualPlain(entry.Key, key)))
                {
                    spot.Position = at;
                    return ref entry;
                }

                at = entry.Next;
                if (++steps > (uint)entries.Length)
                    Throw.ConcurrentWrite();
            }

            if (steps >= LongChain)
                return ref Unsafe.NullRef<HashEntry<TKey, TValue>>();
        }

        spot.Head = ref head;
        return ref Unsafe.NullRef<HashEntry<TKey, TValue>>();
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public readonly int FindAlternate<TAlternate>(TAlternate key, out int hash)
        where TAlternate : allows ref struct
    {
        if (First(hash = Equality.HashAlternate(key), out int at))
        {
            var entries = _entries!;
            for (int left = entries.Length; (uint)at < (uint)entries.Length; at = EntriesOf<TKey, TValue>.At(entries, at).Next)
            {
                ref var entry = ref EntriesOf<TKey, TValue>.At(entries, at);
                if (entry.Hash == hash && !(typeof(TValue) == typeof(NoValue) && Throw.IsNull(entry.Key)) && Equality.AlternateEqual(entry.Key, key))
                    return at;

                if (--left < 0)
                    Throw.ConcurrentWrite();
            }
        }

        return Absent;
    }

    /// <summary>Reads the result of a search.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public readonly bool Read(int position, [MaybeNullWhen(false)] out TValue value)
    {
        value = position >= 0 ? EntriesOf<TKey, TValue>.ValueOf(ref this[position]) : default;
        return position >= 0;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public readonly bool Read(int position, [MaybeNullWhen(false)] out TKey key, [MaybeNullWhen(false)] out TValue value)
    {
        (key, value) = position >= 0 ? (this[position].Key, EntriesOf<TKey, TValue>.ValueOf(ref this[position])) : default;
        return position >= 0;
    }

    /// <summary>The key's value, or a null reference.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public readonly ref TValue ValueOrNull(TKey key)
    {
        ref var entry = ref Search<ToRead>(key, out _);
        return ref Unsafe.IsNullRef(ref entry) ? ref Unsafe.NullRef<TValue>() : ref EntriesOf<TKey, TValue>.ValueOf(ref entry);
    }

    /// <summary>The first live position from this one on, or -1.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public readonly int NextFrom(int position)
    {
        for (; position < _used; position++)
        {
            if (this[position].Next >= Absent)
                return position;
        }

        return Absent;
    }

    /// <summary>Steps an enumeration whose positions are one more than the engine's.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public readonly long Next(long position) => NextFrom((int)position) is >= 0 and int next ? next + 1 : -1;

    /// <summary>All the slots after such a position. The owner is the object that holds the stamp.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public readonly EntryRun<TKey, TValue> RunAfter(object owner, ref long stamp, long position) => Run(owner, ref stamp, (int)position, _used, position, isLast: true);

    /// <summary>The slots from one index up to another, with the position that an enumeration has before them.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public readonly EntryRun<TKey, TValue> Run(object owner, ref long stamp, int first, int end, long before, bool isLast)
    {
        var entries = _entries;
        return first < 0 || first >= end || end > entries!.Length ? default : new(owner, ref stamp, before, end - first, isLast, entries, first);
    }

    // A set takes null as an item, with the hash zero, as HashSet does.
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private readonly bool Equal(TKey stored, TKey key) =>
        typeof(TValue) == typeof(NoValue) && (Throw.IsNull(stored) || Throw.IsNull(key)) ? Comparer.Equals(stored, key) : Equality.Equal(stored, key);

    // For the inlined way. A primitive is as quick to compare as its hash.
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private readonly bool IsMatch(ref HashEntry<TKey, TValue> entry, TKey key, int hash) =>
        ((typeof(TKey).IsPrimitive && KeyBits<TKey>.IsInteger) || entry.Hash == hash)
        && !(typeof(TValue) == typeof(NoValue) && Throw.IsNull(entry.Key)) && Equality.EqualPlain(entry.Key, key);

    // Whether any entry may have this hash, and if so where its chain starts.
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private readonly bool First(int hash, out int position)
    {
        uint head = _heads is { } heads ? Heads.Of(heads, hash, _multiplier) : 0;
        position = (int)(head >> _filterBits);
        return (head & (1u << (Heads.FilterBit(hash) & (_filterBits - 1)))) != 0;
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    private readonly (int Position, int Hash) SearchAnyhow<TPurpose>(TKey key)
        where TPurpose : struct
    {
        // A struct key's comparer is called from here and not from a helper, which might not have been profiled when this is optimised.
        var comparer = typeof(TKey).IsValueType && !Throw.IsNull(key) ? Equality.Given : null;
        int hash = comparer is not null ? comparer.GetHashCode(key!) : typeof(TValue) == typeof(NoValue) && Throw.IsNull(key) ? 0 : Equality.Hash(key);
        if (First(hash, out int at))
        {
            var entries = _entries!;
            for (int left = entries.Length; (uint)at < (uint)entries.Length;)
            {
                ref var entry = ref EntriesOf<TKey, TValue>.At(entries, at);
                if (entry.Hash == hash && (comparer is not null ? comparer.Equals(entry.Key, key) : Equal(entry.Key, key)))
                    return (at, hash);

                at = entry.Next;
                if (--left < 0)
                    Throw.ConcurrentWrite();
            }
        }

        return (Absent, hash);
    }
}
