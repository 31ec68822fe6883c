using System.CommandLine;
using Collections.Family.Bench;

var packages = new Argument<string[]>("packages") { Description = "The packages to measure; all if none is named." };
var quick = new Option<bool>("--quick") { Description = "Fewer iterations, and sizes that stop at 100,000 entries." };
var programs = new Option<bool>("--programs") { Description = "Only the whole programs." };
var ordinary = new Option<bool>("--ordinary") { Description = "Only enumeration, LINQ and set against set." };
var groups = new Option<string[]>("--group") { Description = "Only this group of rows. It may be given more than once." };
var work = new Option<string>("--work") { Description = "Only the rows whose name contains this text, or the program of this class." };
var reportOnly = new Option<bool>("--report") { Description = "Measures nothing, and writes the report from the stored results." };
var noReport = new Option<bool>("--no-report") { Description = "Prints the ratios, and writes no file." };
var child = new Option<string>("--child") { Hidden = true };
packages.AcceptOnlyFromAmong([.. Catalogue.Rows.Where(row => !row.ComparesAll).Select(row => row.Package).Distinct()]);
groups.AcceptOnlyFromAmong([.. Catalogue.Groups.Select(group => group.Key)]);

var command = new RootCommand("Measures the maps beside their rivals, and writes the figures in README.md and docs.")
{
    packages, programs, ordinary, groups, work, quick, reportOnly, noReport, child,
};
command.SetAction(async (options, _) =>
{
    var selection = new Selection
    {
        Packages = options.GetValue(packages) ?? [],
        Groups = options.GetValue(groups) ?? [],
        Work = options.GetValue(work) ?? "",
        OnlyPrograms = options.GetValue(programs),
        OnlyOrdinary = options.GetValue(ordinary),
    };
    if (options.GetValue(child) is string id)
    {
        Measurement.Print(Catalogue.Rows.Single(row => row.Id == id), selection.Packages, options.GetValue(quick), Turns.Time);
        return 0;
    }

    var rows = selection.Rows();
    if (rows.Count == 0)
    {
        Console.Error.WriteLine("No row passes all of those filters.");
        return 1;
    }

    string root = RootAbove(AppContext.BaseDirectory), file = Path.Combine(root, "bench", "results.json");
    bool writes = !options.GetValue(noReport), measures = !options.GetValue(reportOnly);
    var ledger = Ledger.Read(file).Only(Catalogue.Rows);
    var outcomes = measures ? [] : ledger.Outcomes(rows).ToList();
    var runner = new Runner(root, selection.Packages, options.GetValue(quick));
    foreach (var (index, row) in (measures ? rows : []).Index())
    {
        Console.Write($"[{index + 1}/{rows.Count}] ");
        var results = await runner.Run(row);
        outcomes.Add(new Outcome(row, results));
        Console.WriteLine(string.Join(Environment.NewLine, outcomes[^1].Lines()));
        if (!writes)
            continue;

        // Row by row, so that a run that is stopped keeps what it has measured.
        ledger = ledger.With(Ledger.ThisMachine, results);
        ledger.Write(file);
    }

    Console.WriteLine(string.Join(Environment.NewLine, Floors.Verdict(outcomes)));
    if (writes)
    {
        Page.Write(root, ledger);
        Console.WriteLine("Wrote the figures in README.md and docs.");
    }

    return 0;
});
return await command.Parse(args).InvokeAsync();

static string RootAbove(string folder) =>
    File.Exists(Path.Combine(folder, "Collections.Family.sln")) ? folder
    : RootAbove(Path.GetDirectoryName(folder) ?? throw new DirectoryNotFoundException("The benchmark must be built inside the repository."));
