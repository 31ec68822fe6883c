namespace Collections.Family.Tour;

internal static class NumMapStop
{
    public static IEnumerable<string> Visit(Corpus corpus)
    {
        // A string is made only the first time that a word is seen.
        var counts = new NumMap<string, long>(StringComparer.OrdinalIgnoreCase);
        var lookup = counts.GetAlternateLookup<ReadOnlySpan<char>>();
        foreach (var word in Corpus.Word().EnumerateMatches(corpus.Text))
            lookup.Increment(corpus.Text.AsSpan(word.Index, word.Length));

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
