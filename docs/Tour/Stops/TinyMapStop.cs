namespace Collections.Family.Tour;

internal static class TinyMapStop
{
    public static IEnumerable<string> Visit(Corpus corpus)
    {
        // The keys are the lower bounds of the classes, and a floor lookup finds a word's class.
        var classes = new TinyMap<int, int, Inline8<int, int>> { [12] = 0, [8] = 0, [5] = 0, [3] = 0, [1] = 0 };
        foreach (string word in corpus.Words)
        {
            if (classes.TryGetFloor(word.EnumerateRunes().Count(), out int bound, out int count))
                classes[bound] = count + 1;
        }

        return ["letters from " + string.Join(", ", classes.Select(pair => $"{pair.Key}: {pair.Value:N0}"))];
    }
}
