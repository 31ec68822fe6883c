using System.CommandLine;
using Collections.Family.Bench;

var packages = new Argument<string[]>("packages") { Description = "The packages to measure; all if none is named." };
var work = new Option<string>("--work") { Description = "Only rows whose work contains this text." };
var quick = new Option<bool>("--quick") { Description = "Fewer and shorter iterations." };
var child = new Option<string>("--child") { Hidden = true };
packages.AcceptOnlyFromAmong([.. Catalogue.Rows.Select(row => row.Package).Distinct()]);

var command = new RootCommand("Measures the maps beside their rivals.") { packages, work, quick, child };
command.SetAction(options =>
{
    if (options.GetValue(child) is string id)
    {
        Runner.AsChild(Catalogue.Rows.Single(row => row.Id == id), options.GetValue(quick));
        return;
    }

    string[] named = options.GetValue(packages) ?? [];
    var rows = Catalogue.Rows.Where(row => (named.Length == 0 || named.Contains(row.Package)) && row.Work.Contains(options.GetValue(work) ?? "")).ToList();
    foreach (var (index, row) in rows.Index())
    {
        Console.Write($"[{index + 1}/{rows.Count}] ");
        Console.WriteLine(string.Join(Environment.NewLine, new Outcome(row, Runner.InChildProcess(row, options.GetValue(quick))).Lines()));
    }
});
return command.Parse(args).Invoke();
