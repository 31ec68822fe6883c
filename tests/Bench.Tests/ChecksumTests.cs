using Collections.Family.Bench;

namespace Collections.Family.Tests;

public sealed class ChecksumTests
{
    public static TheoryData<string> Rows => [.. Catalogue.Rows.Where(row => row.Runtime is not (Runtime.NativeAot or Runtime.WithoutAvx2)).Select(row => row.Id)];

    [Theory]
    [MemberData(nameof(Rows))]
    public void Every_contender_gives_the_rivals_checksum(string id)
    {
        var row = Catalogue.Rows.Single(row => row.Id == id);
        var trials = row.Contenders.Select(contender => contender.Prepare(Math.Min(row.Sizes[0], 500))).ToList();
        for (int run = 0; run < 2; run++)
            trials.Select(trial => (trial.Operations, trial.Run())).Distinct().ShouldHaveSingleItem();
    }
}
