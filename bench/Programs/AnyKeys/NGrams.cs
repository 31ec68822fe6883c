namespace Collections.Family.Bench.OnDictionary;

/// <summary>Learns which word follows each pair of words in real text, and scores the text by that model.</summary>
internal static class NGrams
{
    public static long Run()
    {
        string[] words = [.. RealText.Words[..150_000].Select(word => RealText.Text[word])];
        var model = new Dictionary<string, Dictionary<string, int>>();
        for (int at = 2; at < words.Length; at++)
        {
            string context = words[at - 2] + " " + words[at - 1];
            if (!model.TryGetValue(context, out var followers))
                model[context] = followers = [];

            followers[words[at]] = followers.TryGetValue(words[at], out int count) ? count + 1 : 1;
        }

        long score = 0;
        for (int at = 2; at < words.Length; at++)
            score += model[words[at - 2] + " " + words[at - 1]][words[at]];

        foreach (var followers in model.Values)
            score += followers.Values.Max();

        return score;
    }
}
