namespace Collections.Family.Tests;

public sealed class LookupTests
{
    [Fact]
    public void A_lookup_reads_and_moves_to_the_end()
    {
        var map = new AliveMap<string, int> { ["é"] = 1, ["b"] = 2, ["c"] = 3 };
        var bytes = map.GetAlternateLookup<ReadOnlySpan<byte>>();
        (bytes.TryGetAndMoveToEnd("é"u8, out int value), value).ShouldBe((true, 1));
        (bytes.TryGetAndMoveToEnd("d"u8, out value), value, bytes.TryGetAndMoveToEnd(new byte[] { 0xFF }, out _)).ShouldBe((false, 0, false));
        (map.GetAlternateLookup<ReadOnlySpan<char>>().TryGetAndMoveToEnd("b", out value), value).ShouldBe((true, 2));
        map.Keys.ShouldBe(["c", "é", "b"]);
        map.CheckInvariants();
    }

    [Fact]
    public void A_lookup_that_is_no_AliveMaps_cannot_move() =>
        Should.Throw<ArgumentException>(() => default(AliveMap<string, int>.AlternateLookup<long>).TryGetAndMoveToEnd(1L, out _))
            .Message.ShouldContain("AliveMap");
}
