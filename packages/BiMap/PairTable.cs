namespace Collections.Family;

// Indexed entries with a second index, over their values.
//
// An entry keeps only its left hash, which saves memory. So the right comparer is called to remove or to
// resize, and each method here makes all such calls before it changes anything.
internal struct PairTable<TLeft, TRight>(IEqualityComparer<TLeft>? leftComparer, IEqualityComparer<TRight>? rightComparer)
{
    public IndexedEntries<TLeft, TRight> Table = new(leftComparer);
    private KeyIndex<TRight> _rights = new(rightComparer);

    public readonly IEqualityComparer<TRight> RightComparer => _rights.Equality.Comparer;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public readonly int FindRight(TRight right, out int hash)
    {
        var entries = Table.Entries;
        int position;
        if (entries.Length != 0 && _rights.CanGuess(right))
        {
            if (_rights.Guess(Rights(entries), right, out hash, out position, out bool isAbsent) || isAbsent)
                return position;
        }

        (position, hash) = SearchRight(right);
        return position;
    }

    /// <summary>As <see cref="FindRight"/> and then a read, but a hit is checked once.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public readonly bool TryGetLeft(TRight right, [MaybeNullWhen(false)] out TLeft left)
    {
        var entries = Table.Entries;
        if (entries.Length != 0 && _rights.CanGuess(right))
        {
            if (_rights.Guess(Rights(entries), right, out _, out int position, out bool isAbsent))
            {
                left = Unsafe.Add(ref MemoryMarshal.GetArrayDataReference(entries), (uint)position).Key;
                return true;
            }

            if (isAbsent)
            {
                left = default;
                return false;
            }
        }

        return Table.Read(SearchRight(right).Position, out left, out _);
    }

    public readonly int FindRightAlternate<TAlternate>(TAlternate right)
        where TAlternate : allows ref struct =>
        Table.Entries is { Length: > 0 } entries ? _rights.FindAlternate(Rights(entries), right, _rights.HashAlternate(right)) : TagIndex.Absent;

    public void Add(TLeft left, int leftHash, TRight right, int rightHash)
    {
        if (Table.Count == Table.Capacity)
            Grow(Table.Count + 1);

        int position = Table.Add(left, leftHash, right);
        _rights.Tags.Add(rightHash, position);
    }

    public readonly void ReplaceRight(int position, TRight right, int hash)
    {
        _rights.Tags.Remove(RightHashAt(position), position);
        _rights.Tags.Add(hash, position);
        Table[position].Value = right;
    }

    /// <summary>Removes up to two pairs. A negative position stands for none.</summary>
    public void Remove(int first, int second)
    {
        int firstHash = first < 0 ? 0 : RightHashAt(first), secondHash = second < 0 ? 0 : RightHashAt(second);
        RemoveOne(first, firstHash);
        RemoveOne(second, secondHash);
    }

    public void Clear()
    {
        if (Table.Count != 0)
            _rights.Tags.Clear();

        Table.Clear();
    }

    public int EnsureCapacity(int capacity)
    {
        Throw.IfBadCapacity(capacity, IndexedEntries<TLeft, TRight>.MaxCapacity);
        if (capacity > Table.Capacity)
            Grow(capacity);

        return Table.Capacity;
    }

    public void TrimExcess(int capacity)
    {
        if (!Table.CanTrimTo(capacity))
            return;

        var tags = IndexRights(capacity, closeHoles: true);
        Table.TrimExcess(capacity);
        _rights.Tags = tags;
    }

    public readonly PairTable<TLeft, TRight> Clone() => this with { Table = Table.Clone(), _rights = _rights with { Tags = _rights.Tags.Clone() } };

    public readonly void CheckInvariants()
    {
        Table.CheckInvariants();
        _rights.Tags.CheckInvariants(Table.Count, RightHashAt);
        for (int position = Table.NextFrom(0); position >= 0; position = Table.NextFrom(position + 1))
            Invariant.Check(FindRight(Table[position].Value, out _) == position);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Column<TRight> Rights(Entry<TLeft, TRight>[] entries) => new(ref entries[0].Value, Unsafe.SizeOf<Entry<TLeft, TRight>>(), entries.Length);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private readonly int RightHashAt(int position) => _rights.Hash(Table[position].Value);

    [MethodImpl(MethodImplOptions.NoInlining)]
    private readonly (int Position, int Hash) SearchRight(TRight right)
    {
        var (hash, entries) = (_rights.Hash(right), Table.Entries);
        return (entries.Length == 0 ? TagIndex.Absent : _rights.Find(Rights(entries), right, hash), hash);
    }

    private void RemoveOne(int position, int rightHash)
    {
        if (position < 0)
            return;

        _rights.Tags.Remove(rightHash, position);
        Table.RemoveAt(position);
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    private void Grow(int needed)
    {
        int capacity = Table.CapacityFor(needed);
        var tags = IndexRights(capacity, closeHoles: false);
        Table.Resize(capacity);
        _rights.Tags = tags;
    }

    private readonly TagIndex IndexRights(int capacity, bool closeHoles)
    {
        var tags = new TagIndex(capacity);
        for (int position = Table.NextFrom(0), live = 0; position >= 0; position = Table.NextFrom(position + 1), live++)
            tags.Add(RightHashAt(position), closeHoles ? live : position);

        return tags;
    }
}
