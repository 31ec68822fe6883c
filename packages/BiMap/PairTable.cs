namespace Collections.Family;

// Dense pairs, with an index for each side. Removal leaves a hole, which a later add reuses.
//
// A pair's Hash is its left value's and its Next its right value's, so a user's code runs in a search alone, and a pair can be removed even
// after one of its values was mutated. In a hole, Next is -2 less the next hole's position.
internal struct PairTable<TLeft, TRight>(IEqualityComparer<TLeft>? leftComparer, IEqualityComparer<TRight>? rightComparer)
{
    public const int MaxCapacity = 1 << 30;

    private const int FirstCapacity = 8;

    public int Count, Version;
    private HashEntry<TLeft, TRight>[] _pairs = [];
    private KeyIndex<TLeft> _lefts = new(leftComparer);
    private KeyIndex<TRight> _rights = new(rightComparer);

    // Pairs below _used have been handed out. The holes among them are chained from _free.
    private int _used, _free;

    public readonly int Capacity => _pairs.Length;

    public readonly IEqualityComparer<TLeft> LeftComparer => _lefts.Equality.Comparer;

    public readonly IEqualityComparer<TRight> RightComparer => _rights.Equality.Comparer;

    public readonly ref HashEntry<TLeft, TRight> this[int position]
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get => ref _pairs[position];
    }

    public readonly HashEntry<TLeft, TRight>[] Pairs => _pairs;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public readonly int GuessLeft(TLeft left) => _lefts.Guess(left, out _);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public readonly int GuessRight(TRight right) => _rights.Guess(right, out _);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public readonly int FindLeft(TLeft left, out int hash)
    {
        var (position, pairs) = (_lefts.Guess(left, out hash), _pairs);
        if (position != TagIndex.Absent && !((uint)position < (uint)pairs.Length && KeyIndex<TLeft>.IsSame(pairs[position].Key, left)))
            (position, hash) = SearchLeft(left);

        return position;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public readonly int FindRight(TRight right, out int hash)
    {
        var (position, pairs) = (_rights.Guess(right, out hash), _pairs);
        if (position != TagIndex.Absent && !((uint)position < (uint)pairs.Length && KeyIndex<TRight>.IsSame(pairs[position].Value, right)))
            (position, hash) = SearchRight(right);

        return position;
    }

    public readonly int FindLeftAlternate<TAlternate>(TAlternate left)
        where TAlternate : allows ref struct =>
        _pairs is { Length: > 0 } pairs ? _lefts.FindAlternate(Lefts(pairs), LeftHashes(pairs), left) : TagIndex.Absent;

    public readonly int FindRightAlternate<TAlternate>(TAlternate right)
        where TAlternate : allows ref struct =>
        _pairs is { Length: > 0 } pairs ? _rights.FindAlternate(Rights(pairs), RightHashes(pairs), right) : TagIndex.Absent;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Add(TLeft left, int leftHash, TRight right, int rightHash)
    {
        if (Count == Capacity)
            Resize(Growth.ForAdd(Math.Max(Capacity, FirstCapacity / 2), MaxCapacity));

        int position = _used;
        if (position == Count)
            _used = position + 1;
        else
            _free = -2 - _pairs[position = _free].Next;

        ref var pair = ref _pairs[position];
        pair.Key = left;
        pair.Value = right;
        _lefts.Tags.Add(pair.Hash = leftHash, position);
        _rights.Tags.Add(pair.Next = rightHash, position);
        Count++;
        Version++;
    }

    public readonly void ReplaceLeft(int position, TLeft left, int hash)
    {
        ref var pair = ref _pairs[position];
        _lefts.Tags.Remove(pair.Hash, position);
        _lefts.Tags.Add(pair.Hash = hash, position);
        pair.Key = left;
    }

    public readonly void ReplaceRight(int position, TRight right, int hash)
    {
        ref var pair = ref _pairs[position];
        _rights.Tags.Remove(pair.Next, position);
        _rights.Tags.Add(pair.Next = hash, position);
        pair.Value = right;
    }

    /// <summary>Removes the result of a search, if there is one.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Remove(int position)
    {
        if (position < 0)
            return;

        ref var pair = ref _pairs[position];
        _lefts.Tags.Remove(pair.Hash, position);
        _rights.Tags.Remove(pair.Next, position);
        (pair, _free) = (new() { Next = -2 - _free }, position);
        Count--;
    }

    public void Clear()
    {
        if (_used == 0)
            return;

        Array.Clear(_pairs, 0, _used);
        _lefts.Tags.Clear();
        _rights.Tags.Clear();
        Count = _used = 0;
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
        ArgumentOutOfRangeException.ThrowIfLessThan(capacity, Count);
        if (capacity < Capacity)
            Resize(capacity);
    }

    public readonly PairTable<TLeft, TRight> Clone()
    {
        var clone = this with { _pairs = [.. _pairs] };
        clone._lefts.Adopt(_lefts.Tags.Clone(), Capacity);
        clone._rights.Adopt(_rights.Tags.Clone(), Capacity);
        return clone;
    }

    /// <summary>The first pair after a position, which is one more than a pair's index.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public readonly MapStep<TLeft, TRight> StepFrom(long position)
    {
        for (int index = (int)position; (uint)index < (uint)_used; index++)
        {
            ref var pair = ref _pairs[index];
            if (pair.Next >= 0)
                return new((uint)index + 1, 0, pair.Key, pair.Value);
        }

        return Step.End<TLeft, TRight>();
    }

    public readonly void CheckInvariants()
    {
        var pairs = _pairs;
        _lefts.Tags.CheckInvariants(Count, position => pairs[position].Hash);
        _rights.Tags.CheckInvariants(Count, position => pairs[position].Next);
        for (long position = 0; (position = StepFrom(position).Position) > 0;)
        {
            Invariant.Check(FindLeft(pairs[position - 1].Key, out _) == position - 1
                && FindRight(pairs[position - 1].Value, out _) == position - 1);
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Column<TLeft> Lefts(HashEntry<TLeft, TRight>[] pairs) =>
        new(ref pairs[0].Key, Unsafe.SizeOf<HashEntry<TLeft, TRight>>(), pairs.Length);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Column<TRight> Rights(HashEntry<TLeft, TRight>[] pairs) =>
        new(ref pairs[0].Value, Unsafe.SizeOf<HashEntry<TLeft, TRight>>(), pairs.Length);

    private static Column<int> LeftHashes(HashEntry<TLeft, TRight>[] pairs) =>
        new(ref pairs[0].Hash, Unsafe.SizeOf<HashEntry<TLeft, TRight>>(), pairs.Length);

    private static Column<int> RightHashes(HashEntry<TLeft, TRight>[] pairs) =>
        new(ref pairs[0].Next, Unsafe.SizeOf<HashEntry<TLeft, TRight>>(), pairs.Length);

    [MethodImpl(MethodImplOptions.NoInlining)]
    private readonly (int Position, int Hash) SearchLeft(TLeft left)
    {
        var (hash, pairs) = (_lefts.Hash(left), _pairs);
        return (pairs.Length == 0 ? TagIndex.Absent : _lefts.Find(Lefts(pairs), LeftHashes(pairs), left, hash), hash);
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    private readonly (int Position, int Hash) SearchRight(TRight right)
    {
        var (hash, pairs) = (_rights.Hash(right), _pairs);
        return (pairs.Length == 0 ? TagIndex.Absent : _rights.Find(Rights(pairs), RightHashes(pairs), right, hash), hash);
    }

    // Closes the holes too. Everything is allocated before anything is assigned.
    [MethodImpl(MethodImplOptions.NoInlining)]
    private void Resize(int capacity)
    {
        var (pairs, lefts, rights,
            to) = (GC.AllocateUninitializedArray<HashEntry<TLeft, TRight>>(capacity), new TagIndex(capacity), new TagIndex(capacity), 0);
        foreach (ref var pair in _pairs.AsSpan(0, _used))
        {
            if (pair.Next < 0)
                continue;

            pairs[to] = pair;
            lefts.Add(pair.Hash, to);
            rights.Add(pair.Next, to++);
        }

        (_pairs, _used) = (pairs, to);
        _lefts.Adopt(lefts, capacity);
        _rights.Adopt(rights, capacity);
        Version++;
    }
}
