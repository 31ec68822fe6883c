namespace Collections.Family.Bench.OnDictionary;

/// <summary>Tells whether a word can be spelt from a rack of tiles, by counting the letters of each in a short-lived map.</summary>
internal static class Racks
{
    private const string Tiles = "eatoinsrlduhcm";

    public static long Run()
    {
        var dice = new Dice();
        long score = 0;
        for (int turn = 0; turn < 70_000; turn++)
        {
            var rack = CountLetters(Draw(dice, 7 + dice.Next(6)));
            var word = CountLetters(Draw(dice, 2 + dice.Next(5)));
            if (word.All(letter => rack.TryGetValue(letter.Key, out int held) && held >= letter.Value))
                score += word.Count + rack.Values.Max();
        }

        return score;
    }

    private static string Draw(Dice dice, int length)
    {
        char[] letters = new char[length];
        for (int at = 0; at < length; at++)
            letters[at] = Tiles[dice.Skewed(Tiles.Length)];

        return new string(letters);
    }

    private static Dictionary<char, int> CountLetters(string text)
    {
        var counts = new Dictionary<char, int>();
        foreach (char letter in text)
        {
            counts.TryGetValue(letter, out int count);
            counts[letter] = count + 1;
        }

        return counts;
    }
}
