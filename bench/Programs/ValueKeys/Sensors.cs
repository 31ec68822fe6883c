namespace Collections.Family.Bench.OnDictionary;

/// <summary>Keeps running statistics for each sensor, in a struct of 32 bytes.</summary>
internal static class Sensors
{
    public static long Run()
    {
        var (dice, bySensor) = (new Dice(), new Dictionary<long, Summary>());
        for (int n = 0; n < 900_000; n++)
        {
            long sensor = 7_000_000_000 + (dice.Skewed(40_000) * 7919L), reading = dice.Next(1000);
            if (!bySensor.TryGetValue(sensor, out var summary))
                summary = new(0, 0, long.MaxValue, long.MinValue);

            bySensor[sensor] = new(summary.Count + 1, summary.Sum + reading, Math.Min(summary.Least, reading), Math.Max(summary.Most, reading));
        }

        long sum = 0;
        foreach (var summary in bySensor.Values)
            sum += (summary.Sum / summary.Count) + summary.Most - summary.Least;

        return sum;
    }

    private readonly record struct Summary(long Count, long Sum, long Least, long Most);
}
