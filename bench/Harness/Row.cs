namespace Collections.Family.Bench;

/// <summary>One contender's work at one size, ready to run.</summary>
/// <param name="Operations">How many operations one run does.</param>
/// <param name="Run">Does the work, and gives a checksum that is the same for all contenders of the row.</param>
/// <param name="Bytes">For a row that measures memory and not time: the bytes that the map holds.</param>
public sealed record Trial(int Operations, Func<long> Run, long? Bytes = null);

public sealed record Contender(string Name, Func<int, Trial> Prepare);

/// <summary>A job and its contenders. The first is the package's map, the second its rival, and the rest are shown beside them.</summary>
public sealed record Row(string Package, string Work, params Contender[] Contenders)
{
    public static readonly int[] StandardSizes = [1_000, 100_000, 1_000_000];

    public int[] Sizes { get; init; } = StandardSizes;

    /// <summary>The ratio to the rival that the map must reach, and the one it aims for.</summary>
    public (double Floor, double Aim)? Target { get; init; }

    public bool IsMemory { get; init; }

    public string Id => $"{Package}: {Work}";

    public static Row Of<TKey>(string package, string work, Func<Entrant<TKey>, int, Trial> prepare, params Entrant<TKey>[] entrants) =>
        new(package, work, [.. entrants.Select(entrant => new Contender(entrant.Name, size => prepare(entrant, size)))]);

    /// <summary>Bytes an entry after building from empty, at 20 sizes spread evenly on a log scale.</summary>
    public static Row Memory<TKey>(string package, string work, Func<int, KeySet<TKey>> keys, params Entrant<TKey>[] entrants) =>
        Of(package, work, (entrant, size) => entrant.Bytes(keys(size)), entrants) with
        {
            IsMemory = true,
            Sizes = [.. Enumerable.Range(0, 20).Select(step => (int)Math.Round(1000 * Math.Pow(1000, step / 19.0)))],
        };

    public Row Aims(double floor, double aim) => this with { Target = (floor, aim) };

    public Row At(params int[] sizes) => this with { Sizes = sizes };
}

/// <summary>What was measured: nanoseconds an operation, or bytes an entry, and the bytes allocated by an operation.</summary>
public sealed record Result(string Row, string Contender, int Size, double Cost, double Allocated);
