namespace Collections.Family.Tour;

/// <summary>Reads the text and takes it past each map.</summary>
internal static class Guide
{
    private static readonly (string Title, Func<Corpus, IEnumerable<string>> Visit)[] Stops =
    [
        ("ThinMap: the commonest letter pairs", ThinStop.Visit),
        ("MuleMap: a histogram of the bytes", MuleStop.Visit),
        ("MediumSizeHashTable: shortest paths between words", MediumStop.Visit),
        ("NumMap: word counts", NumMapStop.Visit),
        ("AliveMap: an LRU cache of words", AliveMapStop.Visit),
        ("BiMap: a vocabulary of words and ids", BiMapStop.Visit),
        ("LinearMap: the punctuation, in order of appearance", LinearMapStop.Visit),
        ("TinyMap: word lengths, in order", TinyMapStop.Visit),
        ("CompactMap: the letters of each word", CompactMapStop.Visit),
        ("AtomicTlsMap: a counter for each thread", AtomicTlsMapStop.Visit),
        ("TypedMap: an index with two kinds of key", TypedMapStop.Visit),
        ("PolyMap: facts of mixed types", PolyMapStop.Visit),
        ("TypeStore: state shared by type", TypeStoreStop.Visit),
        ("ThinSet: the words that both halves use", SetsStop.Thin),
        ("AliveSet: the last different words", SetsStop.Alive),
        ("LinearSet: the digits, in order of appearance", SetsStop.Linear),
        ("MediumSizeHashSet: the longest word that repeats no letter", SetsStop.Medium),
    ];

    public static int Run(string[] args, TextWriter output, TextWriter error)
    {
        if (args is ["-h" or "--help"])
        {
            output.WriteLine("Usage: dotnet run -c Release --project docs/Tour [-- FILE...]");
            output.WriteLine("Puts each map to work on the files (UTF-8, or UTF-16 with a byte-order mark), or on this project's docs.");
            return 0;
        }

        Corpus corpus;
        try
        {
            corpus = Corpus.Read(args.Length > 0 ? args : OwnDocs());
        }
        catch (InvalidDataException unreadable)
        {
            error.WriteLine(unreadable.Message);
            return 1;
        }

        output.WriteLine($"Read {corpus.Words.Length:N0} words.");
        foreach (var (title, visit) in Stops)
        {
            output.WriteLine();
            output.WriteLine(title);
            foreach (string line in visit(corpus))
                output.WriteLine("  " + line);
        }

        return 0;
    }

    private static IEnumerable<string> OwnDocs() =>
        Directory.EnumerateFiles(Path.Combine(AppContext.BaseDirectory, "text"), "*.md", SearchOption.AllDirectories).Order(StringComparer.Ordinal);
}
