namespace Collections.Family.Bench;

public static class ThinRows
{
    private const string Package = "Thin";

    public static IEnumerable<Row> All()
    {
        Row[] rows = [.. OnTheJit()];
        return
        [
            // Under the JIT, enumeration has the suites' rows.
            .. rows.Where(row => row.Work != "enumerate"),
            .. rows[..7].Select(row => row with { Work = row.Work + ", NativeAOT", Contenders = row.Contenders[..2], Runtime = Runtime.NativeAot, Aim = null }),
            .. rows[..3].Select(row => row with { Work = row.Work + ", without AVX2", Contenders = row.Contenders[..2], Runtime = Runtime.WithoutAvx2, Aim = null }),
        ];
    }

    private static IEnumerable<Row> OnTheJit()
    {
        Entrant<int>[] ints = [ClassMaps.Thin<int>(), Rivals.Dictionary<int>(), Rivals.Slim<int>()];
        yield return Row.Of(Package, "int hits", (map, size) => map.Hits(Keys.Ints(size)), [.. ints, Rivals.Frozen<int>()]).Aims(3.5);
        yield return Row.Of(Package, "int misses", (map, size) => map.Misses(Keys.Ints(size)), [.. ints, Rivals.Frozen<int>()]).Aims(4.5);
        yield return Hits("long hits", Keys.Longs).Aims(3);
        yield return Row.Of(Package, "build from empty", (map, size) => map.Build(Keys.Ints, size), ints).Aims(2);
        yield return Row.Of(Package, "churn", (map, size) => map.Churn(Keys.Ints(size)), ints).Aims(2);
        yield return Row.Of(Package, "enumerate", (map, size) => map.Enumerate(Keys.Ints, size), ints);
        yield return new Row(Package, "GetMany", new("ThinMap", GetMany), new("Dictionary", size => ints[1].Hits(Keys.Ints(size)))).At(1_000_000, 4_000_000).Aims(8);
        foreach (var row in (Row[])[.. Others("Guid", Keys.Guids), .. Others("double", Keys.Doubles), .. Others("tuple", Keys.Pairs), .. Others("record struct", Keys.Points)])
            yield return row.Aims(2);

        yield return Row.Of(Package, "string hits", (map, size) => map.Hits(Keys.Words(size)), ClassMaps.ThinWords(), Rivals.Words());
        yield return Row.Memory(Package, "bytes an entry", Keys.Ints, ints).Aims(0.5);
    }

    private static Row Hits<TKey>(string work, Func<int, KeySet<TKey>> keys)
        where TKey : unmanaged => Row.Of(Package, work, (map, size) => map.Hits(keys(size)), ClassMaps.Thin<TKey>(), Rivals.Dictionary<TKey>());

    private static Row[] Others<TKey>(string name, Func<int, KeySet<TKey>> keys)
        where TKey : unmanaged =>
    [
        Hits($"{name} hits", keys),
        Row.Of(Package, $"{name} misses", (map, size) => map.Misses(keys(size)), ClassMaps.Thin<TKey>(), Rivals.Dictionary<TKey>()),
        Row.Of(Package, $"{name} churn", (map, size) => map.Churn(keys(size)), ClassMaps.Thin<TKey>(), Rivals.Dictionary<TKey>()),
    ];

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
