using static System.FormattableString;

namespace Collections.Family.Bench;

public static class Markdown
{
    private const string Begin = "<!-- The benchmark writes this: {0}. -->", End = "<!-- It writes up to here. -->";

    public static string[] Table(string[] head, IEnumerable<string[]> rows) => ["", Cells(head), Cells(head.Select(_ => "---")), .. rows.Select(Cells)];

    public static string Number(double value) => Invariant($"{value:F2}");

    /// <summary>A ratio with its spread. Memory has none.</summary>
    public static string Figure(double ratio, double spread) => spread == 0 ? Number(ratio) : Invariant($"{ratio:F2} ±{ratio * spread:F2}");

    /// <summary>Replaces what stands between a part's two markers.</summary>
    public static void Rewrite(string file, string part, IEnumerable<string> lines)
    {
        string text = File.ReadAllText(file), begin = Begin.Replace("{0}", part);
        int from = text.IndexOf(begin, StringComparison.Ordinal), to = from < 0 ? -1 : text.IndexOf(End, from, StringComparison.Ordinal);
        if (to < 0)
            throw new InvalidDataException($"{file} lacks the marker '{begin}', or '{End}' after it.");

        File.WriteAllText(file, text[..from] + string.Join('\n', [begin, .. lines, "", ""]) + text[to..]);
    }

    private static string Cells(IEnumerable<string> cells) => $"| {string.Join(" | ", cells)} |";
}
