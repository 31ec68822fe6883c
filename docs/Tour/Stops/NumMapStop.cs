namespace Collections.Family.Tour;

internal static class NumMapStop
{
    public static IEnumerable<string> Visit(Corpus corpus)
    {
        // The words are counted straight from the bytes. A string is made only the first time that a word is seen.
        var counts = new NumMap<string, long>(StringComparer.OrdinalIgnoreCase);
        var lookup = counts.GetAlternateLookup<ReadOnlySpan<byte>>();
        foreach (byte[] file in corpus.Files)
        {
            foreach (ReadOnlySpan<byte> word in new Utf8Words(file))
                lookup.Increment(word);
        }

        var firstHalf = new NumMap<string, long>(counts.Comparer);
        firstHalf.IncrementAll(corpus.Words.AsSpan(0, corpus.Words.Length / 2));
        return
        [
            $"{counts.Count:N0} distinct words of {counts.Total:N0}",
            Show.Top(counts.MostCommon(8).Select(pair => (pair.Key, pair.Value))),
            "gaining most in the second half: " + Show.Top((counts - (2 * firstHalf)).Select(pair => (pair.Key, pair.Value)), 5),
        ];
    }
}
