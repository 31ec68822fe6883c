using System.Runtime.CompilerServices;
using Key = int;

namespace Collections.Family.Bench.OnDictionary.IntKeys;

/// <summary>Reads a whole map with foreach, through an interface, and with LINQ.</summary>
internal sealed class Enumeration() : Suite<Dictionary<Key, int>>(Entries,
[
    ("`foreach` over the pairs", Pairs),
    ("`foreach` over `Keys`", Keys),
    ("`foreach` over `Values`", Values),
    ("`foreach` through `IReadOnlyDictionary`", ThroughInterface),
    ("`Values.Sum`", Sum),
    ("`Count` with a predicate", Count),
    ("`Where` and `Select`", WhereSelect),
    ("`ToList`", ToList),
    ("`ToArray`", ToArray),
])
{
    private const int Entries = 100_000;

    protected override Dictionary<Key, int>[] Make(int count, int size)
    {
        var (dice, keys) = (new Dice(), SuiteKeys.Distinct<Key>(count * size));
        var maps = new Dictionary<Key, int>[count];
        for (int n = 0; n < count; n++)
        {
            maps[n] = new Dictionary<Key, int>();
            foreach (Key key in keys.AsSpan(n * size, size))
                maps[n].Add(key, dice.Next(1000));
        }

        return maps;
    }

    private static long Pairs(Dictionary<Key, int> map)
    {
        long sum = 0;
        foreach (var pair in map)
            sum += (long)SuiteKeys.Weight(pair.Key) + pair.Value;

        return sum;
    }

    private static long Keys(Dictionary<Key, int> map)
    {
        long sum = 0;
        foreach (Key key in map.Keys)
            sum += SuiteKeys.Weight(key);

        return sum;
    }

    private static long Values(Dictionary<Key, int> map)
    {
        long sum = 0;
        foreach (int value in map.Values)
            sum += value;

        return sum;
    }

    // If it were inlined, the JIT would see the map's class and skip the interface.
    [MethodImpl(MethodImplOptions.NoInlining)]
    private static long ThroughInterface(IReadOnlyDictionary<Key, int> map)
    {
        long sum = 0;
        foreach (var pair in map)
            sum += (long)SuiteKeys.Weight(pair.Key) + pair.Value;

        return sum;
    }

    private static long Sum(Dictionary<Key, int> map) => map.Values.Sum();

    private static long Count(Dictionary<Key, int> map) => map.Count(pair => pair.Value >= 100);

    private static long WhereSelect(Dictionary<Key, int> map)
    {
        long sum = 0;
        foreach (Key key in map.Where(pair => pair.Value >= 100).Select(pair => pair.Key))
            sum += SuiteKeys.Weight(key);

        return sum;
    }

    // Maps differ in their order, so the checksum of a copy is its length.
    private static long ToList(Dictionary<Key, int> map) => map.ToList().Count;

    private static long ToArray(Dictionary<Key, int> map) => map.ToArray().Length;
}
