using static System.FormattableString;
using static Collections.Family.Bench.Markdown;

namespace Collections.Family.Bench;

/// <summary>Writes the figures of the benchmarks page, for users: whole programs, then one short table a package.</summary>
public static class Page
{
    public static void Write(string root, Ledger ledger)
    {
        List<Outcome> outcomes = [.. ledger.Outcomes(Catalogue.Rows)];
        Charts.Write(Path.Combine(root, "docs", "charts"), outcomes);
        Rewrite(Path.Combine(root, "docs", "benchmarks.md"), "the figures",
        [
            "", $"Measured on {ledger.Machine}{(ledger.Results.Any(result => result.Quick) ? ", wholly or partly in the quick form" : "")}.",
            .. Programs(outcomes),
            .. EveryMap([.. outcomes.Where(outcome => outcome.Row.Package == Row.EveryMap)]),
            .. outcomes.Where(outcome => outcome.Row is { ComparesAll: false, Program: null }).GroupBy(outcome => outcome.Row.Package).SelectMany(OwnJobs),
        ]);
        MatrixPage.Write(Path.Combine(root, "docs", "benchmarks-matrix.md"), outcomes);
        Readme.Write(Path.Combine(root, "README.md"), outcomes);
    }

    private static string Cell(Outcome outcome, string name) => outcome.Names.Contains(name) ? Figure(outcome.Ratio(name), outcome.Spread(name)) : "";

    private static string[] Programs(List<Outcome> outcomes)
    {
        string[] maps = [ProgramRows.Thin, ProgramRows.Alive];
        IEnumerable<string[]> Lines(Row[] rows) => outcomes.Where(outcome => rows.Contains(outcome.Row)).Select(string[] (outcome) =>
            [outcome.Row.Work, Invariant($"{outcome.Of(outcome.Row.Rival).Single().Cost / 1e6:F0} ms"), .. maps.Select(map => Cell(outcome, map))]);

        return
        [
            "", "## Whole programs",
            .. Table(["Program", "`Dictionary`", .. maps],
            [
                .. ProgramRows.Groups.SelectMany(group => Lines(group.Rows).Append(
                    [$"**{group.Name}: geometric mean**", "", .. maps.Select(map => Floors.Mean(group, map, outcomes) is double mean ? $"**{Number(mean)}**" : "")])),
                .. Lines(ProgramRows.Others),
            ]),
        ];
    }

    private static string[] EveryMap(Outcome[] rows) => rows.Length == 0 ? [] :
    [
        "", "## Every class map", "", "Ordinary work with `int` keys, against `Dictionary`.",
        .. Table(["", .. rows.Select(outcome => outcome.Row.Work)],
            rows[0].Names.Where(name => name != rows[0].Row.Rival).Select(string[] (name) => [name, .. rows.Select(outcome => Cell(outcome, name))])),
    ];

    private static string[] OwnJobs(IGrouping<string, Outcome> package) =>
    [
        "", $"## {package.Key}",
        .. Table(["Work", "Rival", "Ratio", "By size", "Others against that rival"], package.Select(outcome => new[]
        {
            outcome.Row.Work, $"`{outcome.Row.Rival}`", Cell(outcome, outcome.Subject),
            outcome.Row.IsMemory || outcome.Sizes.Length == 1 ? "" : string.Join("; ", outcome.Of(outcome.Subject).Select(result => Invariant($"{result.Size:N0}: {outcome.Ratio(result):F2}"))),
            string.Join(", ", outcome.Names.Skip(2).Select(name => $"{name} {Number(outcome.Ratio(name))}")),
        })),
    ];
}
