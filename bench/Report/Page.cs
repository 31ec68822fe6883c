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
            "", MeasuredOn(ledger),
            .. Programs(outcomes),
            .. Ordinary(outcomes),
            .. EveryMap([.. outcomes.Where(outcome => outcome.Row.Package == Row.EveryMap)]),
            .. outcomes.Where(outcome => !outcome.Row.ComparesAll).GroupBy(outcome => outcome.Row.Package).SelectMany(OwnJobs),
        ]);
        MatrixPage.Write(Path.Combine(root, "docs", "benchmarks-matrix.md"), outcomes);
        Readme.Write(Path.Combine(root, "README.md"), outcomes);
    }

    /// <summary>Names the machine that gave the most results, then any others.</summary>
    public static string MeasuredOn(Ledger ledger)
    {
        var machines = ledger.Machines.OrderByDescending(machine => machine.Results.Count).Select((machine, index) =>
        {
            string form = machine.Results.Any(result => result.Quick) ? ", wholly or partly in the quick form" : "";
            return $"{(index == 0 ? "Measured" : "Some rows were measured")} on {machine.Machine}{form}.";
        });
        return string.Join(' ', machines);
    }

    private static string Cell(Outcome outcome, string name) => outcome.Names.Contains(name) ? Figure(outcome.Ratio(name), outcome.Spread(name)) : "";

    private static string[] Programs(List<Outcome> outcomes)
    {
        string[] maps = [ProgramRows.Thin, ProgramRows.Alive];
        IEnumerable<string[]> Lines(Row[] rows) => outcomes.Where(outcome => rows.Contains(outcome.Row)).Select(string[] (outcome) =>
            [outcome.Row.Work, Invariant($"{outcome.Of(outcome.Row.Rival).Single().Cost / 1e6:F0} ms"), .. maps.Select(map => Cell(outcome, map))]);

        string Mean(RowGroup group, string map) => Summary.Of(group, map, outcomes) is { } all ? $"**{Number(all.Mean)}**" : "";

        return
        [
            "", "## Whole programs",
            .. Table(["Program", "`Dictionary`", .. maps],
            [
                .. ProgramRows.Groups.SelectMany(group => Lines(group.Rows).Append(
                    [$"**{group.Name}: geometric mean**", "", .. maps.Select(map => Mean(group, map))])),
                .. Lines(ProgramRows.Others),
            ]),
        ];
    }

    private static string[] Ordinary(List<Outcome> outcomes)
    {
        string[] tables = [.. SuiteRows.Groups.SelectMany(group => Kinds(group, outcomes))];
        return tables.Length == 0 ? [] :
        [
            "", "## Ordinary work",
            "", "Enumeration is on `ThinMap`, against `Dictionary`. Sets are against `HashSet`. The columns are sizes.",
            .. tables,
        ];
    }

    private static string[] Kinds(RowGroup group, List<Outcome> outcomes)
    {
        Outcome[] kinds = [.. outcomes.Where(outcome => group.Rows.Contains(outcome.Row))];
        if (kinds.Length == 0)
            return [];

        string map = group.Maps.Single();
        int[] sizes = group.Rows[0].Sizes;
        string KindOf(Row row) => row.Work.Split(": ")[1];
        List<string[]> lines = [.. kinds.Select(string[] (kind) =>
            [KindOf(kind.Row), .. kind.Of(map).Select(result => Number(kind.Ratio(result))), Cell(kind, map)])];
        if (Summary.Of(group, map, kinds) is { } all)
            lines.Add(["**Geometric mean; worst kind**", .. sizes.Select(_ => ""), $"**{Number(all.Mean)}; {Number(all.Ratios[0])}**"]);

        return Table([group.Name, .. sizes.Select(size => Invariant($"{size:N0}")), "All sizes"], lines);
    }

    private static string[] EveryMap(Outcome[] rows) => rows.Length == 0 ? [] :
    [
        "", "## Enumerating the class maps", "", "With `int` keys, against `Dictionary`. ThinMap's other figures are above.",
        .. Table(["", .. rows.Select(outcome => outcome.Row.Work)],
            rows.SelectMany(outcome => outcome.Names).Distinct().Where(name => name != rows[0].Row.Rival)
                .Select(string[] (name) => [name, .. rows.Select(outcome => Cell(outcome, name))])),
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
