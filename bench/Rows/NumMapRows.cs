namespace Collections.Family.Bench;

public static class NumMapRows
{
    private const string Package = "NumMap";

    public static IEnumerable<Row> All()
    {
        yield return WordCount("word count, string keys", null).Aims(2);
        yield return new Row(Package, "word count, span keys", new(Package, NumMapSpans), new("Dictionary", DictionarySpans)).At(400_000).Aims(2);
        yield return WordCount("word count, OrdinalIgnoreCase", StringComparer.OrdinalIgnoreCase).Aims(1.5);
        yield return WordCount("word count, a custom comparer", new Custom()).Aims(1.2);
    }

    private static Row WordCount(string work, StringComparer? comparer) =>
        Row.Of(Package, work, (map, size) => map.Count([.. RealText.Words[..size].Select(word => new Word(RealText.Text[word]))]), ClassMaps.NumWords(comparer), Rivals.Words(comparer))
            .At(400_000);

    private static Trial NumMapSpans(int size)
    {
        var counts = new NumMap<string, int>();
        return Batches.Over(RealText.Words[..size], words =>
        {
            var (lookup, text, sum) = (counts.GetAlternateLookup<ReadOnlySpan<char>>(), RealText.Text, 0L);
            foreach (Range word in words)
                sum += lookup.Increment(text.AsSpan(word));

            return sum;
        });
    }

    private static Trial DictionarySpans(int size)
    {
        var counts = new Dictionary<string, int>();
        return Batches.Over(RealText.Words[..size], words =>
        {
            var (lookup, text, sum) = (counts.GetAlternateLookup<ReadOnlySpan<char>>(), RealText.Text, 0L);
            foreach (Range word in words)
                sum += ++CollectionsMarshal.GetValueRefOrAddDefault(lookup, text.AsSpan(word), out _);

            return sum;
        });
    }

    // Neither map can recognise this one and go round it.
    private sealed class Custom : StringComparer
    {
        public override int Compare(string? x, string? y) => string.CompareOrdinal(x, y);

        public override bool Equals(string? x, string? y) => x == y;

        public override int GetHashCode(string obj) => obj.GetHashCode();
    }
}
