namespace Collections.Family.Tour;

internal static class LinearMapStop
{
    public static IEnumerable<string> Visit(Corpus corpus)
    {
        // A text has few marks, and one vector compare tests sixteen of them.
        var marks = new LinearMap<char, int>();
        foreach (char mark in corpus.Text.Where(char.IsPunctuation))
            marks.GetValueRefOrAddDefault(mark, out _)++;

        yield return $"{marks.Count} marks: {marks.KeySpan}";
        yield return Show.Top(marks.Select(pair => ($"'{pair.Key}'", (long)pair.Value)));
    }
}
