namespace Collections.Family.Tour;

internal static class MediumStop
{
    public static IEnumerable<string> Visit(Corpus corpus)
    {
        // A word leads to each word that follows it somewhere in the text.
        string[] names = [.. corpus.Words.Distinct()];
        var ids = names.Index().ToDictionary(word => word.Item, word => word.Index);
        var next = corpus.Words.Zip(corpus.Words.Skip(1)).Distinct().ToLookup(pair => ids[pair.First], pair => ids[pair.Second]);

        // One table serves every search, and forgets the last one in O(1).
        var cameFrom = new MediumSizeHashTable<int, int>(names.Length);
        for (int search = 1; search <= 3; search++)
        {
            int from = names.Length * search / 8, to = names.Length * (search + 4) / 8;
            cameFrom.Clear();
            cameFrom.Add(from, -1);
            for (var queue = new Queue<int>([from]); !cameFrom.ContainsKey(to) && queue.TryDequeue(out int word);)
            {
                foreach (int follower in next[word].Where(follower => cameFrom.TryAdd(follower, word)))
                    queue.Enqueue(follower);
            }

            // Words are numbered by first appearance, so the text itself is one path from the lower to the higher.
            var path = new Stack<string>();
            for (int word = to; word >= 0; word = cameFrom[word])
                path.Push(names[word]);

            yield return $"{string.Join(" > ", path)} ({cameFrom.Count:N0} words reached)";
        }
    }
}
