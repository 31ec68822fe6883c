using static System.FormattableString;
using static Collections.Family.Bench.Markdown;

namespace Collections.Family.Bench;

/// <summary>Writes the README's figures: the whole programs, and each package's headline.</summary>
public static class Readme
{
    /// <summary>What each package is for, the row that shows it, and that row's job and size in a few words.</summary>
    public static IReadOnlyList<(string Package, string Purpose, string Work, string Job)> Headlines { get; } =
    [
        ("Thin", "any `Dictionary` or `HashSet`", "int hits", "`int` lookups, 1,000 to a million"),
        ("Mule", "integer keys, mostly in a known range", "count, 90% of keys in range", "counting 1,000 to a million, 90% in range"),
        ("MediumSizeHashTable", "scratch space for searches", "clear, then 100 sets and gets", "clear, then 100 keys"),
        ("NumMap", "counters and sparse vectors", "word count, string keys", "counting 400,000 words"),
        ("AliveMap", "insertion order, LRU caches", "LRU churn", "a cache of 1,000 to a million"),
        ("BiMap", "one-to-one pairs", "hits both ways", "lookups, 1,000 to a million"),
        ("LinearMap", "a few dozen entries, or keys without a hash", "hits, 4 to 32 int keys", "lookups among 4 to 32 `int` keys"),
        ("TinyMap", "a sorted struct that never allocates", "create, fill 6, read 6", "create, fill 6, read 6"),
        ("CompactMap", "a struct that allocates only when large", "create, fill 6, read 6, int keys", "create, fill 6, read 6"),
        ("AtomicTlsMap", "per-thread counters and values", "Increment, 2 threads on 2 cores", "counting on 2 threads"),
        ("TypedMap", "context objects with typed keys", "a context: create, set and read 3 key types", "create, set 3, read 3"),
        ("PolyMap", "property bags without boxing", "a bag: create, set 5, read 3", "create, set 5, read 3"),
        ("TypeStore", "one value for each type, shared by threads", "get, 1 and 2 threads", "reads on 1 and 2 threads"),
    ];

    public static void Write(string file, List<Outcome> outcomes)
    {
        string[] maps = [ProgramRows.Thin, ProgramRows.Alive];
        Rewrite(file, "whole programs", Table(["Programs", .. maps], ProgramRows.Groups.Select(string[] (group) =>
            [$"{group.Name} ({group.Rows.Length} programs)", .. maps.Select(map => Cell(Summary.Of(group, map, outcomes)))])));
        Rewrite(file, "the packages", Table(["Package", "For", "At that job", "Its worst loss"], Headlines.Select(string[] (line) =>
        [
            $"[{line.Package}](packages/{line.Package}/README.md)", line.Purpose,
            outcomes.Find(outcome => (outcome.Row.Package, outcome.Row.Work) == (line.Package, line.Work)) is { } outcome
                ? Invariant($"{outcome.Ratio(outcome.Subject):F1} × `{outcome.Row.Rival}`: {line.Job}")
                : "",
            WorstLoss(line.Package, outcomes),
        ])));
    }

    // Among the package's own rows, and the kinds of work that several maps are given.
    private static string WorstLoss(string package, List<Outcome> outcomes)
    {
        var ratios =
            from outcome in outcomes
            where !outcome.Row.IsMemory
            where outcome.Row.Package == package || outcome.Row.Package is Row.EveryMap or Row.Ordinary or Row.Matrix
            from map in outcome.Row.Contenders
            where outcome.Row.ComparesAll ? map.Package == package && outcome.Names.Contains(map.Name) : map.Name == outcome.Subject
            select (outcome.Row, Ratio: Math.Round(outcome.Ratio(map.Name), 1));
        if (!ratios.Any())
            return "";

        var (row, ratio) = ratios.MinBy(pair => pair.Ratio);
        return ratio < 1 ? Invariant($"{ratio:F1} × `{row.Rival}`: {row.Work}") : "none measured";
    }

    private static string Cell(Summary? summary)
    {
        if (summary is null)
            return "";

        double[] ratios = [.. summary.Ratios.Select(ratio => Math.Round(ratio, 2))];
        int losses = ratios.Count(ratio => ratio < 1);
        return Invariant($"**{summary.Mean:F2}**, from {ratios[0]:F2} to {ratios[^1]:F2}; {(losses == 0 ? "none" : losses)} slower");
    }
}
