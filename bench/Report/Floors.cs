using static System.FormattableString;

namespace Collections.Family.Bench;

/// <summary>Tells whoever ran the benchmark where the rows stand against their floors.</summary>
public static class Floors
{
    /// <summary>The geometric mean of a group's programs on a map, if all have been measured.</summary>
    public static double? Mean(ProgramGroup group, string map, IEnumerable<Outcome> outcomes) =>
        outcomes.Where(outcome => group.Rows.Contains(outcome.Row) && outcome.Names.Contains(map)).ToList() is var programs && programs.Count == group.Rows.Length
            ? Math.Exp(programs.Average(program => Math.Log(program.Ratio(map))))
            : null;

    public static IEnumerable<string> Verdict(List<Outcome> outcomes)
    {
        List<string> missed = [.. outcomes.SelectMany(outcome => Judged(outcome).Where(map => !outcome.MeetsFloor(map))
            .Select(map => Invariant($"{outcome.Row.Id}: {map} {outcome.Ratio(map):F2}, floor {outcome.Row.Target!.Value.Floor}")))];
        foreach (var (group, map) in ProgramRows.Groups.SelectMany(group => group.Maps.Select(map => (group, map))))
        {
            if (Mean(group, map, outcomes) is not double mean)
                continue;

            string line = Invariant($"{group.Name} on {map}, geometric mean: {mean:F2} (floor {group.Target.Floor}, aim {group.Target.Aim})");
            yield return line;
            if (Math.Round(mean, 2) < group.Target.Floor)
                missed.Add(line);
        }

        yield return missed.Count == 0 ? "No floor was missed." : $"Floors missed:\n    {string.Join("\n    ", missed)}";
    }

    private static IEnumerable<string> Judged(Outcome outcome) =>
        (ProgramRows.Groups.FirstOrDefault(group => group.Rows.Contains(outcome.Row))?.Maps
            ?? (outcome.Row.Package == Row.EveryMap ? [.. outcome.Names.Where(name => name != outcome.Row.Rival)] : [outcome.Subject])).Intersect(outcome.Names);
}
