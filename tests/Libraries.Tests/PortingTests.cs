namespace Collections.Family.Tests;

/// <summary>Differences from the Rust crates that the manual states.</summary>
public sealed class PortingTests
{
    [Fact]
    public void Trimming_below_the_count_throws_and_keeps_the_entries()
    {
        var map = new ThinMap<int, int> { [1] = 1, [2] = 2 };

        Should.Throw<ArgumentOutOfRangeException>(() => map.TrimExcess(1));
        map.Count.ShouldBe(2);
    }

    [Fact]
    public void A_store_shares_a_class_value()
    {
        var (store, list) = (new TypeStore(), new List<int>());
        store.Set(list);

        store.Get<List<int>>().ShouldBeSameAs(list);
    }

    [Fact]
    public void A_map_s_string_is_its_type_s_name() =>
        new AliveMap<int, int> { [1] = 2 }.ToString().ShouldBe(typeof(AliveMap<int, int>).ToString());
}
