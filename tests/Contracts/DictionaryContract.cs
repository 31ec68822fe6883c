using System.Collections;

namespace Collections.Family.Tests;

/// <summary>What <see cref="Dictionary{TKey, TValue}"/> does through its interfaces. It passes this suite itself.</summary>
public abstract partial class DictionaryContract<TMap, TKey, TValue>
    where TMap : IDictionary<TKey, TValue>, IReadOnlyDictionary<TKey, TValue>
{
    private int _values;

    /// <summary>The most entries that a test may hold at once.</summary>
    protected virtual int Limit => 100;

    protected virtual TMap Create() => Vocabulary.New<TMap>();

    protected static TKey Key(int n) => Samples.Of<TKey>(n);

    /// <summary>A value that is not zero and not yet in any map, so that one-to-one maps and counters can take it.</summary>
    protected TValue FreshValue() => Samples.Of<TValue>(++_values);

    protected (TMap Map, Dictionary<TKey, TValue> Model) Filled(int count)
    {
        var (map, model) = (Create(), new Dictionary<TKey, TValue>());
        for (int n = 0; n < count; n++)
            ((IDictionary<TKey, TValue>)map).Add(Key(n), model[Key(n)] = FreshValue());

        return (map, model);
    }

    protected static void ShouldHold(IReadOnlyDictionary<TKey, TValue> map, Dictionary<TKey, TValue> model)
    {
        map.Count.ShouldBe(model.Count);
        var listed = new Dictionary<TKey, TValue>(map);
        listed.Count.ShouldBe(model.Count);
        foreach (var (key, value) in model)
        {
            if (!map.TryGetValue(key, out TValue found) || !Equals(found, value) || !Equals(listed.GetValueOrDefault(key), value))
                Assert.Fail($"The map lacks {key} = {value}.");
        }
    }

    [Fact]
    public void An_empty_map_holds_nothing()
    {
        IDictionary<TKey, TValue> map = Create();
        map.ShouldBeEmpty();
        map.IsReadOnly.ShouldBeFalse();
        map.ContainsKey(Key(0)).ShouldBeFalse();
        map.Remove(Key(1)).ShouldBeFalse();
        map.Clear();
        map.CopyTo([], 0);
        map.Keys.CopyTo([], 0);
        map.Values.CopyTo([], 0);
    }

    [Fact]
    public void Added_entries_are_found_and_others_are_not()
    {
        var (map, model) = Filled(Limit);
        ShouldHold(map, model);
        IReadOnlyDictionary<TKey, TValue> reader = map;
        reader[Key(1)].ShouldBe(model[Key(1)]);
        reader.TryGetValue(Key(Limit), out TValue value).ShouldBeFalse();
        value.ShouldBe(default);
        Should.Throw<KeyNotFoundException>(() => reader[Key(Limit)]).Message.ShouldContain(Key(Limit).ToString());
        Should.Throw<KeyNotFoundException>(() => ((IDictionary<TKey, TValue>)map)[Key(Limit)]);
    }

    [Fact]
    public void Add_refuses_a_present_key_and_the_indexer_overwrites_it()
    {
        var (filled, model) = Filled(3);
        IDictionary<TKey, TValue> map = filled;
        Should.Throw<ArgumentException>(() => map.Add(Key(1), FreshValue())).Message.ShouldContain(Key(1).ToString());
        ShouldHold(filled, model);
        map[Key(1)] = model[Key(1)] = FreshValue();
        ShouldHold(filled, model);
    }

    [Fact]
    public void A_null_key_is_refused_and_a_default_struct_is_not()
    {
        IDictionary<TKey, TValue> map = Create();
        Action[] calls = [() => map.ContainsKey(default), () => map.Remove(default), () => map.Add(default, FreshValue()), () => map[default] = FreshValue(), () => _ = map[default]];
        foreach (var call in calls)
        {
            if (default(TKey) is null)
                Should.Throw<ArgumentNullException>(call);
            else
                Should.NotThrow(call);
        }
    }

    [Fact]
    public void Awkward_keys_are_ordinary_keys()
    {
        var (filled, model) = Filled(0);
        IDictionary<TKey, TValue> map = filled;
        foreach (TKey[] keys in Samples.Awkward<TKey>().Chunk(Limit))
        {
            foreach (TKey key in keys)
            {
                map.ContainsKey(key).ShouldBe(model.ContainsKey(key));
                map[key] = model[key] = FreshValue();
            }

            ShouldHold(filled, model);
            map.Keys.Select(key => key.ToString()).ShouldBe(model.Keys.Select(key => key.ToString()), ignoreOrder: true);
            foreach (TKey key in keys.Reverse())
                map.Remove(key).ShouldBe(model.Remove(key));

            map.ShouldBeEmpty();
        }
    }

    [Fact]
    public void Pairs_match_on_key_and_value()
    {
        var (filled, model) = Filled(2);
        IDictionary<TKey, TValue> map = filled;
        KeyValuePair<TKey, TValue> right = new(Key(1), model[Key(1)]), wrong = new(Key(1), FreshValue());
        (map.Contains(right), map.Contains(wrong), map.Remove(wrong), map.Remove(right), map.Count).ShouldBe((true, false, false, true, 1));
        map.Add(right);
        ShouldHold(filled, model);
    }

    [Fact]
    public void CopyTo_writes_at_the_index_and_checks_its_arguments()
    {
        IDictionary<TKey, TValue> map = Filled(3).Map;
        CheckCopyTo(map);
        CheckCopyTo(map.Keys);
        CheckCopyTo(map.Values);
    }

    [Fact]
    public void Views_are_live_read_only_and_in_the_order_of_the_entries()
    {
        var (filled, model) = Filled(3);
        IDictionary<TKey, TValue> map = filled;
        var (keys, values) = (map.Keys, map.Values);
        TValue added = FreshValue();
        map.Remove(Key(1));
        map.Add(Key(9), added);

        keys.Zip(values, KeyValuePair.Create).ShouldBe(map);
        ((IReadOnlyDictionary<TKey, TValue>)filled).Keys.ShouldBe(keys);
        ((IReadOnlyDictionary<TKey, TValue>)filled).Values.ShouldBe(values);
        (keys.Count, keys.Contains(Key(9)), keys.Contains(Key(1))).ShouldBe((3, true, false));
        (values.Count, values.Contains(added), values.Contains(model[Key(1)])).ShouldBe((3, true, false));
        CheckReadOnly(keys);
        CheckReadOnly(values);
    }

    [Fact]
    public void Adding_invalidates_enumerators()
    {
        IDictionary<TKey, TValue> map = Filled(2).Map;
        IEnumerator[] enumerators = [map.GetEnumerator(), map.Keys.GetEnumerator(), map.Values.GetEnumerator()];
        map.Add(Key(2), FreshValue());
        foreach (var enumerator in enumerators)
        {
            Should.Throw<InvalidOperationException>(() => enumerator.MoveNext());
            Should.Throw<InvalidOperationException>(enumerator.Reset);
        }
    }

    [Fact]
    public void An_enumerator_stays_ended_until_it_is_reset()
    {
        IDictionary<TKey, TValue> map = Filled(1).Map;
        foreach (IEnumerable items in new IEnumerable[] { map, map.Keys, map.Values })
        {
            var enumerator = items.GetEnumerator();
            Should.Throw<InvalidOperationException>(() => enumerator.Current);
            enumerator.MoveNext().ShouldBeTrue();
            object first = enumerator.Current;
            (enumerator.MoveNext(), enumerator.MoveNext()).ShouldBe((false, false));
            Should.Throw<InvalidOperationException>(() => enumerator.Current);
            enumerator.Reset();
            enumerator.MoveNext().ShouldBeTrue();
            enumerator.Current.ShouldBe(first);
        }
    }

    [Theory]
    [InlineData(3)]
    [InlineData(100)]
    public void An_enumerator_sees_what_was_removed_and_overwritten_before_its_first_step(int count)
    {
        var (filled, model) = Filled(Math.Min(count, Limit));
        IDictionary<TKey, TValue> map = filled;
        TKey[] keys = [.. map.Keys];
        using var pairs = map.GetEnumerator();
        (map.Remove(keys[0]) && model.Remove(keys[0])).ShouldBeTrue();
        map[keys[1]] = model[keys[1]] = FreshValue();
        var seen = new Dictionary<TKey, TValue>();
        while (pairs.MoveNext())
            seen.Add(pairs.Current.Key, pairs.Current.Value);

        ShouldHold(seen, model);
    }

    [Fact]
    public void Overwriting_and_clearing_leave_enumerators_valid()
    {
        var (filled, model) = Filled(Limit);
        IDictionary<TKey, TValue> map = filled;
        foreach (var pair in map)
            map[pair.Key] = model[pair.Key] = FreshValue();

        ShouldHold(filled, model);
        int visited = 0;
        foreach (var _ in map)
        {
            visited++;
            map.Clear();
        }

        visited.ShouldBe(1);
    }

    [Fact]
    public void Removing_any_entries_inside_foreach_visits_each_survivor_once()
    {
        for (int seed = 0; seed < 30; seed++)
        {
            var (filled, model) = Filled(Limit);
            IDictionary<TKey, TValue> map = filled;
            var (random, visited) = (new Random(seed), new HashSet<TKey>());
            foreach (var (key, value) in map)
            {
                visited.Add(key).ShouldBeTrue();
                model[key].ShouldBe(value);
                for (int n = random.Next(seed % 4 + 2); n > 0; n--)
                {
                    TKey doomed = random.Next(3) == 0 ? key : Key(random.Next(Limit));
                    map.Remove(doomed).ShouldBe(model.Remove(doomed));
                }
            }

            model.Keys.ShouldBeSubsetOf(visited);
            ShouldHold(filled, model);
        }
    }

    private static void CheckCopyTo<T>(ICollection<T> items)
    {
        var array = new T[items.Count + 2];
        items.CopyTo(array, 1);
        array.ShouldBe([default, .. items.Select(item => item), default]);
        Should.Throw<ArgumentNullException>(() => items.CopyTo(null, 0));
        Should.Throw<ArgumentOutOfRangeException>(() => items.CopyTo(array, -1));
        Should.Throw<ArgumentOutOfRangeException>(() => items.CopyTo(array, array.Length + 1));
        Should.Throw<ArgumentException>(() => items.CopyTo(array, 3));
    }

    private static void CheckReadOnly<T>(ICollection<T> items)
    {
        items.IsReadOnly.ShouldBeTrue();
        Should.Throw<NotSupportedException>(() => items.Add(items.First()));
        Should.Throw<NotSupportedException>(() => items.Remove(items.First()));
        Should.Throw<NotSupportedException>(items.Clear);
    }
}
