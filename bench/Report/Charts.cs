using ScottPlot;
using ScottPlot.TickGenerators;
using static System.FormattableString;

namespace Collections.Family.Bench;

public static class Charts
{
    private static readonly ScottPlot.Palettes.Category10 Palette = new();

    // A map has one colour in every chart. Rivals are grey.
    private static readonly string[] Maps = ["ThinMap", "MuleMap", "MediumSizeHashTable", "NumMap", "AliveMap", "BiMap", "CompactMap", "", "LinearMap", "TinyMap"];

    public static bool HasChart(Row row) => row.Package == Row.Matrix && (row.Work.EndsWith("int keys", StringComparison.Ordinal) || row.Work == "hit, string keys");

    public static string FileOf(Row row) => $"{row.Work.Replace(" keys", "").Replace(",", "").Replace(' ', '-')}.svg";

    public static void Write(string folder, List<Outcome> outcomes)
    {
        Directory.CreateDirectory(folder);
        Fonts.Default = "DejaVu Sans";
        foreach (var outcome in outcomes.Where(outcome => HasChart(outcome.Row)))
            Save(BySize(outcome), Path.Combine(folder, FileOf(outcome.Row)), 420);

        Outcome[] headlines = [.. outcomes.Where(outcome => Readme.Headlines.Any(line => (line.Package, line.Work) == (outcome.Row.Package, outcome.Row.Work)))];
        if (headlines.Length != 0)
            Save(Headlines(headlines), Path.Combine(folder, "summary.svg"), 520);
    }

    private static void Save(Plot plot, string file, int height)
    {
        using (plot)
            plot.SaveSvg(file, 860, height);
    }

    private static Plot BySize(Outcome outcome)
    {
        var plot = new Plot();
        plot.Title(outcome.Row.Work);
        plot.XLabel("entries");
        plot.YLabel(outcome.Row.IsMemory ? "fraction of Dictionary's memory (lower is better)" : "times Dictionary's speed");
        plot.Add.HorizontalLine(0, 1.5f, Colors.Black);
        foreach (string name in outcome.Names.Where(name => name != outcome.Row.Rival))
        {
            var line = plot.Add.Scatter(outcome.Of(name).Select(result => new Coordinates(Math.Log10(result.Size), Math.Log2(outcome.Ratio(result)))).ToArray());
            (line.LegendText, line.LineWidth, line.MarkerSize) = (name, 2, 7);
            (line.Color, line.MarkerShape) = Array.IndexOf(Maps, name) is >= 0 and int index
                ? (Palette.GetColor(index), MarkerShape.FilledCircle)
                : name.StartsWith("Frozen", StringComparison.Ordinal) ? (Colors.DimGray, MarkerShape.OpenSquare) : (Colors.Silver, MarkerShape.OpenTriangleUp);
        }

        double[] ratios = [0.01, 0.03, 0.1, 0.25, 0.5, 0.75, 1, 1.5, 2, 3, 5, 10];
        plot.Axes.Bottom.TickGenerator = new NumericManual([.. outcome.Sizes.Select(size => new Tick(Math.Log10(size), Invariant($"{size:N0}")))]);
        plot.Axes.Left.TickGenerator = new NumericManual([.. ratios.Select(ratio => new Tick(Math.Log2(ratio), Invariant($"{ratio}")))]);
        plot.ShowLegend(Edge.Right);
        return plot;
    }

    private static Plot Headlines(Outcome[] headlines)
    {
        var plot = new Plot();
        plot.XLabel("times the rival's speed");
        plot.Add.Bars(headlines.Select((outcome, index) => new Bar
        {
            Position = -index,
            Value = outcome.Ratio(outcome.Subject),
            Label = Invariant($"{outcome.Ratio(outcome.Subject):F1}"),
            Orientation = Orientation.Horizontal,
            FillColor = Palette.GetColor(0),
            LineWidth = 0,
        }).ToArray());
        plot.Add.VerticalLine(1, 1.5f, Colors.Black);
        plot.Axes.Left.TickGenerator = new NumericManual([.. headlines.Select((outcome, index) => new Tick(-index, $"{outcome.Row.Id}\nagainst {outcome.Row.Rival}"))]);
        plot.Axes.SetLimitsX(0, 1.1 * headlines.Max(outcome => outcome.Ratio(outcome.Subject)));
        plot.Grid.YAxisStyle.IsVisible = false;
        return plot;
    }
}
