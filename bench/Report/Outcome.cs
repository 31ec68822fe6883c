using static System.FormattableString;

namespace Collections.Family.Bench;

/// <summary>A row's results, as ratios to its rival.</summary>
public sealed record Outcome(Row Row, IReadOnlyList<Result> Results)
{
    /// <summary>The row's own map, or the first other one if a run left it out.</summary>
    public string Subject => Names.First(name => name != Row.Rival);

    public IEnumerable<string> Names => Row.Contenders.Select(contender => contender.Name).Where(name => Of(name).Any());

    public int[] Sizes => [.. Results.Select(result => result.Size).Distinct().Order()];

    public bool MeetsFloor(string contender)
    {
        if (Floors.Of(Row, contender) is not double floor)
            return true;

        double ratio = Math.Round(Ratio(contender), 2);
        return Row.IsMemory ? ratio <= floor : ratio >= floor;
    }

    public IEnumerable<Result> Of(string contender) => Results.Where(result => result.Contender == contender).OrderBy(result => result.Size);

    /// <summary>Times the rival's speed, or the fraction of its memory.</summary>
    public double Ratio(Result result) => Row.IsMemory ? result.Cost / result.RivalCost : result.RivalCost / result.Cost;

    /// <summary>The geometric mean over the sizes.</summary>
    public double Ratio(string contender) => Math.Exp(Of(contender).Average(result => Math.Log(Ratio(result))));

    /// <summary>The mean spread over the sizes.</summary>
    public double Spread(string contender) => Of(contender).Average(result => result.Spread);

    public IEnumerable<string> Lines()
    {
        string floor = Floors.Of(Row, Subject) is double least ? Invariant($", floor {least}") : "";
        string aim = Row.Aim is double best ? Invariant($", aim {best}") : "";
        yield return Invariant($"{Row.Id}: {Ratio(Subject):F2}{floor}{aim}{(MeetsFloor(Subject) ? "" : " BELOW FLOOR")}");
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
