namespace Collections.Family.Tests;

// The slow tests are those that run against a Release build.
[Trait("Speed", "Slow")]
public sealed class FootprintTests
{
    [Fact]
    public void A_map_of_int_to_int() =>
        Footprint.OfMap(() => new NumMap<int, int>())
            .ShouldBeWithin(worstUpTo3: 1.17, meanUpTo32: 1.1, worstUpTo1024: 2.5, meanOfLarger: 1.122);
}
