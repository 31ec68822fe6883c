namespace Collections.Family;

/// <summary>
/// The seed of keys' hash codes. One serves the process, as in the runtime's own string hash: the JIT makes it a constant, and a new map
/// draws nothing. Chained entries, unlike an open table, are none the slower for being filled in another table's order.
/// </summary>
internal static class CodeSeed
{
    public static readonly ulong Value = Seeds.Next();
}
