namespace Collections.Family;

/// <summary>Walks a copy of an engine. What the engine keeps on the heap is shared with the copy, and may still change.</summary>
internal struct Snapshot<TEngine, TKey, TValue>
    where TEngine : struct, IEngine<TKey, TValue>
{
    // Not readonly, nor are the members that use it: each call through the constraint would copy it again.
    public TEngine Copy;
    public int Position;
    private int _version;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Snapshot(scoped in TEngine engine) => Restart(engine);

    public TKey Key => Copy.KeyAt(Position);

    public TValue Value => Copy.ValueAt(Position);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Restart(scoped in TEngine engine)
    {
        Copy = engine;
        (Position, _version) = (-1, Copy.Version);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool MoveNext()
    {
        if (Copy.Version != _version)
            Throw.Changed();

        int position = Copy.NextFrom(Position + 1);
        Position = Math.Max(Position, position);
        return position >= 0;
    }

    public readonly IEnumerator<KeyValuePair<TKey, TValue>> Pairs()
    {
        var rest = this;
        while (rest.MoveNext())
            yield return new(rest.Key, rest.Value);
    }
}
