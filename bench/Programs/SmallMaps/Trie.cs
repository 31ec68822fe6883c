namespace Collections.Family.Bench.OnDictionary;

/// <summary>Builds a trie of made-up words, and completes prefixes from it. Most nodes have one child, and the leaves have none.</summary>
internal static class Trie
{
    private const string Letters = "etaoinshrdlu";

    public static long Run()
    {
        var dice = new Dice();
        var root = new Node();
        for (int word = 0; word < 25_000; word++)
            Insert(root, Word(dice, 3 + dice.Next(7)));

        long completions = 0;
        for (int query = 0; query < 60_000; query++)
        {
            if (Find(root, Word(dice, 5 + dice.Next(3))) is { } node)
                completions += CountWords(node);
        }

        return completions + CountWords(root);
    }

    private static string Word(Dice dice, int length)
    {
        char[] letters = new char[length];
        for (int at = 0; at < length; at++)
            letters[at] = Letters[dice.Skewed(Letters.Length)];

        return new string(letters);
    }

    private static void Insert(Node node, string word)
    {
        foreach (char letter in word)
        {
            if (!node.Children.TryGetValue(letter, out var child))
            {
                child = new Node();
                node.Children.Add(letter, child);
            }

            node = child;
        }

        node.EndsWord = true;
    }

    private static Node? Find(Node node, string prefix)
    {
        foreach (char letter in prefix)
        {
            if (!node.Children.TryGetValue(letter, out var child))
                return null;

            node = child;
        }

        return node;
    }

    private static int CountWords(Node node)
    {
        int words = node.EndsWord ? 1 : 0;
        foreach (var child in node.Children.Values)
            words += CountWords(child);

        return words;
    }

    private sealed class Node
    {
        public Dictionary<char, Node> Children { get; } = new();

        public bool EndsWord { get; set; }
    }
}
