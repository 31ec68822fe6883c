using static System.FormattableString;

namespace Collections.Family.Bench;

/// <summary>A row's results, as ratios to its rival.</summary>
public sealed record Outcome(Row Row, IReadOnlyList<Result> Results)
{
    /// <summary>The row's own map, or the first other one if a run left it out.</summary>
    public string Subject => Names.First(name => name != Row.Rival);

    public IEnumerable<string> Names => Row.Contenders.Select(contender => contender.Name).Where(name => Of(name).Any());

    public int[] Sizes => [.. Results.Select(result => result.Size).Distinct().Order()];

    public bool MeetsFloor(string contender) => Row.Target is not var (floor, _) || (Row.IsMemory ? Math.Round(Ratio(contender), 2) <= floor : Math.Round(Ratio(contender), 2) >= floor);

    public IEnumerable<Result> Of(string contender) => Results.Where(result => result.Contender == contender).OrderBy(result => result.Size);

    /// <summary>Times the rival's speed, or the fraction of its memory.</summary>
    public double Ratio(Result result) => Row.IsMemory ? result.Cost / result.RivalCost : result.RivalCost / result.Cost;

    /// <summary>The geometric mean over the sizes.</summary>
    public double Ratio(string contender) => Math.Exp(Of(contender).Average(result => Math.Log(Ratio(result))));

    /// <summary>The mean spread over the sizes.</summary>
    public double Spread(string contender) => Of(contender).Average(result => result.Spread);

    public IEnumerable<string> Lines()
    {
        yield return Row.Target is var (floor, aim) ? Invariant($"{Row.Id}: {Ratio(Subject):F2} (floor {floor}, aim {aim}){(MeetsFloor(Subject) ? "" : " BELOW FLOOR")}") : Row.Id;
        foreach (string name in Names)
        {
            string costs = Row.IsMemory
                ? Invariant($"{Of(name).Average(result => result.Cost),8:F1} B")
                : Row.Package == Row.Programs ? Invariant($"{Of(name).Single().Cost / 1e6,8:F1} ms")
                : string.Concat(Of(name).Select(result => Invariant($" {result.Cost,7:F2}"))) + Invariant($" ns {Of(name).Max(result => result.Allocated),6:F0} B");
            yield return Invariant($"    {name,-28}{Ratio(name),6:F2} ±{Spread(name),-5:P0}{costs}");
        }
    }
}
