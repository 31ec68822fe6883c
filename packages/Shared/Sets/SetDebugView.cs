namespace Collections.Family;

/// <summary>Shows a set in the debugger as its items.</summary>
[SuppressMessage("Performance", "CA1852", Justification = "A set with more type parameters derives from it.")]
internal class SetDebugView<T>(IEnumerable<T> set)
{
    [DebuggerBrowsable(DebuggerBrowsableState.RootHidden)]
    public T[] Items => [.. set];
}
