namespace Collections.Family.Bench.OnDictionary;

/// <summary>Measures the islands of a scattered map of cells, each with its two coordinates packed in a number.</summary>
internal static class Islands
{
    public static long Run()
    {
        var (dice, land, seen, stack) = (new Dice(), new HashSet<long>(), new HashSet<long>(), new Stack<long>());
        for (int n = 0; n < 150_000; n++)
            land.Add((dice.Next(450) * 100_003L) + dice.Next(450));

        long sumOfSquares = 0;
        foreach (long start in land)
        {
            long size = 0;
            if (seen.Add(start))
                stack.Push(start);

            for (; stack.TryPop(out long cell); size++)
            {
                foreach (long step in (ReadOnlySpan<long>)[1, -1, 100_003, -100_003])
                {
                    if (land.Contains(cell + step) && seen.Add(cell + step))
                        stack.Push(cell + step);
                }
            }

            sumOfSquares += size * size;
        }

        return sumOfSquares;
    }
}
