namespace Collections.Family.Tests;

public sealed class NumMapTests
{
    [Fact]
    public void Zero_is_read_for_any_key_and_never_stored()
    {
        var map = new NumMap<string, double> { ["a"] = 1, ["b"] = 2, ["c"] = -0.0, ["d"] = 4 };
        (map["c"], map.TryAdd("e", 0), map.TryAdd("a", 0), map.Increment("f", 0)).ShouldBe((0, true, false, 0));
        map.SetRange([new("a", 0)]);
        (map.Increment("b", -2), map.Set("d", -0.0), map.Set("d", 0)).ShouldBe((0, 4, 0));
        map.ShouldBeEmpty();
    }

    [Fact]
    public void A_NonZero_can_be_set_but_not_its_niche()
    {
        var map = new NumMap<string, int>();
        (map.Set("a", new NonZero<int>(3)), map.Set("a", new NonZero<int>(4))).ShouldBe((0, 3));
        Should.Throw<ArgumentException>(() => map.Set("a", default(NonZero<int>)));
        map["a"].ShouldBe(4);
    }

    [Fact]
    public void Overflow_changes_nothing()
    {
        var map = new NumMap<string, int> { ["a"] = int.MaxValue, ["b"] = 1 };
        Action[] calls =
        [
            () => map.Increment("a"), () => map.GetAlternateLookup<ReadOnlySpan<char>>().Increment("a"), () => _ = map + map, () => _ = -map - map,
            () => _ = map * 2, () => _ = map.Total, () => map.Dot(map), () => _ = -new NumMap<int, uint> { [1] = 1 },
        ];
        foreach (var call in calls)
            Should.Throw<OverflowException>(call);

        map.ShouldBe([new("a", int.MaxValue), new("b", 1)]);
        Should.Throw<DivideByZeroException>(() => new NumMap<int, double>() / 0);
    }

    [Fact]
    public void Mixed_directions_and_NaN_are_incomparable()
    {
        NumMap<string, double> a = new() { ["a"] = 1 }, b = new() { ["b"] = 1 }, nan = new() { ["a"] = double.NaN };
        foreach (var (left, right) in new[] { (a, b), (nan, nan), (a, nan), (nan, []) })
            (left.PartialCompare(right), left < right, left <= right, left > right, left >= right).ShouldBe((null, false, false, false, false));
    }

    [Fact]
    public void The_left_comparer_decides()
    {
        NumMap<string, int> folded = new(StringComparer.OrdinalIgnoreCase) { ["a"] = 1 }, exact = new() { ["a"] = 2, ["A"] = 4 };
        (folded + exact).ShouldBe([new("a", 7)]);
        (exact + folded).ShouldBe([new("a", 3), new("A", 4)]);
        (folded.Dot(exact), exact.Dot(folded)).ShouldBe((6, 2));
    }

    [Fact]
    public void Sequences_are_counted_and_transformed()
    {
        var map = new NumMap<char, int>();
        map.IncrementAll("banana");
        map.IncrementAll("band".Distinct());
        map.Transform((_, count) => count / 2);
        map.ShouldBe([new('b', 1), new('a', 2), new('n', 1)]);
        map.Transform((key, count) => key == 'a' && map.Remove(key) ? 9 : count);
        map.Keys.ShouldBe("bn");
        Should.Throw<InvalidOperationException>(() => map.Transform((_, _) => map.Increment('z')));
    }

    [Fact]
    public void Another_map_is_added_in_place()
    {
        var (total, other) = (new NumMap<string, int> { ["a"] = 1, ["b"] = 2 }, new NumMap<string, int> { ["b"] = -2, ["c"] = 3 });
        total.IncrementRange(other);
        total.IncrementRange(total);
        total.ShouldBe([new("a", 2), new("c", 6)], ignoreOrder: true);
        Memory.AllocatedBy(() => total.IncrementRange(other)).ShouldBe(0);
    }

    [Fact]
    public void A_sequence_is_counted_or_summed()
    {
        string[] words = ["a", "A", "bb"];
        words.ToNumMap(StringComparer.OrdinalIgnoreCase).ShouldBe([new("a", 2), new("bb", 1)]);
        words.ToNumMap(word => word.Length).ShouldBe([new(1, 2), new(2, 1)]);
        words.ToNumMap(_ => 0, word => word.Length / 2.0).ShouldBe([new(0, 2.0)]);
        words.Select(word => KeyValuePair.Create(0, word.Length)).ToNumMap().ShouldBe([new(0, 4)]);
    }

    [Fact]
    public void The_span_indexer_reads_zero_too()
    {
        var lookup = new NumMap<string, int>().GetAlternateLookup<ReadOnlySpan<char>>();
        (lookup["a"], lookup.Increment("a"), lookup.Increment("a", -1), lookup.ContainsKey("a")).ShouldBe((0, 1, 0, false));
    }
}
