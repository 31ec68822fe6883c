namespace Collections.Family.Bench;

public static class SmallRows
{
    private const string Linear = "LinearMap", Tiny = "TinyMap", Compact = "CompactMap";
    private static readonly int[] Sizes = [1, 2, 4, 8, 16, 32, 64];

    public static (string Package, Entrant<TKey> Map)[] Maps<TKey>()
        where TKey : struct =>
    [
        (Linear, ClassMaps.Linear<TKey>()),
        (Tiny, new Entrant<TinyAdapter<TKey, Inline64<TKey, int>>, TKey>(Tiny)),
        (Compact, new Entrant<CompactAdapter<TKey, Inline64<TKey, int>>, TKey>(Compact)),
    ];

    public static (string Package, Entrant<Word> Map)[] WordMaps() =>
    [
        (Linear, ClassMaps.LinearWords()),
        (Tiny, new Entrant<TinyWordAdapter, Word>(Tiny)),
        (Compact, new Entrant<CompactWordAdapter, Word>(Compact)),
    ];

    public static IEnumerable<Row> All()
    {
        var dictionary = ShortLived.Of("Dictionary", Ints, ShortLived.Dictionary);
        yield return Row.Of(Linear, "hits, 4 to 32 int keys", (map, size) => map.Hits(Keys.Ints(size)), Maps<int>()[0].Map, Rivals.Dictionary<int>()).At(4, 8, 16, 32).Aims(2.5);
        yield return new Row(Linear, "create, fill 8, read 8", ShortLived.Of(Linear, Ints, ShortLived.Linear), dictionary).At(8).Aims(3);
        yield return new Row(Tiny, "create, fill 6, read 6", ShortLived.Of(Tiny, Ints, ShortLived.Tiny), dictionary, ShortLived.Of("SortedList", Ints, ShortLived.SortedList)).At(6).Aims(5);
        yield return Row.Of(Tiny, "hits among 6 string keys", (map, size) => map.Hits(Keys.Words(size)), WordMaps()[1].Map, Rivals.Words()).At(6).Aims(1.3);
        yield return new Row(Compact, "create, fill 6, read 6, int keys", ShortLived.Of(Compact, Ints, ShortLived.Compact), dictionary).At(6).Aims(5);
        yield return new Row(Compact, "create, fill 6, read 6, string keys", ShortLived.Of(Compact, Strings, ShortLived.Compact), ShortLived.Of("Dictionary", Strings, ShortLived.Dictionary)).At(6).Aims(3);
        yield return Row.Of(Compact, "hits among 6 string keys", (map, size) => map.Hits(Keys.Words(size)), WordMaps()[2].Map, Rivals.Words()).At(6).Aims(2);
        yield return Row.Of(Compact, "hits once spilled", (map, size) => map.Hits(Keys.Ints(size)), Maps<int>()[2].Map, Rivals.Dictionary<int>()).Aims(1.5);
        var tiny = new Entrant<TinyAdapter<int, Inline8<int, int>>, int>(Tiny);
        var compact = new Entrant<CompactAdapter<int, Inline16<int, int>>, int>(Compact);
        foreach (var view in new[] { View.Pairs, View.Keys, View.Values })
        {
            yield return Foreach(tiny, view, "").At(4, 8);
            yield return Foreach(compact, view, ", inline").At(4, 16);
            yield return Foreach(compact, view, ", spilled").At(30, 1_000, 100_000);
        }

        foreach (var (package, map) in Maps<int>())
            yield return Row.Of(package, "int hits by size", (entrant, size) => entrant.Hits(Keys.Ints(size)), map, Rivals.Dictionary<int>()).At(Sizes);
        foreach (var (package, map) in WordMaps())
            yield return Row.Of(package, "string hits by size", (entrant, size) => entrant.Hits(Keys.Words(size)), map, Rivals.Words()).At(package == Linear ? Sizes : Sizes[..5]);
    }

    private static Row Foreach(Entrant<int> map, View view, string state)
    {
        string work = $"foreach over {(view == View.Pairs ? "pairs" : view)}{state}";
        return Row.Of(map.Name, work, (entrant, size) => entrant.Enumerate(Keys.Ints, size, view), map, Rivals.Dictionary<int>());
    }

    private static int[] Ints(int count) => Keys.Ints(count).Present;

    // The keys of small maps are names from a small set. Runs of six have no repeat, since 3,000 is a multiple of six.
    private static string[] Strings(int count)
    {
        var (names, random) = (RealText.Vocabulary[..3000], new Random(4));
        return [.. Enumerable.Range(0, (count / names.Length) + 1).SelectMany(_ => names.OrderBy(_ => random.Next())).Take(count)];
    }
}
