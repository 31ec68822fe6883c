namespace Collections.Family.Bench;

/// <summary>
/// The order in which contenders take their turns: each once a round, shuffled anew for each round. A fixed alternation would let
/// the collector's rhythm fall on one contender every time.
/// </summary>
public sealed class Schedule
{
    public Schedule(int contenders, int rounds)
    {
        Turns = [.. Enumerable.Range(0, contenders * rounds).Select(turn => turn % contenders)];
        for (int round = 0; round < rounds; round++)
            Random.Shared.Shuffle(Turns.AsSpan(round * contenders, contenders));
    }

    /// <summary>The contender of each turn.</summary>
    public int[] Turns { get; }

    /// <summary>The median of a contender's turns.</summary>
    public double Cost(double[] times, int contender) => Quantile([.. Of(times, contender).Order()], 0.5);

    /// <summary>Half the interquartile range of the rounds' ratios to the rival, as a fraction of their median.</summary>
    public double Spread(double[] times, int contender, int rival)
    {
        double[] ratios = [.. Of(times, rival).Zip(Of(times, contender), (theirs, mine) => theirs / mine).Order()];
        return Math.Round((Quantile(ratios, 0.75) - Quantile(ratios, 0.25)) / 2 / Quantile(ratios, 0.5), 3);
    }

    private static double Quantile(double[] sorted, double fraction)
    {
        double at = fraction * (sorted.Length - 1);
        return double.Lerp(sorted[(int)at], sorted[(int)Math.Ceiling(at)], at % 1);
    }

    private IEnumerable<double> Of(double[] times, int contender) => times.Where((_, turn) => Turns[turn] == contender);
}
