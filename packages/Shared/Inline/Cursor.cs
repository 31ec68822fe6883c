namespace Collections.Family;

/// <summary>Walks an engine in place. It follows removals and overwrites, and refuses to go on after an add.</summary>
internal ref struct Cursor<TEngine, TKey, TValue>
    where TEngine : struct, IEngine<TKey, TValue>
{
    public readonly ref TEngine Engine;
    public KeyValuePair<TKey, TValue> Current;
    private readonly int _version;
    private Snapshot<TEngine, TKey, TValue> _start;
    private int _position;

    // The count when the snapshot was taken, or -1 before the first step. A cursor is copied as it is made and returned, and
    // that is cheap only while its snapshot is zero.
    private int _count = -1;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Cursor(ref TEngine engine)
    {
        Engine = ref engine;
        _version = engine.Version;
    }

    public readonly ref TValue Value => ref Engine.ValueAt(_position);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool MoveNext()
    {
        ref var engine = ref Engine;
        if (_count < 0)
        {
            _start.Restart(engine);
            _count = engine.Count;
        }

        if (engine.Version != _version || engine.Count != _count)
            return MoveNextAfterChange();

        int position = engine.NextFrom(_start.Position + 1);
        if (position < 0)
            return false;

        _position = _start.Position = position;
        Current = new(engine.KeyAt(position), engine.ValueAt(position));
        return true;
    }

    /// <summary>Takes out the current key, and leaves its last value in <see cref="Current"/>. Gives false if a callback has removed it already.</summary>
    public bool Remove()
    {
        int position = Engine.Find(Current.Key);
        if (position < 0)
            return false;

        Current = new(Current.Key, Engine.ValueAt(position));
        Engine.RemoveAt(position);
        return true;
    }

    // Removal moves inline entries, so after one the snapshot's keys are looked up afresh.
    [MethodImpl(MethodImplOptions.NoInlining)]
    private bool MoveNextAfterChange()
    {
        if (Engine.Version != _version)
            Throw.Changed();

        while (_start.MoveNext())
        {
            _position = Engine.Find(_start.Key);
            if (_position >= 0)
            {
                Current = new(_start.Key, Value);
                return true;
            }
        }

        return false;
    }
}
