using System.Text;

namespace Collections.Family.Tour;

internal static class SetsStop
{
    public static IEnumerable<string> Thin(Corpus corpus)
    {
        var firstHalf = new ThinSet<string>(corpus.Words.Take(corpus.Words.Length / 2));
        var secondHalf = new ThinSet<string>(corpus.Words.Skip(corpus.Words.Length / 2));
        yield return $"{firstHalf.Count:N0} different words in the first half, and {secondHalf.Count:N0} in the second";
        firstHalf.IntersectWith(secondHalf);
        yield return $"{firstHalf.Count:N0} in both";
    }

    public static IEnumerable<string> Alive(Corpus corpus)
    {
        // A word that comes again moves to the end, so the set ends with the latest words and no repeats.
        var recent = new AliveSet<string>();
        foreach (string word in corpus.Words)
        {
            if (!recent.Add(word))
                recent.MoveToEnd(word);
        }

        yield return string.Join(' ', recent.TakeLast(8));
    }

    public static IEnumerable<string> Linear(Corpus corpus)
    {
        var digits = new LinearSet<char>(corpus.Text.Where(char.IsAsciiDigit));
        yield return $"{digits.Count} digits: {string.Concat(digits)}";
    }

    public static IEnumerable<string> Medium(Corpus corpus)
    {
        // One scratch set serves every word, since clearing it costs nothing.
        var seen = new MediumSizeHashSet<Rune>();
        var (longest, most) = ("", 0);
        foreach (string word in corpus.Words)
        {
            seen.Clear();
            if (word.EnumerateRunes().All(seen.TryAdd) && seen.Count > most)
                (longest, most) = (word, seen.Count);
        }

        yield return $"{most} letters: {longest}";
    }
}
