namespace Collections.Family.Bench.OnDictionary;

/// <summary>Joins orders to their customers' rows.</summary>
internal static class HashJoin
{
    public static long Run()
    {
        var (dice, customers) = (new Dice(), new Dictionary<int, int[]>());
        int[] ids = new int[120_000];
        for (int row = 0; row < ids.Length; row++)
        {
            ids[row] = dice.Next();
            if (row % 4 != 0)
                customers[ids[row]] = [row, dice.Next(50), dice.Next(20)];
        }

        long[] byRegion = new long[50];
        for (int order = 0; order < 600_000; order++)
        {
            if (customers.TryGetValue(ids[dice.Next(ids.Length)], out int[]? customer))
                byRegion[customer[1]] += (order % 100) * (100 - customer[2]);
        }

        return byRegion.Max();
    }
}
