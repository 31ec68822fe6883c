namespace Collections.Family.Tour;

internal static class ThinStop
{
    public static IEnumerable<string> Visit(Corpus corpus)
    {
        var pairs = new ThinMap<(char First, char Second), long>();
        foreach (string word in corpus.Words)
        {
            for (int i = 1; i < word.Length; i++)
                pairs.GetValueRefOrAddDefault((word[i - 1], word[i]), out _)++;
        }

        yield return $"{pairs.Count:N0} distinct pairs";
        yield return Show.Top(pairs.Select(pair => ($"{pair.Key.First}{pair.Key.Second}", pair.Value)));
    }
}
