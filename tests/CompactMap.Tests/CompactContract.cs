namespace Collections.Family.Tests;

// The suite holds up to 100 entries, so every size is taken across its spill.
public abstract class CompactContract<TKey, TValue, TStorage> : StructContract<TKey, TValue, TStorage>
    where TStorage : struct, IInlineStorage<TKey, TValue>
{
    [Fact]
    public void Impossible_capacities_leave_the_map_intact()
    {
        var (adapter, model) = Filled(3);
        var map = adapter.Map;
        Should.Throw<ArgumentOutOfRangeException>(() => map.EnsureCapacity(int.MaxValue));
        Should.Throw<ArgumentOutOfRangeException>(() => map.TryEnsureCapacity(-1));
        Should.Throw<ArgumentOutOfRangeException>(() => map.TrimExcess(2));
        (map.TryEnsureCapacity(int.MaxValue), map.IsSpilled, map.TryEnsureCapacity(70), map.IsSpilled).ShouldBe((false, false, true, true));
        ShouldHold(map, model);
        ShouldHold(map.ToDictionary(), model);
    }

    [Theory]
    [InlineData(4)]
    [InlineData(70)]
    public void Several_values_are_reached_at_once(int count)
    {
        var (adapter, model) = Filled(count);
        ref var map = ref adapter.Map;
        (map.TryGetValueRefs([Key(1), Key(99)], out _), map.TryGetValueRefs([Key(1), Key(2), Key(1)], out _)).ShouldBe((false, false));
        map.TryGetValueRefs([Key(3), Key(0)], out var values).ShouldBeTrue();
        (values[0], values[1]) = (values[1], values[0]);
        (values.Length, map[Key(0)], map[Key(3)]).ShouldBe((2, model[Key(3)], model[Key(0)]));
    }

    [Theory]
    [InlineData(0)]
    [InlineData(70)]
    public void An_alternate_lookup_reads_and_writes_inline_and_spilled(int capacity)
    {
        var (map, value) = (new CompactMap<TKey, TValue, TStorage>(capacity, new ByNumber()), FreshValue());
        (map.TryGetAlternateLookup<long>(out _), map.TryGetAlternateLookup<int>(out var lookup)).ShouldBe((false, true));
        (map.TryAdd(lookup, 1, value), map.TryAdd(lookup, 1, FreshValue()), lookup[1], lookup.ContainsKey(1), lookup.ContainsKey(2)).ShouldBe((true, false, value, true, false));
        (lookup.TryGetValue(1, out TKey key, out TValue found), key, found).ShouldBe((true, Key(1), value));
        (map.GetValueRefOrAddDefault(lookup, 1, out bool had), had, map.GetValueRefOrAddDefault(lookup, 3, out had), had).ShouldBe((value, true, default, false));
        (map.Remove(lookup, 1), map.Remove(lookup, 1)).ShouldBe((true, false));
        map.Keys.ShouldBe([Key(3)]);
    }

    protected override IEnumerable<Operation> RareOperations() =>
    [
        .. base.RareOperations(),
        (map, _, _, _) => map.Map.Spill(),
        (map, _, _, _) => map.Map.TrimExcess(),
        (map, _, _, _) => map.Map.EnsureCapacity(map.Count + 3).ShouldBeGreaterThanOrEqualTo(map.Count + 3),
        (map, _, _, _) => map.Map.TryShrinkInto(out map.Map).ShouldBe(map.Count <= Create().Capacity),
    ];

    private sealed class ByNumber : IEqualityComparer<TKey>, IAlternateEqualityComparer<int, TKey>
    {
        public TKey Create(int alternate) => Key(alternate);

        public bool Equals(TKey x, TKey y) => x.Equals(y);

        public bool Equals(int alternate, TKey other) => Key(alternate).Equals(other);

        public int GetHashCode(TKey key) => key.GetHashCode();

        public int GetHashCode(int alternate) => Key(alternate).GetHashCode();
    }
}
