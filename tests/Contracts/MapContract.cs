namespace Collections.Family.Tests;

/// <summary>The shared vocabulary. A map joins with <c>class IntKeys : MapContract&lt;MyMap&lt;int, int&gt;, int, int&gt;;</c>.</summary>
public abstract partial class MapContract<TMap, TKey, TValue> : DictionaryContract<TMap, TKey, TValue>
    where TMap : MapBase<TKey, TValue>
{
    [Fact]
    public void A_map_is_made_from_pairs_unless_a_key_repeats()
    {
        var model = Filled(Limit).Model;
        ShouldHold(Vocabulary.New<TMap>(model), model);
        ShouldHold(Vocabulary.New<TMap>(model.Where(_ => true)), model);
        Should.Throw<ArgumentException>(() => Vocabulary.New<TMap>(model.Take(1).Append(new(Key(0), FreshValue()))));
    }

    [Fact]
    public void A_clone_is_equal_and_independent()
    {
        Vocabulary.Clone(Create()).ShouldBeEmpty();
        var (map, model) = Filled(Limit);
        var clone = Vocabulary.Clone(map);
        clone.MapEquals(map).ShouldBeTrue();
        clone.Remove(Key(1));
        clone[Key(0)] = FreshValue();
        clone[Key(Limit)] = FreshValue();
        Vocabulary.CheckInvariants(clone);
        clone.Clear();
        Vocabulary.CheckInvariants(map);
        ShouldHold(map, model);
    }

    [Theory]
    [InlineData(0)]
    [InlineData(2)]
    [InlineData(95)]
    public void A_map_made_from_another_is_equal_and_independent(int removed)
    {
        var (map, model) = Filled(Limit);
        for (int n = 0; n < Math.Min(removed, Limit - 2); n++)
            (map.Remove(Key(n + 1)) && model.Remove(Key(n + 1))).ShouldBeTrue();

        var (copy, copied) = (Vocabulary.New<TMap>(map), new Dictionary<TKey, TValue>(model));
        (copy.Remove(Key(0)) && copied.Remove(Key(0))).ShouldBeTrue();
        copy[Key(Limit)] = copied[Key(Limit)] = FreshValue();
        Vocabulary.CheckInvariants(copy);
        ShouldHold(copy, copied);
        ShouldHold(map, model);
    }

    [Fact]
    public void MapEquals_compares_keys_and_values()
    {
        var (map, model) = Filled(3);
        map.MapEquals(model).ShouldBeTrue();
        model[Key(1)] = FreshValue();
        map.MapEquals(model).ShouldBeFalse();
        map.MapEquals(model, EqualityComparer<TValue>.Create((_, _) => true)).ShouldBeTrue();
        model.Remove(Key(1));
        map.MapEquals(model).ShouldBeFalse();
        model[Key(7)] = map[Key(1)];
        map.MapEquals(model).ShouldBeFalse();
    }

    [Fact]
    public void The_first_of_equal_keys_is_the_stored_one()
    {
        foreach (var equal in Samples.Awkward<TKey>().GroupBy(key => key))
        {
            var map = Create();
            map[equal.First()] = FreshValue();
            map[equal.Last()] = FreshValue();
            map.TryGetEntry(equal.Last(), out TKey found, out _).ShouldBeTrue();
            map.Remove(equal.Last(), out TKey removed, out _).ShouldBeTrue();
            (found.ToString(), removed.ToString()).ShouldBe((equal.First().ToString(), equal.First().ToString()));
        }
    }

    [Fact]
    public void AddRange_keeps_the_pairs_before_a_duplicate()
    {
        var (map, model) = Filled(1);
        model[Key(1)] = FreshValue();
        Should.Throw<ArgumentException>(() => map.AddRange([new(Key(1), model[Key(1)]), new(Key(0), FreshValue()), new(Key(2), FreshValue())]));
        ShouldHold(map, model);
    }

    [Fact]
    public void ExtractIf_leaves_what_it_does_not_reach()
    {
        var (map, model) = Filled(3);
        model.Remove(map.ExtractIf((_, _) => true).First().Key);
        ShouldHold(map, model);
    }

    [Fact]
    public void A_predicate_may_change_the_value()
    {
        var (filled, model) = Filled(4);
        Assert.SkipUnless(filled is RefMapBase<TKey, TValue>, "This map gives no references to its values.");
        var map = Refs(filled);
        bool Change(TKey key, ref TValue value, int doomed) => (value = model[key] = FreshValue()) is not null && key.Equals(Key(doomed));
        map.Retain((key, ref value) => !Change(key, ref value, 0)).ShouldBe(1);
        map.Retain((key, ref value, doomed) => !Change(key, ref value, doomed), 1).ShouldBe(1);
        map.ExtractIf((key, ref value) => Change(key, ref value, 2)).ToList().ShouldBe([new(Key(2), model[Key(2)])]);
        map.ShouldBe([new(Key(3), model[Key(3)])]);
    }

    [Fact]
    public void The_debugger_shows_the_entries()
    {
        var map = Filled(3).Map;
        Views.Untyped(Vocabulary.DebuggerItems(map)).ShouldBe(Views.Untyped(map));
    }

    [Fact]
    public void The_views_of_the_interfaces_can_be_queried()
    {
        var (map, model) = Filled(3);
        ShouldBeQueryable(((IDictionary<TKey, TValue>)map).Keys, Key(1));
        ShouldBeQueryable(((IReadOnlyDictionary<TKey, TValue>)map).Keys, Key(1));
        ShouldBeQueryable(((IDictionary<TKey, TValue>)map).Values, model[Key(1)]);
        ShouldBeQueryable(((IReadOnlyDictionary<TKey, TValue>)map).Values, model[Key(1)]);

        static void ShouldBeQueryable<T>(IEnumerable<T> view, T wanted) =>
            view.AsQueryable().Where(item => Equals(item, wanted)).ToList().ShouldBe([wanted]);
    }

    [Fact]
    public void A_query_refuses_the_struct_views()
    {
        var (map, _) = Filled(3);
        Should.Throw<ArgumentException>(() => map.Keys.AsQueryable().Where(key => true).ToList());
    }

    [Fact]
    public void A_predicate_may_not_add()
    {
        var map = Filled(1).Map;
        Should.Throw<InvalidOperationException>(() => map.Retain((_, _) => map.TryAdd(Key(5), FreshValue())));
    }

    [Fact]
    public void A_factory_may_throw_or_use_the_map()
    {
        var (map, model) = Filled(0);
        Should.Throw<RiggedException>(() => map.GetOrAdd(Key(0), _ => throw new RiggedException()));
        map.ShouldBeEmpty();

        map.GetOrAdd(Key(0), key =>
        {
            for (int n = 2; n < Limit; n++)
                map[Key(n)] = model[Key(n)] = FreshValue();

            return model[key] = FreshValue();
        });
        map.GetOrAdd(Key(1), key =>
        {
            map[key] = FreshValue();
            return model[key] = FreshValue();
        });
        Should.Throw<RiggedException>(() => map.AddOrUpdate(Key(0), FreshValue(), (_, _) => throw new RiggedException()));
        ShouldHold(map, model);
    }

    [Fact]
    public void Null_arguments_are_refused()
    {
        var map = Filled(1).Map;
        Action[] calls =
        [
            () => map.AddRange(null), () => map.SetRange(null), () => map.Retain(null), () => map.Retain(null, 0),
            () => map.ExtractIf(null), () => map.MapEquals(null), () => map.GetOrAdd(Key(0), factory: null), () => map.GetOrAdd(Key(0), null, 0),
            () => map.AddOrUpdate(Key(1), FreshValue(), null), () => map.AddOrUpdate(Key(0), factory: null, (_, v) => v),
            () => map.AddOrUpdate(Key(1), _ => default, null), () => map.AddOrUpdate(Key(0), null, (_, v, _) => v, 0),
            () => map.AddOrUpdate(Key(1), (_, _) => default, null, 0),
        ];
        foreach (var call in calls)
            Should.Throw<ArgumentNullException>(call);
    }

    [Fact]
    public virtual void Lookups_and_foreach_allocate_nothing()
    {
        var (map, model) = Filled(Limit);
        TKey[] keys = [.. model.Keys, Key(Limit)];
        int seen = 0;
        Memory.AllocatedBy(() =>
        {
            seen = 0;
            foreach (TKey key in keys)
                seen += map.TryGetValue(key, out _) && map.ContainsKey(key) && map.TryGetEntry(key, out _, out _) ? 1 : 0;
            foreach (var _ in map)
                seen++;
            foreach (TKey _ in map.Keys)
                seen++;
            foreach (TValue _ in map.Values)
                seen++;
        }).ShouldBe(0);
        seen.ShouldBe(4 * Limit);
    }
}
