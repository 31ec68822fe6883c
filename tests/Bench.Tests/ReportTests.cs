using Collections.Family.Bench;

namespace Collections.Family.Tests;

public sealed class ReportTests : IDisposable
{
    private const string Marked = "<!-- The benchmark writes this: {0}. -->\n<!-- It writes up to here. -->\n";

    private readonly string _root = Directory.CreateTempSubdirectory().FullName;

    public ReportTests()
    {
        Directory.CreateDirectory(PathOf("docs"));
        File.WriteAllText(PathOf("README.md"), Marked.Replace("{0}", "whole programs") + Marked.Replace("{0}", "the packages"));
        File.WriteAllText(PathOf("docs/benchmarks.md"), Marked.Replace("{0}", "the figures"));
        File.WriteAllText(PathOf("docs/benchmarks-matrix.md"), Marked.Replace("{0}", "the figures"));
    }

    public static TheoryData<string> Groups => [.. Catalogue.Groups.Select(group => group.Key)];

    public void Dispose() => Directory.Delete(_root, recursive: true);

    [Fact]
    public void A_partial_run_replaces_its_own_results_and_keeps_the_others()
    {
        var full = new Ledger([]).With("A", Measure(new(), ratio: 2));
        var ledger = Stored(full.With("A", Measure(new() { Work = "Trie" }, ratio: 3)));

        ledger.Results.Count().ShouldBe(full.Results.Count());
        foreach (var outcome in ledger.Outcomes(Catalogue.Rows.Where(row => !row.IsMemory)))
            outcome.Ratio(outcome.Subject).ShouldBe(outcome.Row.Program == "Trie" ? 3 : 2, 1e-9, outcome.Row.Id);
    }

    [Fact]
    public void A_partial_run_on_another_machine_keeps_the_other_figures_and_names_both()
    {
        var ledger = new Ledger([]).With("A", Measure(new(), ratio: 2)).With("B", Measure(new() { Groups = ["small-maps"] }, ratio: 3));
        Page.Write(_root, Stored(ledger));

        Read("README.md").ShouldContain("| Many small maps (8 programs) | **3.00**");
        Read("README.md").ShouldContain("| Many small maps, in a fresh process (8 programs) | **2.00**");
        Read("docs/benchmarks.md").ShouldContain("Measured on A. Some rows were measured on B.");
    }

    [Fact]
    public void A_full_run_on_another_machine_leaves_nothing_of_the_first() =>
        Page.MeasuredOn(new Ledger([]).With("A", Measure(new(), ratio: 2)).With("B", Measure(new(), ratio: 3))).ShouldBe("Measured on B.");

    [Fact]
    public void The_results_of_a_row_that_is_gone_are_dropped()
    {
        var measured = Measure(new() { Work = "Trie" }, ratio: 2);
        new Ledger([]).With("A", [.. measured, measured[0] with { Row = "Thin: gone" }]).Only(Catalogue.Rows).Results.ShouldBe(measured);
    }

    [Theory]
    [MemberData(nameof(Groups))]
    public void A_group_has_a_mean_only_when_all_of_its_rows_are_measured(string key)
    {
        var group = Catalogue.Groups.Single(group => group.Key == key);
        var outcomes = new Ledger([]).With("A", Measure(new() { Groups = [key] }, ratio: 2)).Outcomes(Catalogue.Rows).ToList();

        outcomes.Select(outcome => outcome.Row).ShouldBe(group.Rows);
        Summary.Of(group, group.Maps[0], outcomes)!.Mean.ShouldBe(2, 1e-9);
        Summary.Of(group, group.Maps[0], outcomes[1..]).ShouldBeNull();
    }

    [Theory]
    [InlineData("Thin")]
    [InlineData("AliveMap")]
    [InlineData("Mule")]
    public void One_package_alone_gives_a_report(string package)
    {
        var ledger = new Ledger([]).With("A", Measure(new() { Packages = [package] }, ratio: 2));
        Page.Write(_root, ledger);

        Read("README.md").Split('\n').Where(line => line.Contains("2.0 ×")).ShouldHaveSingleItem().ShouldStartWith($"| [{package}]");
        ledger.Outcomes(Catalogue.Rows).ShouldAllBe(outcome => outcome.Lines().Count() >= 3);
    }

    [Fact]
    public void The_verdict_holds_both_the_mean_and_the_worst_row_to_their_floors()
    {
        var good = new Ledger([]).With("A", Measure(new() { Groups = ["small-maps"] }, ratio: 2));
        string Verdict(Ledger ledger) => Floors.Verdict([.. ledger.Outcomes(Catalogue.Rows)]).Last();

        Verdict(good).ShouldBe("No floor was missed.");
        Verdict(good.With("A", Measure(new() { Groups = ["small-maps"] }, ratio: 1))).ShouldContain("geometric mean on ThinMap 1.00");
        Verdict(good.With("A", Measure(new() { Work = "Trie" }, ratio: 0.5))).ShouldContain("ThinMap 0.50, floor 0.95");
    }

    [Fact]
    public void The_README_shows_a_package_s_worst_loss_beside_its_job()
    {
        var ledger = new Ledger([]).With("A", Measure(new() { Packages = ["AtomicTlsMap"] }, ratio: 2));
        Page.Write(_root, ledger.With("A", Measure(new() { Work = "get through a reference" }, ratio: 0.5)));

        Read("README.md").ShouldContain("counting on 2 threads | 0.5 × `ConcurrentDictionary`: get through a reference |");
    }

    [Fact]
    public void Every_stored_floor_is_for_a_map_in_a_row_that_states_none()
    {
        var rows = Catalogue.Rows.Where(row => row.Floor is null);
        var known = rows.SelectMany(row => row.Contenders.Select(contender => (row.Id, contender.Name)));

        Floors.Stored.SelectMany(row => row.Value.Keys.Select(map => (row.Key, map))).ShouldBeSubsetOf(known);
        rows.Where(row => row.Aim is not null).Select(row => row.Id).ShouldBeSubsetOf(Floors.Stored.Keys);
    }

    [Fact]
    public void The_verdict_holds_a_row_to_its_stored_floor()
    {
        var slow = new Ledger([]).With("A", Measure(new() { Work = "Thin: string hits" }, ratio: 0.5));

        Floors.Verdict([.. slow.Outcomes(Catalogue.Rows)]).Last().ShouldContain("Thin: string hits: ThinMap 0.50");
    }

    // Results in which every map has the same ratio to its rival.
    private static List<Result> Measure(Selection selection, double ratio) =>
    [
        .. from row in selection.Rows()
           from contender in row.For(selection.Packages).Contenders
           from size in row.Sizes
           select new Result(row.Id, contender.Name, size, contender.Name == row.Rival ? ratio : 1, ratio, 0, 0, Quick: false),
    ];

    private Ledger Stored(Ledger ledger)
    {
        ledger.Write(PathOf("results.json"));
        return Ledger.Read(PathOf("results.json"));
    }

    private string PathOf(string file) => Path.Combine(_root, file);

    private string Read(string file) => File.ReadAllText(PathOf(file));
}
