using Tiny = Collections.Family.TinyMap<string, int, Collections.Family.Inline8<string, int>>;

namespace Collections.Family.Bench;

/// <summary>
/// Random hits among a few string keys. Each map has a loop of its own: through an adapter whose type argument holds a string,
/// a struct map runs as shared generic code, which a user's call does not.
/// </summary>
public static class FewStrings
{
    public static Contender Dictionary { get; } = Of("Dictionary", pairs => new Dictionary<string, int>(pairs), Hits);

    public static Contender TinyMap { get; } = Of("TinyMap", pairs => new StrongBox<Tiny>(new(pairs)), Hits);

    public static Contender CompactMap { get; } = Of("CompactMap", pairs => new StrongBox<CompactMap<string, int>>(new(pairs)), Hits);

    private static Contender Of<TMap>(string name, Func<IEnumerable<KeyValuePair<string, int>>, TMap> create, Func<TMap, ReadOnlySpan<Word>, long> hits) => new(name, size =>
    {
        Word[] keys = Keys.Words(size).Present;
        var map = create(keys.Select((key, index) => KeyValuePair.Create(key.Text, index + 1)));
        return Batches.Over(Keys.Probes(keys), batch => hits(map, batch));
    });

    [MethodImpl(MethodImplOptions.NoInlining)]
    private static long Hits(Dictionary<string, int> map, ReadOnlySpan<Word> keys)
    {
        long sum = 0;
        foreach (var key in keys)
            sum += map.TryGetValue(key.Text, out int value) ? value : 0;

        return sum;
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    private static long Hits(StrongBox<Tiny> map, ReadOnlySpan<Word> keys)
    {
        long sum = 0;
        foreach (var key in keys)
            sum += map.Value.TryGetValue(key.Text, out int value) ? value : 0;

        return sum;
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    private static long Hits(StrongBox<CompactMap<string, int>> map, ReadOnlySpan<Word> keys)
    {
        long sum = 0;
        foreach (var key in keys)
            sum += map.Value.TryGetValue(key.Text, out int value) ? value : 0;

        return sum;
    }
}
