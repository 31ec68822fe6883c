namespace Collections.Family.Tour;

internal static class PolyMapStop
{
    public static IEnumerable<string> Visit(Corpus corpus)
    {
        var facts = new PolyMap<string>();
        facts.Set("words", corpus.Words.Length);
        facts.Set("mean length", Math.Round(corpus.Words.Average(word => word.Length), 2));
        facts.Set("longest", corpus.Words.MaxBy(word => word.Length));
        facts.Set("reading time", TimeSpan.FromSeconds(facts.Get<int>("words") / 4));

        yield return string.Join("; ", facts.Select(fact => $"{fact.Key}: {fact.Value}"));
        yield return $"{facts.DataSize} bytes of packed values, and no boxes";
    }
}
