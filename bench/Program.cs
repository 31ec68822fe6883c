using System.CommandLine;
using Collections.Family.Bench;

var packages = new Argument<string[]>("packages") { Description = "The packages to measure; all if none is named." };
var quick = new Option<bool>("--quick") { Description = "Fewer iterations, and sizes that stop at 100,000 entries." };
var programs = new Option<bool>("--programs") { Description = "Only the whole programs." };
var work = new Option<string>("--work") { Description = "Only the rows whose name contains this text." };
var reportOnly = new Option<bool>("--report") { Description = "Measures nothing, and writes the report from the stored results." };
var child = new Option<string>("--child") { Hidden = true };
packages.AcceptOnlyFromAmong([.. Catalogue.Rows.Where(row => !row.ComparesAll && row.Program is null).Select(row => row.Package).Distinct()]);

var command = new RootCommand("Measures the maps beside their rivals, and writes the figures in README.md and docs.") { packages, programs, quick, work, reportOnly, child };
command.SetAction(async (options, _) =>
{
    string[] named = options.GetValue(packages) ?? [];
    if (options.GetValue(child) is string id)
    {
        Measurement.Print(Catalogue.Rows.Single(row => row.Id == id), named, options.GetValue(quick), Turns.Time);
        return;
    }

    string root = RootAbove(AppContext.BaseDirectory), file = Path.Combine(root, "bench", "results.json");
    var (runner, ledger) = (new Runner(root, named, options.GetValue(quick)), Ledger.Read(file));
    var rows = Catalogue.Rows.Where(row => !options.GetValue(reportOnly) && row.Id.Contains(options.GetValue(work) ?? "")
        && (row.Program is not null || !options.GetValue(programs)) && row.Contenders.Any(contender => row.Includes(contender, named) && (!row.ComparesAll || contender.Package is not null))).ToList();
    foreach (var (index, row) in rows.Index())
    {
        Console.Write($"[{index + 1}/{rows.Count}] ");
        var results = await runner.Run(row);
        Console.WriteLine(string.Join(Environment.NewLine, new Outcome(row, results).Lines()));

        // Row by row, so that a run that is stopped keeps what it has measured.
        (ledger = ledger.With(Ledger.ThisMachine, results)).Write(file);
    }

    Console.WriteLine(string.Join(Environment.NewLine, Floors.Verdict([.. ledger.Outcomes(rows.Count == 0 ? Catalogue.Rows : rows)])));
    Page.Write(root, ledger);
    Console.WriteLine("Wrote the figures in README.md and docs.");
});
return await command.Parse(args).InvokeAsync();

static string RootAbove(string folder) =>
    File.Exists(Path.Combine(folder, "Collections.Family.sln")) ? folder
    : RootAbove(Path.GetDirectoryName(folder) ?? throw new DirectoryNotFoundException("The benchmark must be built inside the repository."));
