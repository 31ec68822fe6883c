namespace Collections.Family.Bench;

/// <summary>Splits work into calls, so that its loop is called often enough to be fully optimised while warming up.</summary>
public static class Batches
{
    public const int Size = 2048;

    public static Trial Over<T>(T[] items, Func<ReadOnlySpan<T>, long> work) => new(items.Length, () =>
    {
        long sum = 0;
        for (int start = 0; start < items.Length; start += Size)
            sum += work(items.AsSpan(start, Math.Min(Size, items.Length - start)));

        return sum;
    });
}
