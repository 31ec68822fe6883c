namespace Collections.Family.Tests;

public sealed class LookupTests
{
    [Fact]
    public void A_lookup_gets_or_adds_from_either_side()
    {
        var map = new BiMap<string, string>();
        var byLeft = map.GetAlternateLookup<ReadOnlySpan<byte>>();
        var byRight = map.Inverse.GetAlternateLookup<ReadOnlySpan<byte>>();
        (byLeft.GetOrAdd("one"u8, "un"), byRight.GetOrAdd("un"u8, "other"), byRight.GetOrAdd("deux"u8, _ => "two")).ShouldBe(("un", "one", "two"));
        Should.Throw<ArgumentException>(() => byLeft.GetOrAdd("three"u8, "un")).Message.ShouldContain("already belongs");
        map.ShouldBe([new("one", "un"), new("two", "deux")], ignoreOrder: true);
    }
}
