namespace Collections.Family;

// A map owns its pairs, or is the inverse of one that does. The members here are the only ones that know which.
public sealed partial class BiMap<TLeft, TRight>
{
    private readonly BiMap<TRight, TLeft>? _source;
    private PairTable<TLeft, TRight> _pairs;
    private BiMap<TRight, TLeft>? _inverse;

    private BiMap(BiMap<TRight, TLeft> source)
        : this() => _source = _inverse = source;

    /// <summary>The same pairs from right to left: a live, writable view. O(1).</summary>
    public BiMap<TRight, TLeft> Inverse => _inverse ?? Interlocked.CompareExchange(ref _inverse, new(source: this), null) ?? _inverse;

    /// <inheritdoc/>
    public override int Count => _source?._pairs.Count ?? _pairs.Count;

    /// <inheritdoc/>
    public override int Capacity => _source?._pairs.Capacity ?? _pairs.Capacity;

    /// <summary>The comparer of the left values. O(1).</summary>
    public IEqualityComparer<TLeft> LeftComparer => _source?._pairs.RightComparer ?? _pairs.LeftComparer;

    /// <summary>The comparer of the right values. O(1).</summary>
    public IEqualityComparer<TRight> RightComparer => _source?._pairs.LeftComparer ?? _pairs.RightComparer;

    /// <inheritdoc/>
    protected override int Version => _source?._pairs.Version ?? _pairs.Version;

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
    [CLSCompliant(false)]
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    protected override MapStep<TLeft, TRight> TakeStep(long position, ulong state, int version)
    {
        Throw.IfChanged(version, Version);
        if (_source is null)
            return _pairs.StepFrom(position);

        var step = _source._pairs.StepFrom(position);
        return new(step.Position, 0, step.Value, step.Key);
    }

    /// <inheritdoc/>
    protected override long Next(long position) => TakeStep(position, 0, Version).Position;

    /// <inheritdoc/>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    protected override TLeft KeyAt(long position) =>
        _source is null ? _pairs[(int)position - 1].Key : _source._pairs[(int)position - 1].Value;

    /// <inheritdoc/>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    protected override ref TRight ValueAt(long position) =>
        ref _source is null ? ref _pairs[(int)position - 1].Value : ref _source._pairs[(int)position - 1].Key;

    /// <inheritdoc/>
    protected override long FindAlternate<TAlternate>(TAlternate key) =>
        1 + (_source is null ? _pairs.FindLeftAlternate(key) : _source._pairs.FindRightAlternate(key));

    /// <inheritdoc/>
    protected override long FindText(ReadOnlySpan<char> key) => FindAlternate(key);

    // An inverse's work is out of line, so that a map's own is all that its caller inlines.
    [MethodImpl(MethodImplOptions.NoInlining)]
    private int OwnLeft(TLeft left, out int hash) => _pairs.FindLeft(left, out hash);

    [MethodImpl(MethodImplOptions.NoInlining)]
    private int OwnRight(TRight right, out int hash) => _pairs.FindRight(right, out hash);

    [MethodImpl(MethodImplOptions.NoInlining)]
    private void AddOwn(TLeft left, int leftHash, TRight right, int rightHash) => _pairs.Add(left, leftHash, right, rightHash);

    [MethodImpl(MethodImplOptions.NoInlining)]
    private void RemoveOwn(int position) => _pairs.Remove(position);

    // These two serve the reads that a guess does not settle, which are all of an inverse's. They give references so that the caller's
    // out argument can stay in a register.
    [MethodImpl(MethodImplOptions.NoInlining)]
    private ref TRight RightOrNull(TLeft left)
    {
        int position = _source is null ? _pairs.FindLeft(left, out _) : _source._pairs.FindRight(left, out _);
        return ref position >= 0 ? ref ValueAt(position + 1) : ref Unsafe.NullRef<TRight>();
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    private ref TLeft LeftOrNull(TRight right)
    {
        if (_source is not null)
            return ref _source.RightOrNull(right);

        return ref _pairs.FindRight(right, out _) is >= 0 and int position ? ref _pairs[position].Key : ref Unsafe.NullRef<TLeft>();
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private int FindLeft(TLeft left, out int hash, [CallerArgumentExpression(nameof(left))] string? name = null)
    {
        CheckNotNull(left, "left", name);
        return _source is null ? _pairs.FindLeft(left, out hash) : _source.OwnRight(left, out hash);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private int FindRight(TRight right, out int hash, [CallerArgumentExpression(nameof(right))] string? name = null)
    {
        CheckNotNull(right, "right", name);
        return _source is null ? _pairs.FindRight(right, out hash) : _source.OwnLeft(right, out hash);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void AddPair(TLeft left, int leftHash, TRight right, int rightHash)
    {
        if (_source is null)
            _pairs.Add(left, leftHash, right, rightHash);
        else
            _source.AddOwn(right, rightHash, left, leftHash);
    }

    private void ReplaceRight(int position, TRight right, int hash)
    {
        if (_source is null)
            _pairs.ReplaceRight(position, right, hash);
        else
            _source._pairs.ReplaceLeft(position, right, hash);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void RemovePair(int position)
    {
        if (_source is null)
            _pairs.Remove(position);
        else
            _source.RemoveOwn(position);
    }
}
