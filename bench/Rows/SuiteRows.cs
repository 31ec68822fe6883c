namespace Collections.Family.Bench;

/// <summary>The suites of bench/Programs/Suites, with a row for each kind of work.</summary>
public static class SuiteRows
{
    public static RowGroup[] Groups { get; } =
    [
        Enumeration("enumerate-string", "string keys", "StringKeys", mean: (0.9, 1.1), worst: (0.8, 1)),
        Enumeration("enumerate-int", "`int` keys", "IntKeys", mean: (0.5, 0.8), worst: (0.3, 0.6)),
        SetAlgebra("thinset-int", "ThinSet of `int`", "IntKeys", ("Thin", "ThinSet"), mean: (1, 2)),
        SetAlgebra("thinset-string", "ThinSet of strings", "StringKeys", ("Thin", "ThinSet"), mean: (1, 1.4)),
        SetAlgebra("aliveset", "AliveSet of strings", "StringKeys", ("AliveMap", "AliveSet"), mean: (1, 1.4)),
    ];

    public static IEnumerable<Row> All() => Groups.SelectMany(group => group.Rows);

    private static RowGroup Enumeration(string key, string subject, string keys, (double, double) mean, (double Floor, double Aim) worst)
    {
        var rows = Rows(subject, $"{keys}.Enumeration", ("Thin", "ThinMap"), "Dictionary");
        return new(key, $"Enumeration and LINQ, {subject}", mean, ["ThinMap"],
            [.. rows.Select(row => row.At(4, 30, 1_000, 100_000).Aims(worst.Floor, worst.Aim))]);
    }

    private static RowGroup SetAlgebra(string key, string subject, string keys, (string Package, string Name) set, (double, double) mean)
    {
        var rows = Rows(subject, $"{keys}.SetAlgebra", set, "HashSet");
        return new(key, $"Set against set, {subject}", mean, [set.Name], [.. rows.Select(row => row.At(8, 20_000))]);
    }

    private static IEnumerable<Row> Rows(string subject, string suite, (string Package, string Name) collection, string rival)
    {
        Contender On(string name, int kind) => new(name, size =>
        {
            var job = Suite.Find(suite, name).Prepare(size)[kind];
            return new(job.Entries, job.Run);
        });

        return Suite.Find(suite, rival).Kinds.Select((name, kind) =>
            new Row(Row.Ordinary, $"{subject}: {name}", On(collection.Name, kind) with { Package = collection.Package }, On(rival, kind))
            {
                Runtime = Runtime.Suite,
                Program = suite,
                Kind = kind,
            });
    }
}
