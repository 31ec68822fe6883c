namespace Collections.Family.Bench;

/// <summary>One contender's work at one size, ready to run.</summary>
/// <param name="Operations">How many operations one run does.</param>
/// <param name="Run">Does the work, and gives a checksum that is the same for all contenders of the row.</param>
/// <param name="Bytes">For a row that measures memory and not time: the bytes that the map holds.</param>
public sealed record Trial(int Operations, Func<long> Run, long? Bytes = null);

public sealed record Contender(string Name, Func<int, Trial> Prepare)
{
    /// <summary>In a row that compares maps, the package that this contender stands for. Rivals have none.</summary>
    public string? Package { get; init; }

    public int MaxSize { get; init; } = int.MaxValue;
}

public enum Runtime
{
    Jit,
    WithoutAvx2,
    NativeAot,

    /// <summary>A whole program, timed once the JIT has had half a second.</summary>
    WarmProcess,

    /// <summary>A whole program's first run in its process.</summary>
    FreshProcess,

    /// <summary>One kind of work in a suite, with each contender and size in a process of its own.</summary>
    Suite,
}

/// <summary>A job and its contenders. The first is the package's map, the second its rival, and the rest are shown beside them.</summary>
public sealed record Row(string Package, string Work, params Contender[] Contenders)
{
    /// <summary>Stand in for the package in the rows that compare all maps.</summary>
    public const string Matrix = "Matrix", Patterns = "Patterns", Programs = "Programs",
        EveryMap = "Every class map", Ordinary = "Ordinary work";

    public int[] Sizes { get; init; } = [1_000, 100_000, 1_000_000];

    /// <summary>The ratio to the rival that the map must reach, for a row that is not in floors.json.</summary>
    public double? Floor { get; init; }

    /// <summary>The ratio to the rival that the map aims for.</summary>
    public double? Aim { get; init; }

    public bool IsMemory { get; init; }

    public Runtime Runtime { get; init; }

    /// <summary>For a whole program or a suite, its class in bench/Programs.</summary>
    public string? Program { get; init; }

    /// <summary>For a suite, the index of this row's work among its kinds.</summary>
    public int Kind { get; init; }

    public string Id => $"{Package}: {Work}";

    public bool ComparesAll => Package is Matrix or Patterns or Programs or EveryMap or Ordinary;

    public string Rival => Contenders[1].Name;

    public static Row Of<TKey>(string package, string work, Func<Entrant<TKey>, int, Trial> prepare, params Entrant<TKey>[] entrants) =>
        new(package, work, [.. entrants.Select(entrant => new Contender(entrant.Name, size => prepare(entrant, size)) { Package = entrant.Package, MaxSize = entrant.MaxSize })]);

    /// <summary>Bytes an entry after building from empty, at 20 sizes spread evenly on a log scale.</summary>
    public static Row Memory<TKey>(string package, string work, Func<int, KeySet<TKey>> keys, params Entrant<TKey>[] entrants) =>
        Of(package, work, (entrant, size) => entrant.Bytes(keys(size)), entrants) with
        {
            IsMemory = true,
            Sizes = [.. Enumerable.Range(0, 20).Select(step => (int)Math.Round(1000 * Math.Pow(1000, step / 19.0)))],
        };

    public Row Aims(double aim) => this with { Aim = aim };

    public Row Aims(double floor, double aim) => this with { Floor = floor, Aim = aim };

    public Row At(params int[] sizes) => this with { Sizes = sizes };

    /// <summary>This row with only the contenders that a run for these packages measures.</summary>
    public Row For(string[] packages) => this with { Contenders = [.. Contenders.Where(contender => Includes(contender, packages))] };

    /// <summary>Whether a run for these packages, or for all if there are none, measures this contender.</summary>
    public bool Includes(Contender contender, string[] packages) =>
        packages.Length == 0 || (ComparesAll ? contender.Package is null || packages.Contains(contender.Package) : packages.Contains(Package));
}

/// <summary>
/// What was measured: nanoseconds an operation or bytes an entry, the same for the rival in the same run, the spread of their
/// ratio (see <see cref="Schedule.Spread"/>), and the bytes that an operation allocates.
/// </summary>
public sealed record Result(string Row, string Contender, int Size, double Cost, double RivalCost, double Spread, double Allocated, bool Quick);
