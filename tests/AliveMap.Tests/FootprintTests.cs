namespace Collections.Family.Tests;

// The slow tests are those that run against a Release build.
[Trait("Speed", "Slow")]
public sealed class FootprintTests
{
    [Fact]
    public void A_map_of_string_to_int() =>
        Footprint.OfMap(() => new AliveMap<string, int>())
            .ShouldBeWithin(worstUpTo3: 1.3, meanUpTo32: 1.1, worstUpTo1024: 2.5, meanOfLarger: 1.106);
}
