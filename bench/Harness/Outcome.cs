using System.Globalization;

namespace Collections.Family.Bench;

/// <summary>A row's results, as ratios to its rival.</summary>
public sealed record Outcome(Row Row, IReadOnlyList<Result> Results)
{
    public string Subject => Row.Contenders[0].Name;

    public string Rival => Row.Contenders[1].Name;

    public bool MeetsFloor => Row.Target is not var (floor, _) || (Row.IsMemory ? Ratio(Subject) <= floor : Ratio(Subject) >= floor);

    public Result At(string contender, int size) => Results.Single(result => result.Contender == contender && result.Size == size);

    /// <summary>Times the rival's speed, or the fraction of its memory.</summary>
    public double Ratio(string contender, int size) =>
        Math.Pow(At(Rival, size).Cost / At(contender, size).Cost, Row.IsMemory ? -1 : 1);

    /// <summary>The geometric mean over the row's sizes.</summary>
    public double Ratio(string contender) => Math.Exp(Row.Sizes.Average(size => Math.Log(Ratio(contender, size))));

    public IEnumerable<string> Lines()
    {
        string target = Row.Target is var (floor, aim) ? Format($" (floor {floor}, aim {aim}){(MeetsFloor ? "" : " BELOW FLOOR")}") : "";
        yield return Format($"{Row.Id}: {Ratio(Subject):F2} of {Rival}{target}");
        foreach (string name in Row.Contenders.Select(contender => contender.Name))
        {
            double allocated = Row.Sizes.Max(size => At(name, size).Allocated);
            string costs = Row.IsMemory
                ? Format($"{Row.Sizes.Average(size => At(name, size).Cost),8:F1} B")
                : string.Concat(Row.Sizes.Select(size => Format($"{At(name, size).Cost,8:F2}"))) + Format($" ns {allocated,6:F0} B");
            yield return Format($"    {name,-28}{Ratio(name),6:F2} {costs}");
        }
    }

    private static string Format(FormattableString text) => text.ToString(CultureInfo.InvariantCulture);
}
