using System.Text.Json;
using System.Text.Json.Serialization;

namespace Collections.Family.Tests;

/// <summary>Kinds of fault that other maps have shipped, tried on a map of <see cref="int"/> to <see cref="int"/>.</summary>
public abstract class FaultContract<TMap>
    where TMap : MapBase<int, int>
{
    /// <summary>The most entries that a test may hold at once.</summary>
    protected virtual int Limit => 2_000_000;

    /// <summary>A source-generated context that knows <typeparamref name="TMap"/>.</summary>
    protected abstract JsonSerializerContext JsonContext { get; }

    protected virtual TMap Create() => Vocabulary.New<TMap>();

    /// <summary>A map that hashes or compares with <see cref="Rigged"/>.</summary>
    protected abstract MapBase<int, int> CreateRigged();

    /// <summary>Puts an object in a new map, as key and value where the map allows, and gives the map and a way to remove it.</summary>
    protected abstract (Action Remove, Action Clear) Hold(object item);

    protected static (Action Remove, Action Clear) Holding<TKey, TValue>(MapBase<TKey, TValue> map, TKey key, TValue value)
    {
        map.Add(key, value);
        return (() => map.Remove(map.Keys.Single()), map.Clear);
    }

    protected static int Key(int n) => n * -1_640_531_535;

    protected static T Fill<T>(T map, int count)
        where T : MapBase<int, int>
    {
        for (int n = 0; n < count; n++)
            map.Add(Key(n), n + 1);

        return map;
    }

    protected static void ShouldHold(MapBase<int, int> map, int count)
    {
        map.Count.ShouldBe(count);
        Enumerable.Range(0, count).Count(n => map.TryGetValue(Key(n), out int value) && value == n + 1).ShouldBe(count);
        map.ContainsKey(Key(count)).ShouldBeFalse();
        Vocabulary.CheckInvariants(map);
    }

    [Fact]
    public void Churn_leaves_the_capacity_bounded()
    {
        var map = Fill(Create(), 50);
        int capacity = map.Capacity;
        for (int n = 50; n < 1_000_000; n++)
        {
            if (!map.Remove(Key(n - 50)) || !map.TryAdd(Key(n), n + 1))
                Assert.Fail($"Step {n} failed.");
        }

        (map.Count, map.Capacity, map.ContainsKey(Key(1))).ShouldBe((50, capacity, false));
        Vocabulary.CheckInvariants(map);
    }

    [Fact]
    public void Each_inserting_member_alone_fills_the_map()
    {
        List<Action<TMap, int, int>> members =
        [
            (map, key, value) => map.Add(key, value), (map, key, value) => map.TryAdd(key, value), (map, key, value) => map[key] = value,
            (map, key, value) => map.Set(key, value, out _), (map, key, value) => map.GetOrAdd(key, value),
            (map, key, value) => map.GetOrAdd(key, _ => value), (map, key, value) => map.AddOrUpdate(key, value, (_, _) => 0),
            (map, key, value) => map.AddRange([new(key, value)]), (map, key, value) => map.SetRange([new(key, value)]),
            .. OwnInsertingMembers(),
        ];
        if (Create() is RefMapBase<int, int>)
            members.Add((map, key, value) => (map as RefMapBase<int, int>).GetValueRefOrAddDefault(key, out _) = value);

        foreach (var insert in members)
        {
            var map = Create();
            for (int n = 0; n < 2000; n++)
                insert(map, Key(n), n + 1);

            ShouldHold(map, 2000);
        }
    }

    [Fact]
    public void Small_capacities_work_and_impossible_ones_are_refused()
    {
        for (int capacity = 0; capacity <= 2; capacity++)
            ShouldHold(Fill(Vocabulary.New<TMap>(capacity), capacity), capacity);

        Should.Throw<ArgumentOutOfRangeException>(() => Vocabulary.New<TMap>(-1));
        Should.Throw<ArgumentOutOfRangeException>(() => Vocabulary.New<TMap>(int.MaxValue)).Message.ShouldContain("limit");
    }

    [Theory]
    [InlineData(256)]
    [InlineData(5000)]
    [Trait("Speed", "Slow")]
    public void Keys_with_one_hash_code_are_all_found(int count) => Rigged.WithOneHashCode(() =>
    {
        var map = Fill(CreateRigged(), count);
        ShouldHold(map, count);
        map.Capacity.ShouldBe(Fill(Create(), count).Capacity);
        map.Retain((_, value) => value <= count / 2);
        ShouldHold(map, count / 2);
    });

    [Fact]
    [Trait("Speed", "Slow")]
    public void A_large_map_is_copied_in_its_own_order()
    {
        var (source, copy) = (Fill(Create(), Limit), Create());
        foreach (var (key, value) in source)
            copy.Add(key, value);

        ShouldHold(copy, Limit);
    }

    [Fact]
    [Trait("Speed", "Slow")]
    public void A_clone_is_merged_back_in_its_own_order()
    {
        var map = Vocabulary.New<TMap>(Limit);
        (map as IResizableMap)?.TrimExcess(Limit * 5 / 8);
        var clone = Vocabulary.Clone(map);
        for (int n = 0; n < Limit; n++)
            (n % 2 == 0 ? map : clone).Add(Key(n), n + 1);

        map.AddRange(clone);
        ShouldHold(map, Limit);
    }

    [Fact]
    public void A_throwing_hasher_or_comparer_changes_nothing()
    {
        var map = CreateRigged();
        int thrown = 0;
        void Retry(Action write, int count)
        {
            for (int call = 1; Rigged.ThrowsOnCall(call, write); call++, thrown++)
                ShouldHold(map, count);
        }

        for (int n = 0; n < 60; n++)
            Retry(() => map[Key(n)] = n + 1, n);

        for (int n = 59; n >= 0; n--)
        {
            Retry(() => map.Remove(Key(n)), n + 1);
            Retry(() => (map as IResizableMap)?.TrimExcess(), n);
            ShouldHold(map, n);
        }

        thrown.ShouldBeGreaterThan(60);
    }

    [Fact]
    public void Removed_and_cleared_objects_are_collected()
    {
        foreach (bool clear in new[] { false, true })
        {
            (Action Remove, Action Clear) map = default;
            var item = Memory.Track(() => new object(), held => map = Hold(held));
            Memory.IsCollected(item).ShouldBeFalse();
            Memory.Track(() => clear ? map.Clear : map.Remove, release => release());
            Memory.IsCollected(item).ShouldBeTrue();
            GC.KeepAlive(map.Clear);
        }
    }

    [Fact]
    public void Json_is_a_plain_object_with_reflection_and_with_generated_code()
    {
        foreach (var options in new[] { JsonSerializerOptions.Default, JsonContext.Options })
        {
            string json = JsonSerializer.Serialize(Fill(Create(), 20), options);
            Fill(Create(), 20).MapEquals(JsonSerializer.Deserialize<Dictionary<int, int>>(json)).ShouldBeTrue();
            ShouldHold(JsonSerializer.Deserialize<TMap>(json, options), 20);
        }
    }

    protected virtual IEnumerable<Action<TMap, int, int>> OwnInsertingMembers() => [];
}
