using System.Diagnostics;
using System.Reflection;

namespace Collections.Family.Tests;

/// <summary>All the bytes that building a collection from empty allocates, as a multiple of what its rival's building does.</summary>
public sealed class Footprint
{
    private const int Largest = 1 << 17;

    // By the number of entries.
    private readonly double[] _ratios;

    private Footprint(long[] bytes, long[] rivals) => _ratios = [.. bytes.Zip(rivals, (own, rival) => (double)own / rival)];

    public double WorstUpTo3 => _ratios[..4].Max();

    public double MeanUpTo32 => GeometricMean(_ratios[..33]);

    public double WorstUpTo1024 => _ratios[..1025].Max();

    /// <summary>Of eight sizes in each doubling, so that it does not depend on where the growth steps fall.</summary>
    public double MeanOfLarger => GeometricMean(Enumerable.Range(81, 56).Select(step => _ratios[(int)Math.Pow(2, step / 8.0)]));

    public static Footprint OfMap<TKey, TValue>(Func<IDictionary<TKey, TValue>> create)
    {
        TValue value = Samples.Of<TValue>(1);
        return Of<IDictionary<TKey, TValue>, TKey>(create, () => new Dictionary<TKey, TValue>(), (map, key) => map.Add(key, value));
    }

    public static Footprint OfSet<T>(Func<ISet<T>> create) => Of<ISet<T>, T>(create, () => new HashSet<T>(), (set, item) => set.Add(item));

    public void ShouldBeWithin(double worstUpTo3, double meanUpTo32, double worstUpTo1024, double meanOfLarger) =>
        this.ShouldSatisfyAllConditions(
            ToString(),
            () => WorstUpTo3.ShouldBeLessThanOrEqualTo(worstUpTo3),
            () => MeanUpTo32.ShouldBeLessThanOrEqualTo(meanUpTo32),
            () => WorstUpTo1024.ShouldBeLessThanOrEqualTo(worstUpTo1024),
            () => MeanOfLarger.ShouldBeLessThanOrEqualTo(meanOfLarger));

    public override string ToString() => $"{WorstUpTo3:F4}, {MeanUpTo32:F4}, {WorstUpTo1024:F4}, {MeanOfLarger:F4}";

    private static double GeometricMean(IEnumerable<double> ratios) => Math.Exp(ratios.Average(Math.Log));

    private static Footprint Of<TCollection, TKey>(Func<TCollection> create, Func<TCollection> createRival, Action<TCollection, TKey> add)
    {
        bool isDebug = create().GetType().Assembly.GetCustomAttribute<DebuggableAttribute>()?.IsJITOptimizerDisabled == true;
        Assert.SkipWhen(isDebug, "The figures are for a Release build: unoptimised code allocates more.");
        Assert.SkipUnless(Environment.Is64BitProcess, "The figures are for 64-bit pointers.");
        TKey[] keys = [.. Enumerable.Range(0, Largest).Select(Samples.Of<TKey>)];
        return new(Bytes(create, add, keys), Bytes(createRival, add, keys));
    }

    // The least of several runs: the first pays for statics, and a table with an unlucky seed rehashes once more.
    private static long[] Bytes<TCollection, TKey>(Func<TCollection> create, Action<TCollection, TKey> add, TKey[] keys)
    {
        long[] least = [.. Enumerable.Repeat(long.MaxValue, keys.Length + 1)];
        for (int run = 0; run < 4; run++)
        {
            long before = GC.GetAllocatedBytesForCurrentThread();
            var collection = create();
            for (int count = 0; count <= keys.Length; count++)
            {
                least[count] = Math.Min(least[count], GC.GetAllocatedBytesForCurrentThread() - before);
                if (count < keys.Length)
                    add(collection, keys[count]);
            }
        }

        return least;
    }
}
