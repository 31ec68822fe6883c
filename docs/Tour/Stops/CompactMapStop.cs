using System.Text;

namespace Collections.Family.Tour;

internal static class CompactMapStop
{
    public static IEnumerable<string> Visit(Corpus corpus)
    {
        var (spilled, richest, most) = (0, "", 0);
        foreach (string word in corpus.Words)
        {
            // A new map for every word, on the stack. Only a word of more than eight distinct letters allocates.
            var letters = new CompactMap<Rune, int, Inline8<Rune, int>>();
            foreach (Rune letter in word.EnumerateRunes())
                letters.GetValueRefOrAddDefault(letter, out _)++;

            spilled += letters.IsSpilled ? 1 : 0;
            if (letters.Count > most)
                (richest, most) = (word, letters.Count);
        }

        return [$"{corpus.Words.Length:N0} maps, of which {spilled:N0} spilled; '{richest}' has the most distinct letters, {most}"];
    }
}
