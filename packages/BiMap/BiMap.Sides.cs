namespace Collections.Family;

// A map owns its pairs, or is the inverse of one that does. The members here are the only ones that know which.
public sealed partial class BiMap<TLeft, TRight>
{
    private readonly BiMap<TRight, TLeft>? _source;
    private PairTable<TLeft, TRight> _pairs;
    private BiMap<TRight, TLeft>? _inverse;

    private BiMap(BiMap<TRight, TLeft> source) => _source = _inverse = source;

    /// <summary>The same pairs from right to left: a live, writable view. O(1).</summary>
    public BiMap<TRight, TLeft> Inverse => _inverse ?? Interlocked.CompareExchange(ref _inverse, new(source: this), null) ?? _inverse;

    /// <inheritdoc/>
    public override int Count => _source?._pairs.Table.Count ?? _pairs.Table.Count;

    /// <inheritdoc/>
    public override int Capacity => _source?._pairs.Table.Capacity ?? _pairs.Table.Capacity;

    /// <summary>The comparer of the left values. O(1).</summary>
    public IEqualityComparer<TLeft> LeftComparer => _source?._pairs.RightComparer ?? _pairs.Table.Comparer;

    /// <summary>The comparer of the right values. O(1).</summary>
    public IEqualityComparer<TRight> RightComparer => _source?._pairs.Table.Comparer ?? _pairs.RightComparer;

    /// <inheritdoc/>
    protected override int Version => _source?._pairs.Table.Version ?? _pairs.Table.Version;

    /// <inheritdoc/>
    public override void Clear()
    {
        if (_source is null)
            _pairs.Clear();
        else
            _source.Clear();
    }

    /// <inheritdoc/>
    public int EnsureCapacity(int capacity) => _source?.EnsureCapacity(capacity) ?? _pairs.EnsureCapacity(capacity);

    /// <inheritdoc/>
    public void TrimExcess(int capacity)
    {
        if (_source is null)
            _pairs.TrimExcess(capacity);
        else
            _source.TrimExcess(capacity);
    }

    /// <summary>An independent, shallow copy. O(Capacity).</summary>
    public BiMap<TLeft, TRight> Clone() => _source?.Clone().Inverse ?? new() { _pairs = _pairs.Clone() };

    internal void CheckInvariants()
    {
        if (_source is null)
            _pairs.CheckInvariants();
        else
            _source.CheckInvariants();
    }

    /// <inheritdoc/>
    protected override long Advance(long position, int version, out KeyValuePair<TLeft, TRight> entry) => base.Advance(position, version, out entry);

    /// <inheritdoc/>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    protected override long Next(long position) => _source?._pairs.Table.Next(position) ?? _pairs.Table.Next(position);

    /// <inheritdoc/>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    protected override TLeft KeyAt(long position) => _source is null ? _pairs.Table[(int)position - 1].Key : _source._pairs.Table[(int)position - 1].Value;

    /// <inheritdoc/>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    protected override ref TRight ValueAt(long position) =>
        ref _source is null ? ref _pairs.Table[(int)position - 1].Value : ref _source._pairs.Table[(int)position - 1].Key;

    /// <inheritdoc/>
    protected override long FindAlternate<TAlternate>(TAlternate key) =>
        1 + (_source is null ? _pairs.Table.FindAlternate(key, out _) : _source._pairs.FindRightAlternate(key));

    /// <inheritdoc/>
    protected override long FindText(ReadOnlySpan<char> key) => FindAlternate(key);

    // These two serve the inverse's reads. They give references so that the caller's out argument can stay in a register.
    [MethodImpl(MethodImplOptions.NoInlining)]
    private ref TRight OwnValueOrNull(TLeft left) => ref _pairs.Table.ValueOrNull(_pairs.Table.Find(left, out _));

    [MethodImpl(MethodImplOptions.NoInlining)]
    private ref TLeft OwnKeyOrNull(TRight right) =>
        ref _pairs.FindRight(right, out _) is >= 0 and int position ? ref _pairs.Table[position].Key : ref Unsafe.NullRef<TLeft>();

    private int FindLeft(TLeft left, out int hash) => _source is null ? _pairs.Table.Find(left, out hash) : _source._pairs.FindRight(left, out hash);

    private int FindRight(TRight right, out int hash) => _source is null ? _pairs.FindRight(right, out hash) : _source._pairs.Table.Find(right, out hash);

    private void AddPair(TLeft left, int leftHash, TRight right, int rightHash)
    {
        if (_source is null)
            _pairs.Add(left, leftHash, right, rightHash);
        else
            _source._pairs.Add(right, rightHash, left, leftHash);
    }

    private void ReplaceRight(int position, TRight right, int hash)
    {
        if (_source is null)
            _pairs.ReplaceRight(position, right, hash);
        else
            _source._pairs.Table.ReplaceKey(position, right, hash);
    }

    private void RemovePairs(int first, int second)
    {
        if (_source is null)
            _pairs.Remove(first, second);
        else
            _source._pairs.Remove(first, second);
    }
}
