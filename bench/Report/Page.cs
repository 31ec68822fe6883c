using static System.FormattableString;

namespace Collections.Family.Bench;

/// <summary>Writes the generated part of the benchmarks page: everything after its marker.</summary>
public static class Page
{
    private const string Marker = "<!-- The benchmark writes the rest of this page. -->";

    public static void Write(string docs, Ledger ledger)
    {
        string file = Path.Combine(docs, "benchmarks.md"), page = File.ReadAllText(file);
        List<Outcome> outcomes = [.. ledger.Outcomes(Catalogue.Rows)];
        Charts.Write(Path.Combine(docs, "charts"), outcomes);
        string[] lines =
        [
            page[..page.IndexOf(Marker, StringComparison.Ordinal)] + Marker, "", "## Machine", "",
            $"{ledger.Machine}. {(ledger.Results.Any(result => result.Quick) ? "Some or all figures are from the quick form." : "All figures are from the full form.")}",
            .. outcomes.Where(outcome => !outcome.Row.ComparesAll).GroupBy(outcome => outcome.Row.Package).SelectMany(OwnJobs),
            .. outcomes.Where(outcome => outcome.Row.Package == Row.Matrix).GroupBy(outcome => outcome.Row.Work.Split(',')[0]).SelectMany(Job),
            .. Patterns([.. outcomes.Where(outcome => outcome.Row.Package == Row.Patterns)]),
        ];
        File.WriteAllText(file, string.Join('\n', lines) + "\n");
    }

    private static string Cells(params IEnumerable<string> cells) => $"| {string.Join(" | ", cells)} |";

    private static string[] Table(string[] head, IEnumerable<string[]> rows) => ["", Cells(head), Cells(head.Select(_ => "---")), .. rows.Select(row => Cells(row))];

    private static string Number(double value) => Invariant($"{value:F2}");

    private static string[] OwnJobs(IGrouping<string, Outcome> package) =>
    [
        "", $"## {package.Key}",
        .. Table(["Work", "Rival", "Ratio", "Floor", "Aim", "Ratio by size", "Bytes allocated", "Beside the same rival"], package.Select(outcome => new[]
        {
            outcome.Row.Work, $"`{outcome.Row.Rival}`", $"**{Number(outcome.Ratio(outcome.Subject))}**",
            Invariant($"{outcome.Row.Target?.Floor}{(outcome.MeetsFloor(outcome.Subject) ? "" : ", missed")}"), Invariant($"{outcome.Row.Target?.Aim}"),
            outcome.Row.IsMemory ? "20 sizes" : string.Join("; ", outcome.Of(outcome.Subject).Select(result => Invariant($"{result.Size:N0}: {outcome.Ratio(result):F2}"))),
            outcome.Row.IsMemory ? "" : Invariant($"{outcome.Of(outcome.Subject).Max(result => result.Allocated):F0}"),
            string.Join(", ", outcome.Names.Skip(2).Select(name => $"{name} {Number(outcome.Ratio(name))}")),
        })),
    ];

    private static string[] Job(IGrouping<string, Outcome> job) =>
    [
        "", $"## All maps: {job.Key}",
        .. job.SelectMany(IEnumerable<string> (outcome) =>
        [
            .. Charts.HasChart(outcome.Row) ? ["", $"![{outcome.Row.Work}](charts/{Charts.FileOf(outcome.Row)})"] : Array.Empty<string>(),
            .. Table([outcome.Row.Work.Split(", ")[1], .. outcome.Sizes.Select(size => Invariant($"{size:N0}"))], outcome.Names.OrderBy(name => name != outcome.Row.Rival).Select(string[] (name) =>
            [
                name,
                .. outcome.Sizes.Select(size => outcome.Of(name).FirstOrDefault(result => result.Size == size) is not { } result ? ""
                    : name == outcome.Row.Rival ? Invariant($"{result.Cost:F1} {(outcome.Row.IsMemory ? "B" : "ns")}") : Number(outcome.Ratio(result))),
            ])),
        ]),
    ];

    private static string[] Patterns(Outcome[] patterns) => patterns.Length == 0 ? [] :
    [
        "", "## All maps: key patterns", "", "Nanoseconds for a hit among 100,000 `long` keys.",
        .. Table(["", .. patterns.Select(outcome => outcome.Row.Work)], patterns[0].Names.Select(string[] (name) =>
            [name, .. patterns.Select(outcome => Invariant($"{outcome.Of(name).FirstOrDefault()?.Cost:F1}"))])),
    ];
}
