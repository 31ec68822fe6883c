namespace Collections.Family.Tests;

/// <summary>The shared suite through the adapter, with the members that the structs have of their own added to the model test.</summary>
public abstract class StructContract<TKey, TValue, TStorage> : MapContract<Adapter<TKey, TValue, TStorage>, TKey, TValue>
    where TStorage : struct, IInlineStorage<TKey, TValue>
{
    private static int Room => default(CompactMap<TKey, TValue, TStorage>).Capacity;

    [Fact]
    public void The_structs_own_foreach_follows_removals_and_refuses_adds()
    {
        for (int seed = 0; seed < 30; seed++)
        {
            var (adapter, model) = Filled(Limit);
            var (random, visited) = (new Random(seed), new HashSet<TKey>());
            foreach (var (key, value) in adapter.Map)
            {
                (visited.Add(key), value).ShouldBe((true, model[key]));
                TKey doomed = random.Next(3) == 0 ? key : Key(random.Next(Limit));
                adapter.Map.Remove(doomed).ShouldBe(model.Remove(doomed));
            }

            model.Keys.ShouldBeSubsetOf(visited);
            ShouldHold(adapter.Map, model);
        }

        var one = Filled(1).Map;
        Should.Throw<InvalidOperationException>(() => one.Map.Retain((_, _) => one.Map.TryAdd(Key(5), FreshValue())));
    }

    [Fact]
    public void Maps_that_differ_in_the_second_entry_are_not_equal()
    {
        var first = Filled(2).Map.Map;
        var second = first.Clone();
        (first == second, first.Equals((object)second), first.GetHashCode()).ShouldBe((true, true, second.GetHashCode()));
        var larger = new CompactMap<TKey, TValue, Inline64<TKey, TValue>>(first);
        (larger.Equals(first), larger.MapEquals(first)).ShouldBe((true, true));
        second[Key(1)] = FreshValue();
        (first != second, first.Equals((object)second), larger.Equals(second), first.MapEquals(second)).ShouldBe((true, false, false, false));
    }

    [Fact]
    public void The_interfaces_and_the_views_show_the_same_entries()
    {
        var (adapter, model) = Filled(3);
        IReadOnlyDictionary<TKey, TValue> boxed = adapter.Map;
        (adapter.Map.IsEmpty, boxed[Key(1)], boxed.Count).ShouldBe((false, model[Key(1)], 3));
        Should.Throw<KeyNotFoundException>(() => boxed[Key(7)]);
        Views.Untyped(boxed).ShouldBe(model.Cast<object>(), ignoreOrder: true);
        Views.ShouldShow((ICollection<TKey>)boxed.Keys, [.. boxed.Select(pair => pair.Key)], absent: Key(7));
        Views.ShouldShow((ICollection<TValue>)boxed.Values, [.. boxed.Select(pair => pair.Value)], absent: FreshValue());
    }

    [Fact]
    public void No_inline_operation_allocates()
    {
        var pairs = Filled(Room).Model.ToArray();
        var ((key, value), copy, seen) = (pairs[0], new KeyValuePair<TKey, TValue>[Room], 0);
        Memory.AllocatedBy(() =>
        {
            CompactMap<TKey, TValue, TStorage> map = default;
            map.AddRange(pairs);
            map.SetRange(pairs);
            map.CopyTo(copy, 0);
            map.Remove(key);
            map.GetOrAdd(key, static (_, state) => state, value);
            map.AddOrUpdate(key, value, static (_, old) => old);
            seen = map.Retain(static (_, _) => true) + (map == map.Clone() && map.ContainsValue(map[key]) && !map.TryAdd(key, value) ? 0 : 1000);
            foreach (var _ in map)
                seen++;
            foreach (var _ in map.Entries)
                seen++;
            foreach (TKey _ in map.Keys)
                seen++;
            foreach (TValue _ in map.Values)
                seen++;
            var drained = map.Drain();
            foreach (var _ in drained.ExtractIf(static (_, _) => true))
                seen++;
        }).ShouldBe(0);
        seen.ShouldBe(5 * Room);
    }

    protected override IEnumerable<Operation> Operations() =>
    [
        .. base.Operations(),
        (map, model, key, value) => map.Map[key] = model[key] = value,
        (map, model, key, _) => (map.Map.Remove(key, out TValue value), value).ShouldBe((model.Remove(key, out TValue old), old)),
        (map, model, key, value) => map.Map.GetOrAdd(key, value).ShouldBe(model[key] = model.GetValueOrDefault(key, value)),
        (map, model, key, value) => map.Map.GetOrAdd(key, _ => value).ShouldBe(model[key] = model.GetValueOrDefault(key, value)),
        (map, model, _, _) =>
        {
            ShouldHold(map.Map, model);
            map.Map.Keys.Zip(map.Map.Values, KeyValuePair.Create).ShouldBe(map.Map);
        },
    ];

    protected override IEnumerable<Operation> RareOperations() =>
    [
        .. base.RareOperations(),
        (map, model, key, value) => map.Map.AddOrUpdate(key, value, (_, old) => old).ShouldBe(model[key] = model.GetValueOrDefault(key, value)),
        (map, model, key, value) => map.Map.AddOrUpdate(key, _ => value, (_, old) => old).ShouldBe(model[key] = model.GetValueOrDefault(key, value)),
        (map, model, key, value) => map.Map.AddOrUpdate(key, (_, v) => v, (_, old, _) => old, value).ShouldBe(model[key] = model.GetValueOrDefault(key, value)),
        (map, model, key, value) => map.Map.SetRange(new Dictionary<TKey, TValue> { [key] = model[key] = value }),
        (map, model, key, _) => map.Map.Retain((held, _) => !held.Equals(key)).ShouldBe(model.Remove(key) ? 1 : 0),
        (map, model, _, _) =>
        {
            ShouldHold(map.Map.Drain(), model);
            model.Clear();
        },
        (map, model, key, _) =>
        {
            foreach (var pair in map.Map.ExtractIf((held, _) => !held.Equals(key)))
            {
                (model.Remove(pair.Key, out TValue old), old).ShouldBe((true, pair.Value));
                break;
            }
        },
        (map, model, _, _) =>
        {
            foreach (var entry in map.Map.Entries)
                entry.Value = model[entry.Key] = FreshValue();
        },
    ];
}
