namespace Collections.Family.Bench.OnDictionary;

/// <summary>Memoised recursion on one number: the lengths of Collatz sequences.</summary>
internal static class Collatz
{
    public static long Run()
    {
        var memo = new Dictionary<long, int> { [1] = 1 };
        long sum = 0;
        for (int start = 1; start < 200_000; start++)
            sum += Length(start, memo);

        return sum;
    }

    private static int Length(long n, Dictionary<long, int> memo)
    {
        if (memo.TryGetValue(n, out int known))
            return known;

        int length = 1 + Length(n % 2 == 0 ? n / 2 : (3 * n) + 1, memo);
        memo[n] = length;
        return length;
    }
}
