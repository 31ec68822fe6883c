namespace Collections.Family.Bench;

public static class ThinRows
{
    private const string Package = "Thin";

    public static Entrant<TKey> Map<TKey>()
        where TKey : unmanaged => new Entrant<ThinAdapter<TKey>, TKey>("ThinMap");

    public static IEnumerable<Row> All()
    {
        Row[] rows = [.. OnTheJit()];
        return
        [
            .. rows,
            .. rows[..7].Select(row => row with { Work = row.Work + ", NativeAOT", Contenders = row.Contenders[..2], Runtime = Runtime.NativeAot, Target = null }),
            .. rows[..3].Select(row => row with { Work = row.Work + ", without AVX2", Contenders = row.Contenders[..2], Runtime = Runtime.WithoutAvx2, Target = null }),
        ];
    }

    private static IEnumerable<Row> OnTheJit()
    {
        Entrant<int>[] ints = [Map<int>(), Rivals.Dictionary<int>(), Rivals.Slim<int>()];
        yield return Row.Of(Package, "int hits", (map, size) => map.Hits(Keys.Ints(size)), [.. ints, Rivals.Frozen<int>()]).Aims(2.5, 3.5);
        yield return Row.Of(Package, "int misses", (map, size) => map.Misses(Keys.Ints(size)), [.. ints, Rivals.Frozen<int>()]).Aims(2.5, 4.5);
        yield return Hits("long hits", Keys.Longs).Aims(2, 3);
        yield return Row.Of(Package, "build from empty", (map, size) => map.Build(Keys.Ints, size), ints).Aims(1.3, 2);
        yield return Row.Of(Package, "churn", (map, size) => map.Churn(Keys.Ints(size)), ints).Aims(1.3, 2);
        yield return Row.Of(Package, "enumerate", (map, size) => map.Enumerate(Keys.Ints, size), ints).Aims(0.8, 1.2);
        yield return new Row(Package, "GetMany", new("ThinMap", GetMany), new("Dictionary", size => ints[1].Hits(Keys.Ints(size)))).At(1_000_000, 4_000_000).Aims(5, 8);
        yield return Hits("Guid hits", Keys.Guids).Aims(1, 1.5);
        yield return Hits("double hits", Keys.Doubles).Aims(1, 1.5);
        yield return Hits("record struct hits", Keys.Points).Aims(1, 1.5);
        yield return Row.Of(Package, "record struct misses", (map, size) => map.Misses(Keys.Points(size)), Map<Point>(), Rivals.Dictionary<Point>());
        yield return Row.Memory(Package, "bytes an entry", Keys.Ints, ints).Aims(0.65, 0.5);
    }

    private static Row Hits<TKey>(string work, Func<int, KeySet<TKey>> keys)
        where TKey : unmanaged => Row.Of(Package, work, (map, size) => map.Hits(keys(size)), Map<TKey>(), Rivals.Dictionary<TKey>());

    private static Trial GetMany(int size)
    {
        int[] keys = Keys.Ints(size).Present, values = new int[Batches.Size];
        bool[] found = new bool[Batches.Size];
        var map = new ThinMap<int, int>();
        map.SetMany(keys, [.. Enumerable.Range(1, size)]);
        return Batches.Over(Keys.Probes(keys, Keys.MostProbes), batch =>
        {
            map.GetMany(batch, values, found);
            long sum = 0;
            foreach (int value in values.AsSpan(0, batch.Length))
                sum += value;

            return sum;
        });
    }
}
