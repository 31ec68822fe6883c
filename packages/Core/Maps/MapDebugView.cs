namespace Collections.Family;

/// <summary>Shows a map in the debugger as its entries.</summary>
internal sealed class MapDebugView<TKey, TValue>(IEnumerable<KeyValuePair<TKey, TValue>> map)
{
    [DebuggerBrowsable(DebuggerBrowsableState.RootHidden)]
    public KeyValuePair<TKey, TValue>[] Items => [.. map];
}
