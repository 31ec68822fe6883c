using System.Text;

namespace Collections.Family.Tour;

internal static class ThinStop
{
    public static IEnumerable<string> Visit(Corpus corpus)
    {
        var pairs = new ThinMap<(Rune First, Rune Second), long>();
        foreach (string word in corpus.Words)
        {
            Rune[] letters = [.. word.EnumerateRunes()];
            for (int i = 1; i < letters.Length; i++)
                pairs.GetValueRefOrAddDefault((letters[i - 1], letters[i]), out _)++;
        }

        yield return $"{pairs.Count:N0} distinct pairs";
        yield return Show.Top(pairs.Select(pair => ($"{pair.Key.First}{pair.Key.Second}", pair.Value)));
    }
}
