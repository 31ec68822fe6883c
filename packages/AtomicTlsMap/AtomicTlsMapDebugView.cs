namespace Collections.Family;

/// <summary>Shows a map in the debugger as the entries of all threads.</summary>
internal sealed class AtomicTlsMapDebugView<TValue, THasher>(AtomicTlsMap<TValue, THasher> map)
    where THasher : struct, IHasher<nuint>
{
    [DebuggerBrowsable(DebuggerBrowsableState.RootHidden)]
    public Item[] Items =>
    [
        .. from entry in map.Entries
           select new Item(entry.Key == 0 ? null : entry.Key, entry.Owner.ManagedThreadId, !entry.Owner.IsAlive, entry.Value),
    ];

    [DebuggerDisplay("{Value}", Name = "[thread {ThreadId}, key {Key}]")]
    internal readonly record struct Item(nuint? Key, int ThreadId, bool HasExited, TValue Value);
}
