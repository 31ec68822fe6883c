namespace Collections.Family.Bench;

public static class MuleRows
{
    private const string Package = "Mule";

    public static IEnumerable<Row> All()
    {
        yield return Count(100).Aims(5);
        yield return Count(90).Aims(6);
        yield return Count(50).Aims(2.5);
        yield return Count(0).Aims(2.5);
        yield return new Row(Package, "IncrementAll, all in range", new("MuleMap", IncrementAll), new("a plain array", PlainArray)).Aims(1);
        int[] Ids(int size) => [.. Enumerable.Range(1, size)];
        Entrant<int>[] maps = [ClassMaps.Mule<int>(), Rivals.Dictionary<int>(), ClassMaps.Thin<int>()];
        yield return Row.Of(Package, "ids read in order", (map, size) => map.Lookups(Ids(size), Ids(size)), maps).At(1_000_000).Aims(3);
        yield return Row.Of(Package, "ids read shuffled", (map, size) => map.Lookups(Ids(size), Keys.Probes(Ids(size))), maps).At(1_000_000).Aims(6);
        yield return new Row(Package, "default range: create, count characters, enumerate",
            ShortLived.Of("MuleMap", Characters, MuleHistogram),
            ShortLived.Of("Dictionary", Characters, DictionaryHistogram)).At(8, 64, 1_024, 65_536);
    }

    // Real text, nearly all of which is in the default range. A row's size is the length of the text that each map counts.
    private static int[] Characters(int count) => [.. RealText.Text[..count].Select(character => (int)character)];

    [MethodImpl(MethodImplOptions.NoInlining)]
    private static long MuleHistogram(int[] characters)
    {
        var counts = new MuleMap<int, int>();
        foreach (int character in characters)
            counts.Increment(character);

        long sum = 0;
        foreach (var (character, count) in counts)
            sum += (long)character * count * count;

        return sum;
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    private static long DictionaryHistogram(int[] characters)
    {
        var counts = new Dictionary<int, int>();
        foreach (int character in characters)
            CollectionsMarshal.GetValueRefOrAddDefault(counts, character, out _)++;

        long sum = 0;
        foreach (var (character, count) in counts)
            sum += (long)character * count * count;

        return sum;
    }

    private static Row Count(int percent) =>
        Row.Of(Package, $"count, {percent}% of keys in range", (map, size) => map.Count(Stream(size, percent)), ClassMaps.Mule<int>(), Rivals.Dictionary<int>());

    // There are size distinct keys: the stated share are 0, 1, 2 and so on, and the rest are random and outside the range.
    private static int[] Stream(int size, int percent)
    {
        int inside = (int)((long)size * percent / 100);
        return Keys.Probes([.. Enumerable.Range(0, inside), .. Keys.Random(size - inside, random => random.Next(size + 1, int.MaxValue)).Present]);
    }

    private static Trial IncrementAll(int size)
    {
        var map = new MuleMap<int, int>(0, size);
        return Batches.Over(Stream(size, 100), batch =>
        {
            map.IncrementAll(batch);
            return map[batch[0]];
        });
    }

    private static Trial PlainArray(int size)
    {
        int[] table = new int[size];
        return Batches.Over(Stream(size, 100), batch =>
        {
            int[] counts = table;
            foreach (int key in batch)
                counts[key]++;

            return counts[batch[0]];
        });
    }
}
