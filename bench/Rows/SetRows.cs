namespace Collections.Family.Bench;

public static class SetRows
{
    public static IEnumerable<Row> All()
    {
        Entrant<int>[] ints = [new Entrant<ThinInts, int>("ThinSet", _ => new([])), new Entrant<HashInts, int>("HashSet", _ => new([]))];
        yield return Row.Of("Thin", "ThinSet, int hits", (set, size) => set.Hits(Keys.Ints(size)), ints).Aims(4.5);
        yield return Row.Memory("Thin", "ThinSet, bytes an item", Keys.Ints, ints).Aims(0.3);
        yield return Row.Of("AliveMap", "AliveSet, string hits", (set, size) => set.Hits(Keys.Words(size)),
            new Entrant<AliveWords, Word>("AliveSet", _ => new([])), new Entrant<HashWords, Word>("HashSet", _ => new([]))).Aims(1.5);
        yield return Row.Of("LinearMap", "LinearSet, hits among 4 to 32 ints", (set, size) => set.Hits(Keys.Ints(size)), new Entrant<LinearInts, int>("LinearSet", _ => new([])), ints[1]).At(4, 8, 16, 32);
        yield return new Row("MediumSizeHashTable", "MediumSizeHashSet, clear, then 100 adds and tests",
            Reused("MediumSizeHashSet", () => new MediumInts([])), Reused("HashSet", () => new HashInts([]))).At(100).Aims(10);
    }

    // As the maps' row: after one round of 60,000 items.
    private static Contender Reused<TSet>(string name, Func<TSet> create)
        where TSet : struct, IAdapter<TSet, int>, IClearable => new(name, size =>
    {
        var set = create();
        Round(set, Keys.Ints(60_000).Present);
        return Batches.Over(Keys.Ints(Keys.LeastProbes).Present.Chunk(size).ToArray(), rounds =>
        {
            long sum = 0;
            foreach (int[] items in rounds)
                sum += Round(set, items);

            return sum;
        });
    });

    [MethodImpl(MethodImplOptions.NoInlining)]
    private static long Round<TSet>(TSet set, int[] items)
        where TSet : struct, IAdapter<TSet, int>, IClearable
    {
        set.Clear();
        long found = 0;
        foreach (int item in items)
            set.Add(item, 0);
        foreach (int item in items)
            found += set.Find(item);

        return found;
    }

    private interface IClearable
    {
        void Clear();
    }

    private readonly struct ThinInts(ThinSet<int> set) : IAdapter<ThinInts, int>
    {
        public void Add(int key, int value) => set.Add(key);

        public int Find(int key) => set.Contains(key) ? 1 : 0;
    }

    private readonly struct LinearInts(LinearSet<int> set) : IAdapter<LinearInts, int>
    {
        public void Add(int key, int value) => set.Add(key);

        public int Find(int key) => set.Contains(key) ? 1 : 0;
    }

    private readonly struct MediumInts(MediumSizeHashSet<int> set) : IAdapter<MediumInts, int>, IClearable
    {
        public void Add(int key, int value) => set.Add(key);

        public int Find(int key) => set.Contains(key) ? 1 : 0;

        public void Clear() => set.Clear();
    }

    private readonly struct HashInts(HashSet<int> set) : IAdapter<HashInts, int>, IClearable
    {
        public void Add(int key, int value) => set.Add(key);

        public int Find(int key) => set.Contains(key) ? 1 : 0;

        public void Clear() => set.Clear();
    }

    private readonly struct AliveWords(AliveSet<string> set) : IAdapter<AliveWords, Word>
    {
        public void Add(Word key, int value) => set.Add(key.Text);

        public int Find(Word key) => set.Contains(key.Text) ? 1 : 0;
    }

    private readonly struct HashWords(HashSet<string> set) : IAdapter<HashWords, Word>
    {
        public void Add(Word key, int value) => set.Add(key.Text);

        public int Find(Word key) => set.Contains(key.Text) ? 1 : 0;
    }
}
