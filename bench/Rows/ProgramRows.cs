namespace Collections.Family.Bench;

/// <summary>The whole programs of bench/Programs. Each runs on Dictionary, and with that name changed.</summary>
public static class ProgramRows
{
    public const string Thin = "ThinMap", Alive = "AliveMap";

    public static RowGroup ValueKeys { get; } = new("value-keys", "Value keys", (1.34, 2), [Thin],
    [
        Of("AStar", "A* on a grid, `(int, int)` keys"),
        Of("Life", "the game of life, record struct keys"),
        Of("Flows", "packets by connection, 16-byte keys"),
        Of("Collatz", "memoised recursion, `long` keys"),
        Of("Knapsack", "memoised recursion, `(int, long)` keys"),
        Of("HashJoin", "a hash join, array values"),
        Of("Sensors", "running statistics, struct values"),
        Of("Logins", "adding and removing by `Guid`"),
        Of("Graph", "searching a graph over dense ids"),
        Of("Baskets", "70,000 short-lived small maps"),
        Of("UnionFind", "generic union-find through `IDictionary`"),
    ]);

    public static RowGroup AnyKeys { get; } = new("other-keys", "String, record and object keys", (1.18, 1.6), [Thin],
    [
        Of("NGrams", "an n-gram model of real text"),
        Of("WordIndex", "an inverted index of real text"),
        Of("Headers", "header bags that ignore case"),
        Of("Interpreter", "variables in nested scopes"),
        Of("Flood", "a flood fill, record class keys"),
        Of("DeepCopy", "copying a graph, objects by reference"),
    ]);

    public static RowGroup SmallMaps { get; } = new("small-maps", "Many small maps", (1.15, 1.5), [Thin],
    [
        .. new[]
        {
            Of("Trie", "a trie, `char` keys"),
            Of("Markup", "attributes and classes of elements, often none"),
            Of("Visits", "nested counters, read with LINQ"),
            Of("LogEvents", "short-lived bags of properties"),
            Of("SparseRows", "rows of a sparse matrix"),
            Of("Triangles", "sets of friends, `int` items"),
            Of("Spreadsheet", "cells that refer to cells, class keys"),
            Of("Racks", "short-lived counts of letters, read with LINQ"),
        }.Select(row => row.Aims(0.95, 1.2)),
    ]);

    public static RowGroup SmallMapsFresh { get; } = new("small-maps-fresh", "Many small maps, in a fresh process", (0.9, 1.2), [Thin],
        [.. SmallMaps.Rows.Select(row => Fresh(row.Program!, row.Work))]);

    /// <summary>The programs that are in no group.</summary>
    public static Row[] Others { get; } =
    [
        Of("Islands", "islands on a map, with sets in place of `HashSet`"),
        Fresh("FreshInts", "`int` keys"),
        Fresh("FreshStrings", "string keys"),

        // The two above are one long loop, which the JIT optimises early. These two are short methods, which wait their turn.
        Fresh("UnionFind", "union-find"),
        Fresh("Interpreter", "nested scopes"),
    ];

    public static RowGroup[] Groups => [ValueKeys, AnyKeys, SmallMaps, SmallMapsFresh];

    public static IEnumerable<Row> All() => [.. Groups.SelectMany(group => group.Rows), .. Others];

    private static Row Fresh(string program, string work) =>
        Of(program, $"a fresh process, {work}") with { Runtime = Runtime.FreshProcess };

    private static Row Of(string program, string work)
    {
        Contender On(string map, string? package) => new(map, _ => new(1, Launcher.Find(program, map))) { Package = package };

        return new Row(Row.Programs, work, On(Thin, "Thin"), On("Dictionary", null), On(Alive, "AliveMap"))
        {
            Program = program,
            Runtime = Runtime.WarmProcess,
        }.At(1);
    }
}
