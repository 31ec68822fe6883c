using System.Runtime.CompilerServices;

namespace Collections.Family.Tests;

/// <summary>For the maps that choose between key buckets and indexed entries, by the types of key and value.</summary>
public abstract class HashTableContract
{
    protected abstract RefMapBase<int, TValue> Create<TValue>();

    [Theory]
    [InlineData(1)]
    [InlineData(5000)]
    public void Evicting_in_the_order_of_enumeration_piles_nothing_up(int atOnce)
    {
        var (map, random) = (Create<int>(), new Random(1));
        for (int n = 1; n <= 120_000; n++)
        {
            if (map.Count == 20_000)
                map.Keys.Take(atOnce).ToList().ForEach(key => map.Remove(key));

            map[random.Next()] = n;
            if (n % 3000 == 0)
                Vocabulary.Displacement(map).ShouldBeLessThan(2 * 20_000);
        }

        Vocabulary.CheckInvariants(map);
    }

    [Fact]
    public void Filling_in_the_order_of_a_related_table_piles_nothing_up()
    {
        var (source, random) = (Create<int>(), new Random(2));
        for (int n = 0; n < 60_000; n++)
            source[random.Next()] = n;

        var clone = Vocabulary.Clone(source);
        clone.Retain((_, value) => value < 20);
        ((IResizableMap)clone).TrimExcess();
        foreach (var (index, key) in source.Keys.Index())
        {
            clone[key] = 0;
            if (index % 2000 == 1999)
                Vocabulary.Displacement(clone).ShouldBeLessThan(2 * clone.Count);
        }
    }

    [Fact]
    public void Keys_in_even_steps_pile_nothing_up()
    {
        foreach (int step in Enumerable.Range(0, 17).Select(shift => 1 << shift).Concat([3, 1000, 7919, 10_946, 46_368]))
        {
            var map = Create<int>();
            for (int n = 0; n < 12_000; n++)
                map[1000 + (n * step)] = n;

            Vocabulary.Displacement(map).ShouldBeLessThan(3 * map.Count, $"step {step}");
        }
    }

    // One of the steps is the length of the index. There is room for all keys, so growth cannot come to the rescue.
    [Fact]
    public void Entries_that_share_a_chain_are_spread_without_growth()
    {
        for (int step = 1; step < 700; step++)
        {
            var map = Create<Triple>();
            ((IResizableMap)map).EnsureCapacity(200);
            for (int n = 0; n < 200; n++)
                map[1000 + (n * step)] = default;

            Vocabulary.Displacement(map).ShouldBeLessThan(10 * map.Count, $"step {step}");
        }
    }

    [Fact]
    public void Ids_that_are_joined_by_other_keys_are_all_found()
    {
        var (map, random, model) = (Create<int>(), new Random(3), new Dictionary<int, int>());
        for (int n = 0; n < 9000; n++)
        {
            int key = n < 3500 ? 1000 + n : n < 4500 ? n * 6144 : random.Next();
            map[key] = model[key] = n;
        }

        map.MapEquals(model).ShouldBeTrue();
        Vocabulary.Displacement(map).ShouldBeLessThan(map.Count);
        Vocabulary.CheckInvariants(map);
    }

    [Fact]
    public void A_value_may_be_of_any_size()
    {
        var map = Create<Huge>();
        for (int key = -20; key < 20; key++)
            map.GetValueRefOrAddDefault(key * 100, out _)[1023] = key;

        map.Remove(-100).ShouldBeTrue();
        map.Count(pair => pair.Value[1023] * 100 == pair.Key).ShouldBe(39);
    }

    // Past 2^24 entries the index has another layout, and the search goes another way.
    [Fact]
    [Trait("Speed", "Slow")]
    public void A_very_large_table_of_entries_finds_and_removes()
    {
        var map = Create<Triple>();
        ((IResizableMap)map).EnsureCapacity((1 << 24) + 1);
        for (int key = 1000; key < 21_000; key++)
            map.Add(key * 104_729, new(key, 0, 0));

        map.Retain((_, value) => value.X % 2 == 0).ShouldBe(10_000);
        Enumerable.Range(1000, 20_000).Count(key => map.TryGetValue(key * 104_729, out var value) && value.X == key).ShouldBe(10_000);
    }

    [Fact]
    public void References_inside_small_values_survive_collections()
    {
        var map = Create<(int Number, string Text)>();
        for (int n = -200; n < 200; n++)
            map[n * 7] = (n, $"{n}");

        GC.Collect(1, GCCollectionMode.Forced, blocking: true, compacting: true);
        Vocabulary.Clone(map).Count(pair => pair.Value == (pair.Key / 7, $"{pair.Key / 7}")).ShouldBe(400);
    }

    [InlineArray(1024)]
    private struct Huge
    {
        private long _element;
    }
}
