using Key = int;

namespace Collections.Family.Bench.OnHashSet.IntKeys;

/// <summary>A set, and three others that hold copies of its items: all of them, all and more, and half of them.</summary>
internal sealed record Operands(HashSet<Key> Set, HashSet<Key> Equal, HashSet<Key> Superset, HashSet<Key> Overlapping);

/// <summary>Compares and combines two sets of one type. The comparisons come out true, so they must look at every item.</summary>
internal sealed class SetAlgebra() : Suite<Operands>(Items,
[
    ("`SetEquals`", SetEquals),
    ("`IsSubsetOf`", IsSubsetOf),
    ("copy, then `UnionWith`", Union),
    ("copy, then `IntersectWith`", Intersect),
    ("copy, then `ExceptWith`", Except),
    ("`ToArray`", ToArray),
])
{
    // A branch predictor learns a shorter list of probes by heart.
    private const int Items = 260_000;

    // The small sets would not fit in any cache if each pair had its own, and misses would hide the work. So there are n families of
    // n orders of the same items, and an input pairs two of one family: that gives n cubed sequences of probes.
    protected override Operands[] Make(int count, int size)
    {
        int n = (int)Math.Round(Math.Cbrt(count)), stride = 2 * size;
        Key[] items = SuiteKeys.Distinct<Key>(n * stride), copies = SuiteKeys.Distinct<Key>(n * stride);
        var dice = new Dice();
        var orders = new Operands[n, n];
        for (int family = 0; family < n; family++)
        {
            int start = family * stride, end = start + size, half = size / 2;
            for (int order = 0; order < n; order++)
            {
                orders[family, order] = new(
                    Shuffled(items[start..end], dice),
                    Shuffled(copies[start..end], dice),
                    Shuffled(copies[start..(end + half)], dice),
                    Shuffled(copies[(start + half)..(end + half)], dice));
            }
        }

        var inputs = new Operands[count];
        for (int input = 0; input < count; input++)
        {
            int family = dice.Next(n);
            inputs[input] = orders[family, dice.Next(n)] with { Set = orders[family, dice.Next(n)].Set };
        }

        return inputs;
    }

    private static HashSet<Key> Shuffled(Key[] items, Dice dice)
    {
        var set = new HashSet<Key>();
        for (int left = items.Length; left > 0; left--)
        {
            int pick = dice.Next(left);
            set.Add(items[pick]);
            items[pick] = items[left - 1];
        }

        return set;
    }

    private static long SetEquals(Operands sets) => sets.Set.SetEquals(sets.Equal) ? 1 : 0;

    private static long IsSubsetOf(Operands sets) => sets.Set.IsSubsetOf(sets.Superset) ? 1 : 0;

    private static long Union(Operands sets)
    {
        var result = new HashSet<Key>(sets.Set);
        result.UnionWith(sets.Overlapping);
        return result.Count;
    }

    private static long Intersect(Operands sets)
    {
        var result = new HashSet<Key>(sets.Set);
        result.IntersectWith(sets.Overlapping);
        return result.Count;
    }

    private static long Except(Operands sets)
    {
        var result = new HashSet<Key>(sets.Set);
        result.ExceptWith(sets.Overlapping);
        return result.Count;
    }

    private static long ToArray(Operands sets) => sets.Set.ToArray().Length;
}
