namespace Collections.Family.Tour;

internal static class BiMapStop
{
    public static IEnumerable<string> Visit(Corpus corpus)
    {
        var vocabulary = new BiMap<string, int>();
        int[] ids = [.. corpus.Words.Select(word => vocabulary.GetOrAdd(word, vocabulary.Count))];
        int[] sample = [.. ids.Skip(ids.Length / 2).Take(10)];

        yield return $"{vocabulary.Count:N0} words; from the middle of the text: {string.Join(' ', sample)}";
        yield return "and back through the inverse: " + string.Join(' ', sample.Select(id => vocabulary.Inverse[id]));
    }
}
