using System.Text;

namespace Collections.Family.Tour;

internal static class TypedMapStop
{
    public static IEnumerable<string> Visit(Corpus corpus)
    {
        // Both keys hold a letter, but they are different keys, and the compiler knows each one's value type.
        var index = new TypedMap();
        foreach (string word in corpus.Words)
        {
            var initial = Rune.GetRuneAt(word, 0);
            index.GetValueRefOrAddDefault<WordsWith, int>(new(initial), out _)++;
            if (!index.TryGetValue(new LongestWith(initial), out string? longest) || word.Length > longest.Length)
                index.Set(new LongestWith(initial), word);
        }

        return corpus.Words.Select(word => Rune.GetRuneAt(word, 0)).Distinct().Take(3)
            .Select(letter => $"words in '{letter}': {index.Get(new WordsWith(letter)):N0}, the longest '{index.Get(new LongestWith(letter))}'");
    }

    private readonly record struct WordsWith(Rune Initial) : ITypedKey<int>;

    private readonly record struct LongestWith(Rune Initial) : ITypedKey<string>;
}
