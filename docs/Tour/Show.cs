namespace Collections.Family.Tour;

internal static class Show
{
    /// <summary>The highest counts on one line. Ties go by label, so that a map's own order never shows.</summary>
    public static string Top(IEnumerable<(string Label, long Count)> counts, int take = 8) =>
        string.Join(", ", counts.OrderByDescending(item => item.Count).ThenBy(item => item.Label, StringComparer.Ordinal)
            .Take(take).Select(item => $"{item.Label} {item.Count:N0}"));
}
