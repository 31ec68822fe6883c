using System.Text.Json;
using static System.FormattableString;

namespace Collections.Family.Bench;

/// <summary>Tells whoever ran the benchmark where the rows stand against their floors.</summary>
public static class Floors
{
    /// <summary>
    /// By row and map: a released figure less a tenth, or less a third for enumerating a table that is not dense. Memory may grow a tenth.
    /// </summary>
    public static Dictionary<string, Dictionary<string, double>> Stored { get; } = Read();

    public static double? Of(Row row, string map) =>
        Stored.TryGetValue(row.Id, out var floors) && floors.TryGetValue(map, out double floor) ? floor : row.Floor;

    public static IEnumerable<string> Verdict(List<Outcome> outcomes)
    {
        List<string> missed = [.. outcomes.SelectMany(Misses)];
        foreach (var (group, map) in Catalogue.Groups.SelectMany(group => group.Maps.Select(map => (group, map))))
        {
            if (Summary.Of(group, map, outcomes) is not { } summary)
                continue;

            var (floor, aim) = group.Target;
            string line = Invariant($"{group.Name}: geometric mean on {map} {summary.Mean:F2} (floor {floor}, aim {aim})");
            yield return Invariant($"{line}; worst {summary.Ratios[0]:F2}, {summary.Worst.Work}");
            if (Math.Round(summary.Mean, 2) < floor)
                missed.Add(line);
        }

        yield return missed.Count == 0 ? "No floor was missed." : $"Floors missed:\n    {string.Join("\n    ", missed)}";
    }

    private static Dictionary<string, Dictionary<string, double>> Read()
    {
        using var json = typeof(Floors).Assembly.GetManifestResourceStream("floors.json")!;
        return JsonSerializer.Deserialize<Dictionary<string, Dictionary<string, double>>>(json)!;
    }

    private static IEnumerable<string> Misses(Outcome outcome) =>
        Judged(outcome).Intersect(outcome.Names).Where(map => !outcome.MeetsFloor(map))
            .Select(map => Invariant($"{outcome.Row.Id}: {map} {outcome.Ratio(map):F2}, floor {Of(outcome.Row, map)}"));

    private static IEnumerable<string> Judged(Outcome outcome)
    {
        if (Catalogue.GroupOf(outcome.Row) is { } group)
            return group.Maps;

        return outcome.Row.Package == Row.EveryMap ? outcome.Names.Where(name => name != outcome.Row.Rival) : [outcome.Subject];
    }
}
