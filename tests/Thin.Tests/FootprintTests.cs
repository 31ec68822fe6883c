namespace Collections.Family.Tests;

// The slow tests are those that run against a Release build.
[Trait("Speed", "Slow")]
public sealed class FootprintTests
{
    [Fact]
    public void An_empty_map_is_smaller_than_an_empty_Dictionary()
    {
        object[] kept = [new ThinMap<string, int>(), new Dictionary<string, int>()];

        Memory.AllocatedBy(() => kept[0] = new ThinMap<string, int>())
            .ShouldBeLessThan(Memory.AllocatedBy(() => kept[1] = new Dictionary<string, int>()));
    }

    [Fact]
    public void A_map_of_int_to_int() =>
        Footprint.OfMap(() => new ThinMap<int, int>())
            .ShouldBeWithin(worstUpTo3: 1.1, meanUpTo32: 0.9, worstUpTo1024: 2.5, meanOfLarger: 0.618);

    [Fact]
    public void A_map_of_string_to_int() =>
        Footprint.OfMap(() => new ThinMap<string, int>())
            .ShouldBeWithin(worstUpTo3: 1.1, meanUpTo32: 1.05, worstUpTo1024: 2.5, meanOfLarger: 1.106);

    [Fact]
    public void A_map_of_long_to_Guid() =>
        Footprint.OfMap(() => new ThinMap<long, Guid>())
            .ShouldBeWithin(worstUpTo3: 1.25, meanUpTo32: 1.1, worstUpTo1024: 2.5, meanOfLarger: 0.997);

    [Fact]
    public void A_set_of_strings() =>
        Footprint.OfSet(() => new ThinSet<string>())
            .ShouldBeWithin(worstUpTo3: 1.25, meanUpTo32: 1.1, worstUpTo1024: 2.5, meanOfLarger: 1.137);
}
