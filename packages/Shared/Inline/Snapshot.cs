namespace Collections.Family;

/// <summary>Enumerates a copy of an engine. What the engine keeps on the heap is shared with the copy, and may still change.</summary>
internal struct Snapshot<TEngine, TKey, TValue>
    where TEngine : struct, IEngine<TEngine, TKey, TValue>
{
    // Not readonly, nor are the members that use it: each call through the constraint would copy it again.
    private TEngine _copy;
    private int _version;
    private int _next;

    public Snapshot(scoped in TEngine engine) => Start(engine);

    /// <summary>Initializes in place, which saves the constructor's copy (row "CompactMap: foreach over Values, inline").</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Start(scoped in TEngine engine)
    {
        Unsafe.AsRef(in engine).CopyTo(ref _copy);
        _version = Unsafe.AsRef(in engine).Version;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool MoveNext(out KeyValuePair<TKey, TValue> entry)
    {
        entry = default;
        return _copy.TryReadNext(ref _next, _version, ref entry);
    }

    public void Reset() => (_next, _version) = (0, _copy.Version);

    public readonly IEnumerator<KeyValuePair<TKey, TValue>> Pairs()
    {
        var rest = this;
        while (rest.MoveNext(out var entry))
            yield return entry;
    }
}
