namespace Collections.Family.Bench;

/// <summary>The rows that a command line asks for. A row must pass every filter that is given.</summary>
public sealed record Selection
{
    public string[] Packages { get; init; } = [];

    public string[] Groups { get; init; } = [];

    /// <summary>Part of a row's name, or the whole name of its program's class.</summary>
    public string Work { get; init; } = "";

    public bool OnlyPrograms { get; init; }

    /// <summary>With <see cref="OnlyPrograms"/>, both sections are kept.</summary>
    public bool OnlyOrdinary { get; init; }

    public List<Row> Rows() => [.. Catalogue.Rows.Where(row => HasPackage(row) && HasGroup(row) && HasWork(row) && HasSection(row))];

    private bool HasPackage(Row row) =>
        row.Contenders.Any(contender => contender.Name != row.Rival && row.Includes(contender, Packages)
            && (!row.ComparesAll || contender.Package is not null));

    private bool HasGroup(Row row) => Groups.Length == 0 || Groups.Contains(Catalogue.GroupOf(row)?.Key);

    private bool HasWork(Row row) => row.Id.Contains(Work) || row.Program == Work;

    private bool HasSection(Row row) => row.Package switch
    {
        Row.Programs when OnlyPrograms => true,
        Row.Ordinary when OnlyOrdinary => true,
        _ => !OnlyPrograms && !OnlyOrdinary,
    };
}
