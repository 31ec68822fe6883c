using static System.FormattableString;
using static Collections.Family.Bench.Markdown;

namespace Collections.Family.Bench;

/// <summary>Writes the README's figures: the whole programs, and each package's headline.</summary>
public static class Readme
{
    /// <summary>What each package is for, and the row that shows it.</summary>
    public static IReadOnlyList<(string Package, string Purpose, string Work)> Headlines { get; } =
    [
        ("Thin", "any `Dictionary` or `HashSet`; integer keys most of all", "int hits"),
        ("Mule", "integer keys, mostly in a known range", "count, 90% of keys in range"),
        ("MediumSizeHashTable", "scratch space that is cleared again and again", "clear, then 100 sets and gets"),
        ("NumMap", "counters and sparse vectors", "word count, string keys"),
        ("AliveMap", "insertion order, LRU caches, an ordered set", "LRU churn"),
        ("BiMap", "one-to-one pairs", "hits both ways"),
        ("LinearMap", "a few dozen entries, or keys without a hash", "hits, 4 to 32 int keys"),
        ("TinyMap", "a sorted struct that never allocates", "create, fill 6, read 6"),
        ("CompactMap", "a struct that allocates only when it outgrows itself", "create, fill 6, read 6, int keys"),
        ("AtomicTlsMap", "per-thread counters and entries, without locks", "add and remove, 2 threads"),
        ("TypedMap", "keys whose types fix their values' types", "get and set, struct keys"),
        ("PolyMap", "a value of any type under each key, unboxed", "get and set, mixed value types"),
        ("TypeStore", "one value a type, shared by threads", "get, 1 and 2 threads"),
    ];

    public static void Write(string file, List<Outcome> outcomes)
    {
        string[] maps = [ProgramRows.Thin, ProgramRows.Alive];
        var fresh = outcomes.Where(outcome => outcome.Row.Runtime == Runtime.FreshProcess && ProgramRows.Others.Contains(outcome.Row));
        Rewrite(file, "whole programs", Table(["Programs", .. maps],
        [
            .. ProgramRows.Groups.Select(string[] (group) =>
                [$"{group.Name} ({group.Rows.Length} programs)", .. maps.Select(map => Cell(Summary.Of(group, map, outcomes)))]),
            .. fresh.Select(string[] (outcome) =>
                [char.ToUpperInvariant(outcome.Row.Work[0]) + outcome.Row.Work[1..], .. maps.Select(map => Cell(outcome, map))]),
        ]));
        Rewrite(file, "the packages", Table(["Package", "For", "Measured"], Headlines.Select(string[] (line) =>
        [
            $"[{line.Package}](packages/{line.Package}/README.md)", line.Purpose,
            outcomes.Find(outcome => (outcome.Row.Package, outcome.Row.Work) == (line.Package, line.Work)) is { } outcome
                ? Invariant($"{outcome.Ratio(outcome.Subject):F1} × `{outcome.Row.Rival}`: {line.Work}")
                : "",
        ])));
    }

    private static string Cell(Outcome outcome, string map) => outcome.Names.Contains(map) ? Number(outcome.Ratio(map)) : "";

    private static string Cell(Summary? summary)
    {
        if (summary is null)
            return "";

        double[] ratios = [.. summary.Ratios.Select(ratio => Math.Round(ratio, 2))];
        int losses = ratios.Count(ratio => ratio < 1);
        return Invariant($"**{summary.Mean:F2}**, from {ratios[0]:F2} to {ratios[^1]:F2}; {(losses == 0 ? "none" : losses)} slower");
    }
}
