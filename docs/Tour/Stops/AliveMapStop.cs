namespace Collections.Family.Tour;

internal static class AliveMapStop
{
    public static IEnumerable<string> Visit(Corpus corpus)
    {
        for (int size = 10; size <= 1000; size *= 10)
        {
            var (cache, hits) = (new AliveMap<string, int>(), 0);
            foreach (string word in corpus.Words)
            {
                if (cache.TryGetAndMoveToEnd(word, out _))
                    hits++;
                else if (cache.TryAdd(word, word.Length) && cache.Count > size)
                    cache.TryRemoveFirst(out _, out _);
            }

            yield return $"{size,4} words: {100.0 * hits / corpus.Words.Length:F1}% hits; next to go is '{cache.First.Key}'";
        }
    }
}
