namespace Collections.Family;

// Dense pairs, with an index for each side. Removal leaves a hole, which a later add reuses.
//
// Both hashes are stored, so a user's code runs in a search alone, and a pair can be removed even after one of its values was
// mutated. Only a right value that is hashed by its bits, which cannot change in place, goes without: that saves memory.
internal struct PairTable<TLeft, TRight>(IEqualityComparer<TLeft>? leftComparer, IEqualityComparer<TRight>? rightComparer)
{
    public const int MaxCapacity = 1 << 30;

    public Tally Tally;
    private Pair[] _pairs = [];
    private int[] _rightHashes = [];
    private KeyIndex<TLeft> _lefts = new(leftComparer);
    private KeyIndex<TRight> _rights = new(rightComparer);

    // Pairs below _used have been handed out. The holes among them are chained from _free.
    private int _used, _free;

    public readonly int Capacity => _pairs.Length;

    public readonly IEqualityComparer<TLeft> LeftComparer => _lefts.Equality.Comparer;

    public readonly IEqualityComparer<TRight> RightComparer => _rights.Equality.Comparer;

    private readonly bool StoresRightHashes => !typeof(TRight).IsValueType || !_rights.IsPlain;

    public readonly ref Pair this[int position]
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get => ref _pairs[position];
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public readonly int FindLeft(TLeft left, out int hash)
    {
        var pairs = _pairs;
        if (pairs.Length == 0 || !_lefts.IsPlain || !_lefts.Guess(Lefts(pairs), left, out hash, out int position))
            (position, hash) = SearchLeft(left);

        return position;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public readonly int FindRight(TRight right, out int hash)
    {
        var pairs = _pairs;
        if (pairs.Length == 0 || !_rights.IsPlain || !_rights.Guess(Rights(pairs), right, out hash, out int position))
            (position, hash) = SearchRight(right);

        return position;
    }

    public readonly int FindLeftAlternate<TAlternate>(TAlternate left)
        where TAlternate : allows ref struct => _pairs is { Length: > 0 } pairs ? _lefts.FindAlternate(Lefts(pairs), Hashes(pairs), left) : TagIndex.Absent;

    public readonly int FindRightAlternate<TAlternate>(TAlternate right)
        where TAlternate : allows ref struct => _pairs is { Length: > 0 } pairs ? _rights.FindAlternate(Rights(pairs), Hashes(_rightHashes), right) : TagIndex.Absent;

    /// <summary>The right value of a search's result, or false.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public readonly bool ReadRight(int position, [MaybeNullWhen(false)] out TRight right)
    {
        var pairs = _pairs;
        right = (uint)position < (uint)pairs.Length ? pairs[position].Right : default;
        return (uint)position < (uint)pairs.Length;
    }

    /// <summary>The left value of a search's result, or false.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public readonly bool ReadLeft(int position, [MaybeNullWhen(false)] out TLeft left)
    {
        var pairs = _pairs;
        left = (uint)position < (uint)pairs.Length ? pairs[position].Left : default;
        return (uint)position < (uint)pairs.Length;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Add(TLeft left, int leftHash, TRight right, int rightHash)
    {
        if (Tally.Count == Capacity)
            Resize(Growth.ForAdd(Capacity, 8, MaxCapacity));

        int position = Tally.Count == _used ? _used++ : _free;
        ref var pair = ref _pairs[position];
        _free = -2 - pair.Hash;
        pair.Left = left;
        pair.Right = right;
        _lefts.Tags.Add(pair.Hash = leftHash, position);
        IndexRight(position, rightHash);
        Tally.Count++;
        Tally.Version++;
    }

    public readonly void ReplaceLeft(int position, TLeft left, int hash)
    {
        ref var pair = ref _pairs[position];
        _lefts.Tags.Remove(pair.Hash, position);
        _lefts.Tags.Add(pair.Hash = hash, position);
        pair.Left = left;
    }

    public readonly void ReplaceRight(int position, TRight right, int hash)
    {
        _rights.Tags.Remove(RightHashAt(position), position);
        IndexRight(position, hash);
        _pairs[position].Right = right;
    }

    /// <summary>Removes the result of a search, if there is one.</summary>
    public void Remove(int position)
    {
        if (position < 0)
            return;

        ref var pair = ref _pairs[position];
        _lefts.Tags.Remove(pair.Hash, position);
        _rights.Tags.Remove(RightHashAt(position), position);
        (pair, _free) = (new() { Hash = -2 - Math.Max(_free, 0) }, position);
        Tally.Count--;
    }

    public void Clear()
    {
        if (_used == 0)
            return;

        Array.Clear(_pairs, 0, _used);
        _lefts.Tags.Clear();
        _rights.Tags.Clear();
        Tally.Count = _used = 0;
    }

    public int EnsureCapacity(int capacity)
    {
        Throw.IfBadCapacity(capacity, MaxCapacity);
        if (capacity > Capacity)
            Resize(Growth.Amortised(Capacity, capacity, MaxCapacity));

        return Capacity;
    }

    public void TrimExcess(int capacity)
    {
        ArgumentOutOfRangeException.ThrowIfLessThan(capacity, Tally.Count);
        if (capacity < Capacity)
            Resize(capacity);
    }

    public readonly PairTable<TLeft, TRight> Clone() =>
        this with { _pairs = [.. _pairs], _rightHashes = [.. _rightHashes], _lefts = _lefts with { Tags = _lefts.Tags.Clone() }, _rights = _rights with { Tags = _rights.Tags.Clone() } };

    /// <summary>Steps an enumeration whose positions are one more than the table's.</summary>
    public readonly long Next(long position)
    {
        while (position < _used && _pairs[position].Hash < 0)
            position++;

        return position < _used ? position + 1 : -1;
    }

    /// <summary>The pairs after such a position, from left to right. The owner is the object that holds this table.</summary>
    public EntryRun<TLeft, TRight> RunAfter(object owner, long position) =>
        Rest(position, out var pairs, out int length) ? new(owner, ref Tally.Stamp, position, -1, pairs, length, Unsafe.SizeOf<Pair>(), ref pairs[position].Left, ref pairs[position].Right, ref pairs[position].Hash) : default;

    /// <summary>As <see cref="RunAfter"/>, from right to left.</summary>
    public EntryRun<TRight, TLeft> InverseRunAfter(object owner, long position) =>
        Rest(position, out var pairs, out int length) ? new(owner, ref Tally.Stamp, position, -1, pairs, length, Unsafe.SizeOf<Pair>(), ref pairs[position].Right, ref pairs[position].Left, ref pairs[position].Hash) : default;

    public readonly void CheckInvariants()
    {
        var pairs = _pairs;
        _lefts.Tags.CheckInvariants(Tally.Count, position => pairs[position].Hash);
        _rights.Tags.CheckInvariants(Tally.Count, RightHashAt);
        for (long position = 0; (position = Next(position)) > 0;)
            Invariant.Check(FindLeft(pairs[position - 1].Left, out _) == position - 1 && FindRight(pairs[position - 1].Right, out _) == position - 1);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Column<TLeft> Lefts(Pair[] pairs) => new(ref pairs[0].Left, Unsafe.SizeOf<Pair>(), pairs.Length);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Column<TRight> Rights(Pair[] pairs) => new(ref pairs[0].Right, Unsafe.SizeOf<Pair>(), pairs.Length);

    private static Column<int> Hashes(Pair[] pairs) => new(ref pairs[0].Hash, Unsafe.SizeOf<Pair>(), pairs.Length);

    private static Column<int> Hashes(int[] hashes) => new(ref MemoryMarshal.GetArrayDataReference(hashes), sizeof(int), hashes.Length);

    private readonly bool Rest(long position, out Pair[] pairs, out int length) => (length = Math.Min(_used, (pairs = _pairs).Length) - (int)position) > 0;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private readonly int RightHashAt(int position) => StoresRightHashes ? _rightHashes[position] : _rights.Hash(_pairs[position].Right);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private readonly void IndexRight(int position, int hash)
    {
        _rights.Tags.Add(hash, position);
        if (StoresRightHashes)
            _rightHashes[position] = hash;
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    private readonly (int Position, int Hash) SearchLeft(TLeft left)
    {
        var (hash, pairs) = (_lefts.Hash(left), _pairs);
        return (pairs.Length == 0 ? TagIndex.Absent : _lefts.Find(Lefts(pairs), Hashes(pairs), left, hash), hash);
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    private readonly (int Position, int Hash) SearchRight(TRight right)
    {
        var (hash, pairs) = (_rights.Hash(right), _pairs);
        return (pairs.Length == 0 ? TagIndex.Absent : _rights.Find(Rights(pairs), Hashes(_rightHashes), right, hash), hash);
    }

    // Closes the holes too. Everything is allocated before anything is assigned.
    [MethodImpl(MethodImplOptions.NoInlining)]
    private void Resize(int capacity)
    {
        var (pairs, rightHashes, lefts, rights) = (new Pair[capacity], StoresRightHashes ? new int[capacity] : [], new TagIndex(capacity), new TagIndex(capacity));
        int to = 0;
        for (int from = 0; from < _used; from++)
        {
            if (_pairs[from].Hash < 0)
                continue;

            int rightHash = RightHashAt(from);
            lefts.Add((pairs[to] = _pairs[from]).Hash, to);
            rights.Add(rightHash, to);
            if (rightHashes.Length != 0)
                rightHashes[to] = rightHash;

            to++;
        }

        (_pairs, _rightHashes, _lefts.Tags, _rights.Tags, _used) = (pairs, rightHashes, lefts, rights, to);
        Tally.Version++;
    }

    internal struct Pair
    {
        public TLeft Left;

        /// <summary>The left value's hash. In a hole it is -2 less the next hole's position.</summary>
        public int Hash;
        public TRight Right;
    }
}
