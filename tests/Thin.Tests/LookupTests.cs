namespace Collections.Family.Tests;

public sealed class LookupTests
{
    [Fact]
    public void A_lookup_increments_as_its_map_does()
    {
        var map = new ThinMap<string, int>();
        var bytes = map.GetAlternateLookup<ReadOnlySpan<byte>>();
        (bytes.Increment("é"u8), bytes.Increment("é"u8, 4), map.GetAlternateLookup<ReadOnlySpan<char>>().Increment("é", -5)).ShouldBe((1, 5, 0));
        bytes.Increment("most"u8, int.MaxValue);
        Should.Throw<OverflowException>(() => bytes.Increment("most"u8));
        Should.Throw<ArgumentException>(() => bytes.Increment(new byte[] { 0xFF }));
        map.ShouldBe([new("é", 0), new("most", int.MaxValue)], ignoreOrder: true);
    }

    [Fact]
    public void A_sets_lookup_interns()
    {
        var lookup = new ThinSet<string>(StringComparer.OrdinalIgnoreCase).GetAlternateLookup<ReadOnlySpan<byte>>();
        string first = lookup.GetOrAdd("Word"u8);
        lookup.GetOrAdd("WORD"u8).ShouldBeSameAs(first);
        lookup.Set.ShouldHaveSingleItem().ShouldBeSameAs(first);
        first.ShouldBe("Word");
    }
}
