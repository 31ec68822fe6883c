namespace Collections.Family;

/// <summary>Shows a store in the debugger as its entries.</summary>
internal sealed class TypeStoreDebugView(TypeStore store)
{
    [DebuggerBrowsable(DebuggerBrowsableState.RootHidden)]
    public KeyValuePair<Type, object?>[] Items => [.. store];
}

/// <summary>Shows a map in the debugger as its entries.</summary>
internal sealed class TraitTypeMapDebugView<TKey>(TraitTypeMap<TKey> map)
    where TKey : notnull
{
    [DebuggerBrowsable(DebuggerBrowsableState.RootHidden)]
    public KeyValuePair<TKey, object?>[] Items => [.. map];
}
