namespace Collections.Family;

/// <summary>Walks a copy of an engine. What the engine keeps on the heap is shared with the copy, and may still change.</summary>
internal struct Snapshot<TEngine, TKey, TValue>
    where TEngine : struct, IEngine<TKey, TValue>
{
    // Not readonly, nor are the members that use it: each call through the constraint would copy it again.
    public TEngine Copy;
    public readonly int Version;
    public int Position = -1;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Snapshot(scoped in TEngine engine)
    {
        Copy = engine;
        Version = Copy.Version;
    }

    public TKey Key => Copy.KeyAt(Position);

    public TValue Value => Copy.ValueAt(Position);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool MoveNext()
    {
        if (Copy.Version != Version)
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
