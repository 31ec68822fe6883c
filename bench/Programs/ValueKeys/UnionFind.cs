namespace Collections.Family.Bench.OnDictionary;

/// <summary>Groups accounts with a disjoint-set forest that is generic in its items and knows its maps by their interface.</summary>
internal static class UnionFind
{
    public static long Run()
    {
        var (dice, sets) = (new Dice(), new Forest<int>(new Dictionary<int, int>(), new Dictionary<int, int>()));
        for (int link = 0; link < 200_000; link++)
            sets.Join(dice.Next(150_000) * 31, dice.Next(150_000) * 31);

        return sets.SumOfSquares();
    }

    private sealed class Forest<T>(IDictionary<T, T> parents, IDictionary<T, int> sizes)
        where T : IEquatable<T>
    {
        public void Join(T first, T second)
        {
            var (big, small) = (Root(first), Root(second));
            if (big.Equals(small))
                return;

            if (sizes[big] < sizes[small])
                (big, small) = (small, big);

            parents[small] = big;
            sizes[big] += sizes[small];
            sizes.Remove(small);
        }

        public long SumOfSquares() => sizes.Values.Sum(size => (long)size * size);

        private T Root(T item)
        {
            if (parents.TryGetValue(item, out T? parent))
                return parent.Equals(item) ? item : parents[item] = Root(parent);

            parents.Add(item, item);
            sizes.Add(item, 1);
            return item;
        }
    }
}
