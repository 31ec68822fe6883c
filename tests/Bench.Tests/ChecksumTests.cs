using Collections.Family.Bench;

namespace Collections.Family.Tests;

public sealed class ChecksumTests
{
    public static TheoryData<string> Rows => [.. Catalogue.Rows.Where(row => row.Runtime is not (Runtime.NativeAot or Runtime.WithoutAvx2)).Select(row => row.Id)];

    [Fact]
    public void Each_headline_of_the_README_is_a_row() => Readme.Headlines.Select(line => $"{line.Package}: {line.Work}").ShouldBeSubsetOf(Catalogue.Rows.Select(row => row.Id));

    [Theory]
    [Trait("Speed", "Slow")]
    [MemberData(nameof(Rows))]
    public void Every_contender_gives_the_rivals_checksum(string id)
    {
        var row = Catalogue.Rows.Single(row => row.Id == id);
        var trials = row.Contenders.Select(contender => contender.Prepare(Math.Min(row.Sizes[0], 500))).ToList();
        for (int run = 0; run < 2; run++)
            trials.Select(trial => (trial.Operations, trial.Run())).Distinct().ShouldHaveSingleItem();
    }
}
