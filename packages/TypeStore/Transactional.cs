namespace Collections.Family;

/// <summary>
/// A value, twice: callbacks change the working copy under their owner's lock, and any thread may read the one last set. Nested
/// updates share the working copy, so neither is lost.
/// </summary>
internal struct Transactional<T>
{
    public T Working;
    private Published<T> _committed;
    private int _depth, _sets;

    public Transactional(T value) => _committed.Write(Working = value);

    public readonly T Committed
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get => _committed.Read();
    }

    public readonly bool IsUpdating => _depth != 0;

    public void Set(T value)
    {
        _committed.Write(Working = value);
        _sets++;
    }

    /// <summary>
    /// Changes the working copy. A throw takes it back to the last value set during the call, or else to what the call found.
    /// </summary>
    public TResult Update<TCallback, TResult>(Change<T, TCallback, TResult> change, TCallback callback)
    {
        var (before, sets, done) = (Working, _sets, false);
        _depth++;
        try
        {
            TResult result = change(ref Working, callback);
            done = true;
            return result;
        }
        finally
        {
            _depth--;
            if (!done)
                Working = sets == _sets ? before : Committed;
        }
    }
}
