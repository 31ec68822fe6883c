namespace Collections.Family;

/// <summary>The state of a set's enumerator. The enumerator steps its own engine, so that no call is virtual.</summary>
internal struct SetWalk<T>(int version)
{
    public T Current = default!;

    // After the end it stays at the last item, from where the engine gives the end again.
    public long Position;
    private bool _isOnItem;

    public readonly object? Boxed => _isOnItem ? Current : throw Throw.NoCurrent();

    /// <summary>The position to go on from.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public readonly long From(int currentVersion)
    {
        if (currentVersion != version)
            Throw.Changed();

        return Position;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool MoveTo(long position, T item)
    {
        (Position, Current) = (position, item);
        return _isOnItem = true;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool End()
    {
        Current = default!;
        return _isOnItem = false;
    }

    public void Reset(int currentVersion)
    {
        From(currentVersion);
        this = new(version);
    }
}

/// <summary>Shows a set in the debugger as its items.</summary>
[SuppressMessage("Performance", "CA1852", Justification = "A set with more type parameters derives from it.")]
internal class SetDebugView<T>(IEnumerable<T> set)
{
    [DebuggerBrowsable(DebuggerBrowsableState.RootHidden)]
    public T[] Items => [.. set];
}
