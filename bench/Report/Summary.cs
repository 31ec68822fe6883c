namespace Collections.Family.Bench;

/// <summary>How one map did on a group of rows.</summary>
/// <param name="Ratios">Each row's ratio, from the lowest.</param>
/// <param name="Worst">The row with the lowest ratio.</param>
public sealed record Summary(double[] Ratios, Row Worst)
{
    /// <summary>The geometric mean.</summary>
    public double Mean => Math.Exp(Ratios.Average(Math.Log));

    /// <summary>Returns null unless every row of the group has been measured on the map.</summary>
    public static Summary? Of(RowGroup group, string map, IEnumerable<Outcome> outcomes)
    {
        var measured = outcomes.Where(outcome => group.Rows.Contains(outcome.Row) && outcome.Names.Contains(map))
            .OrderBy(outcome => outcome.Ratio(map)).ToList();
        return measured.Count == group.Rows.Length ? new([.. measured.Select(outcome => outcome.Ratio(map))], measured[0].Row) : null;
    }
}
