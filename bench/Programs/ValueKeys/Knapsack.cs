namespace Collections.Family.Bench.OnDictionary;

/// <summary>Memoised recursion on two numbers: the best load for a knapsack.</summary>
internal static class Knapsack
{
    public static long Run()
    {
        var dice = new Dice();
        (long Weight, long Worth)[] items = [.. Enumerable.Range(0, 80).Select(_ => (1L + dice.Next(200), 1L + dice.Next(500)))];
        var memo = new Dictionary<(int Item, long Room), long>();
        long Best(int item, long room)
        {
            if (item == items.Length)
                return 0;

            if (memo.TryGetValue((item, room), out long best))
                return best;

            best = Best(item + 1, room);
            if (items[item].Weight <= room)
                best = Math.Max(best, items[item].Worth + Best(item + 1, room - items[item].Weight));

            return memo[(item, room)] = best;
        }

        return Best(0, 4000) + memo.Count;
    }
}
