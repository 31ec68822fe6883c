namespace Collections.Family.Tour;

internal static class AtomicTlsMapStop
{
    private const int Workers = 4;

    public static IEnumerable<string> Visit(Corpus corpus)
    {
        using var letters = new AtomicTlsMap<long>(Workers);
        var threads = Enumerable.Range(0, Workers).Select(first => new Thread(() =>
        {
            for (int i = first; i < corpus.Words.Length; i += Workers)
            {
                using var own = letters.GetOrAdd(static () => 0);
                own.Value += corpus.Words[i].Length;
            }
        })).ToList();
        threads.ForEach(thread => thread.Start());
        threads.ForEach(thread => thread.Join());

        return [$"{string.Join(" + ", letters.Values.Order().Select(count => $"{count:N0}"))} = {letters.Values.Sum():N0} letters"];
    }
}
