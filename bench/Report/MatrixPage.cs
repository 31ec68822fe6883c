using static System.FormattableString;
using static Collections.Family.Bench.Markdown;

namespace Collections.Family.Bench;

/// <summary>Writes the figures of the page that puts all maps side by side.</summary>
public static class MatrixPage
{
    public static void Write(string file, List<Outcome> outcomes) => Rewrite(file, "the figures",
    [
        .. outcomes.Where(outcome => outcome.Row.Package == Row.Matrix).GroupBy(outcome => outcome.Row.Work.Split(',')[0]).SelectMany(Job),
        .. Patterns([.. outcomes.Where(outcome => outcome.Row.Package == Row.Patterns)]),
    ]);

    private static string[] Job(IGrouping<string, Outcome> job) =>
    [
        "", $"## {char.ToUpperInvariant(job.Key[0])}{job.Key[1..]}",
        .. job.SelectMany(IEnumerable<string> (outcome) =>
        [
            .. Charts.HasChart(outcome.Row) ? ["", $"![{outcome.Row.Work}](charts/{Charts.FileOf(outcome.Row)})"] : Array.Empty<string>(),
            .. Table([outcome.Row.Work.Split(", ")[1], .. outcome.Sizes.Select(size => Invariant($"{size:N0}"))], outcome.Names.OrderBy(name => name != outcome.Row.Rival).Select(string[] (name) =>
            [
                name,
                .. outcome.Sizes.Select(size => outcome.Of(name).FirstOrDefault(result => result.Size == size) is not { } result ? ""
                    : name == outcome.Row.Rival ? Invariant($"{result.Cost:F1} {(outcome.Row.IsMemory ? "B" : "ns")}") : Figure(outcome.Ratio(result), result.Spread)),
            ])),
        ]),
    ];

    private static string[] Patterns(Outcome[] patterns) => patterns.Length == 0 ? [] :
    [
        "", "## Key patterns", "", "Nanoseconds for a hit among 100,000 `long` keys.",
        .. Table(["", .. patterns.Select(outcome => outcome.Row.Work)], patterns[0].Names.Select(string[] (name) =>
            [name, .. patterns.Select(outcome => Invariant($"{outcome.Of(name).FirstOrDefault()?.Cost:F1}"))])),
    ];
}
