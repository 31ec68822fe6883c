namespace Collections.Family.Bench.OnDictionary;

/// <summary>A million reads and writes over 100,000 integers, then one enumeration.</summary>
internal static class FreshInts
{
    public static long Run()
    {
        var (dice, counts) = (new Dice(), new Dictionary<int, int>());
        for (int n = 0; n < 1_000_000; n++)
        {
            int key = dice.Next(100_000) * 7919;
            counts.TryGetValue(key, out int count);
            counts[key] = count + 1;
        }

        long sum = 0;
        foreach (var pair in counts)
            sum += (long)pair.Key * pair.Value;

        return sum;
    }
}
