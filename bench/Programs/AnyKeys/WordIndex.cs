namespace Collections.Family.Bench.OnDictionary;

/// <summary>Builds an inverted index of real text, and answers queries from it.</summary>
internal static class WordIndex
{
    public static long Run()
    {
        var pages = new Dictionary<string, List<int>>();
        for (int at = 0; at < 400_000; at++)
        {
            string word = RealText.Text[RealText.Words[at]];
            if (!pages.TryGetValue(word, out var list))
                pages[word] = list = [];

            if (list.Count == 0 || list[^1] != at / 500)
                list.Add(at / 500);
        }

        var dice = new Dice();
        long found = 0;
        for (int query = 0; query < 200_000; query++)
        {
            string word = RealText.Vocabulary[dice.Next(RealText.Vocabulary.Length)];
            found += pages.TryGetValue(query % 4 == 0 ? word + "s" : word, out var list) ? list.Count : 0;
        }

        return found;
    }
}
