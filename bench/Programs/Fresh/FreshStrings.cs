namespace Collections.Family.Bench.OnDictionary;

/// <summary>A million reads and writes over 20,000 strings, then one enumeration.</summary>
internal static class FreshStrings
{
    public static long Run()
    {
        string[] names = new string[20_000];
        for (int n = 0; n < names.Length; n++)
            names[n] = "user" + n;

        var (dice, counts) = (new Dice(), new Dictionary<string, int>());
        for (int n = 0; n < 1_000_000; n++)
        {
            string key = names[dice.Next(names.Length)];
            counts.TryGetValue(key, out int count);
            counts[key] = count + 1;
        }

        long sum = 0;
        foreach (var pair in counts)
            sum += (long)pair.Key[^1] * pair.Value;

        return sum;
    }
}
