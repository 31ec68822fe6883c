namespace Collections.Family.Tour;

internal static class TypeStoreStop
{
    public static IEnumerable<string> Visit(Corpus corpus)
    {
        var shared = new TypeStore();
        shared.Set(new Settings(LongWord: 10));
        shared.Set(default(LongWords));
        Parallel.ForEach(corpus.Words, word =>
        {
            if (word.Length >= shared.Get<Settings>().LongWord)
                shared.Update((ref LongWords seen) => { seen = new(seen.Count + 1, seen.Letters + word.Length); });
        });

        var reports = new TraitTypeMap<string>();
        reports.Set<object, LongWords>("long", shared.Get<LongWords>());
        return [$"{shared.Get<Settings>()}, {reports.WithTrait("long", (object report) => report.ToString())}"];
    }

    private sealed record Settings(int LongWord);

    private readonly record struct LongWords(int Count, long Letters);
}
