using CsCheck;

namespace Collections.Family.Tests;

public sealed class CountingTests
{
    public static TheoryData<int> BothHalves => [5, 5000];

    [Fact]
    public void A_histogram_agrees_with_Linq() => Gen.Int[-20, 40].Array[0, 300].Holds(keys =>
    {
        MuleMap<int, long> plain = new(-5, 30);
        MuleMap<int, NonZero<short>> niche = new(-5, 30);
        plain.IncrementAll(keys.AsSpan(0, keys.Length / 2));
        plain.IncrementAll(keys.Skip(keys.Length / 2));
        niche.IncrementAll(keys.AsSpan(0, keys.Length / 2));
        niche.IncrementAll(keys.Skip(keys.Length / 2));
        plain.Select(pair => KeyValuePair.Create(pair.Key, (int)pair.Value)).ShouldBe(keys.CountBy(key => key), ignoreOrder: true);
        niche.Select(pair => KeyValuePair.Create(pair.Key, (int)pair.Value.Value)).ShouldBe(keys.CountBy(key => key), ignoreOrder: true);
        plain.CheckInvariants();
        niche.CheckInvariants();
    });

    [Theory]
    [MemberData(nameof(BothHalves))]
    public void A_count_may_pass_through_zero(int key)
    {
        var map = new MuleMap<int, int>();
        (map.Increment(key), map.Increment(key, -1), map.Count, map[key]).ShouldBe((1, 0, 1, 0));
        map.IncrementAll([key, key]);
        map.ShouldBe([new(key, 2)]);
    }

    [Theory]
    [MemberData(nameof(BothHalves))]
    public void Overflow_leaves_the_value(int key)
    {
        var map = new MuleMap<int, byte> { [key] = 254 };
        Should.Throw<OverflowException>(() => map.IncrementAll([1, key, key, 2]));
        Should.Throw<OverflowException>(() => map.Increment(key));
        map.ShouldBe([new(1, 1), new(key, 255)]);
    }

    [Theory]
    [MemberData(nameof(BothHalves))]
    public void A_NonZero_count_neither_overflows_nor_reaches_zero(int key)
    {
        var map = new MuleMap<int, NonZero<int>>();
        Should.Throw<OverflowException>(() => map.Increment(key, 0));
        map.ShouldBeEmpty();
        (map.Increment(key, -2).Value, map.Increment(key).Value, map.Increment(key, 0).Value).ShouldBe((-2, -1, -1));
        Should.Throw<OverflowException>(() => map.Increment(key));
        Should.Throw<OverflowException>(() => map.IncrementAll([key]));
        Should.Throw<OverflowException>(() => map.Increment(key, int.MinValue));
        map.ShouldBe([new(key, new(-1))]);
    }

    [Theory]
    [MemberData(nameof(BothHalves))]
    public void The_niche_value_cannot_be_stored(int key)
    {
        var map = new MuleMap<int, NonZero<int>> { [key] = new(7) };
        Should.Throw<ArgumentException>(() => map[key] = default).Message.ShouldContain("NonZero");
        Should.Throw<ArgumentException>(() => map.Add(key + 1, default));
        Should.Throw<ArgumentException>(() => map.GetValueRefOrAddDefault(key + 1, out _));
        map.ShouldBe([new(key, new(7))]);
    }

    [Fact]
    public void Default_values_are_entries()
    {
        var map = new MuleMap<int, string> { [200] = null, [3] = null };
        map.Clone().ShouldBe([new(3, null), new(200, null)]);
        (map.Remove(3), map.ContainsKey(3), map.ContainsKey(200)).ShouldBe((true, false, true));
    }

    [Fact]
    public void Counting_and_clearing_allocate_nothing()
    {
        var map = new MuleMap<int, long>();
        int[] keys = [1, 1000, 1];
        Memory.AllocatedBy(() =>
        {
            map.Clear();
            map.IncrementAll(keys);
            map.Increment(1);
            map.Increment(1000);
        }).ShouldBe(0);
        map.Values.ShouldBe([3, 2]);
    }
}
