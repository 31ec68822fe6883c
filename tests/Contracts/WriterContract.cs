using System.Collections;
using System.Reflection;

namespace Collections.Family.Tests;

/// <summary>Puts every public writing member of a class map through a race, and through a failure at every chance.</summary>
/// <typeparam name="TMap">A map of <see cref="int"/> keys, best with reference values.</typeparam>
/// <typeparam name="TValue">Its value type.</typeparam>
public abstract class WriterContract<TMap, TValue>
    where TMap : MapBase<int, TValue>
{
    private static readonly string[] Readers =
    [
        "get_", "op_", "Contains", "TryGetValue", "TryGetEntry", "TryGetBy", "TryGetFirst", "TryGetLast", "GetMany", "GetEnumerator", "GetAlternateLookup", "TryGetAlternateLookup", "CopyTo", "Clone",
        "MapEquals", "OrderedEquals", "Reverse", "PartialCompare", "Pointwise", "Dot", "MostCommon", "Equals", "GetHashCode", "GetType", "ToString",
    ];

    protected delegate void Writer(TMap map, int key, TValue value);

    /// <summary>
    /// Every count at which a small table may change its form, and a larger table that is filled to its capacity, so that an add must
    /// grow it. Each comes also with one entry removed.
    /// </summary>
    public static IEnumerable<TheoryDataRow<int, bool, bool>> Fillings =>
        from count in Enumerable.Range(0, 10).Append(13)
        from hasHole in new[] { false, true }
        where !hasHole || count >= 2
        select new TheoryDataRow<int, bool, bool>(count, count == 13, hasHole);

    /// <summary>A map with room for at least 40 entries if its capacity is fixed. A rigged one hashes or compares with <see cref="Rigged"/>.</summary>
    protected abstract TMap Create(bool rigged);

    [Fact]
    public void Every_public_member_is_known_to_write_or_to_read() =>
        typeof(TMap).GetMethods(BindingFlags.Public | BindingFlags.Instance).Select(method => method.Name)
            .Except(Writers().Select(writer => writer.Name)).Where(name => !Readers.Any(reader => name.StartsWith(reader, StringComparison.Ordinal))).ShouldBeEmpty();

    // In Debug the engines assert their bounds, and a failed assertion is no SystemException. Damage to the heap shows in a collection.
    [Fact]
    public void Racing_writers_stay_inside_their_arrays()
    {
        var writers = Writers().Select(writer => writer.Write).ToArray();
        TValue[] values = [.. Enumerable.Range(1, 16).Select(Samples.Of<TValue>)];
        Races.Run(() => Create(rigged: false), writers.Length, (map, writer, key) => writers[writer](map, key, values[key & 15]));
        var fresh = Create(rigged: false);
        fresh.Add(1, values[0]);
        fresh.ShouldBe([new(1, values[0])]);
    }

    // Removal ends no enumeration, so each walk goes on while the other thread removes the very entry that it starts from.
    [Fact]
    public void Walks_that_race_with_removals_stay_inside_their_arrays()
    {
        TValue[] values = [.. Enumerable.Range(1, 40).Select(Samples.Of<TValue>)];
        var (isKey, isValue) = (Races.IsAmong(Enumerable.Range(0, 40)), Races.IsAmong(values));
        int longest = 0, foreign = 0;
        Races.Run(Filled, 1, (map, _, _) =>
        {
            int steps = 0;
            foreach (var (key, value) in map)
            {
                if (!isKey(key) || !isValue(value))
                    foreign++;

                if (steps++ == 0)
                    map.Remove(key);

                if (steps > 40)
                    break;
            }

            longest = Math.Max(longest, steps);
        });
        foreign.ShouldBe(0, "Entries were read from outside the map.");
        longest.ShouldBeGreaterThan(1);

        TMap Filled()
        {
            var map = Create(rigged: false);
            for (int key = 0; key < 40; key++)
                map.Add(key, values[key]);

            return map;
        }
    }

    [Theory]
    [InlineData(3, false)]
    [InlineData(8, false)]
    [InlineData(40, false)]
    [InlineData(40, true)]
    public void Threads_that_share_an_enumerator_see_only_the_maps_entries(int count, bool rigged)
    {
        var map = Create(rigged);
        for (int n = 0; n < count; n++)
            map.Add(n * 1009, Samples.Of<TValue>(n + 1000));

        Races.ShareEnumerators(map);
    }

    [Theory]
    [MemberData(nameof(Fillings))]
    public void A_write_that_fails_at_any_chance_changes_nothing(int leastCount, bool isFull, bool hasHole)
    {
        int thrown = 0;
        foreach (var ((name, write), key) in Writers().SelectMany(writer => new[] { (writer, 1000), (writer, -5), (writer, 0) }))
        {
            for (int call = 1; ; call++, thrown++)
            {
                var map = Create(rigged: true);
                while (map.Count < leastCount || (isFull && map.Count < Math.Min(map.Capacity, 50) - (map is IResizableMap ? 0 : 1)))
                    map.Add(1000 + map.Count, Samples.Of<TValue>(map.Count + 1));

                if (hasHole)
                    map.Remove(1001).ShouldBeTrue();

                var (before, capacity, running) = (map.ToArray(), map.Capacity, map.GetEnumerator());
                running.MoveNext();
                if (!Rigged.ThrowsOnCall(call, () => write(map, key, Samples.Of<TValue>(999))))
                    break;

                var rest = new List<KeyValuePair<int, TValue>>();
                while (running.MoveNext())
                    rest.Add(running.Current);

                (map.SequenceEqual(before), rest.SequenceEqual(before.Skip(1)), map.Capacity).ShouldBe((true, true, capacity), $"{name} of {key}, call {call}");
                before.All(map.Contains).ShouldBeTrue($"{name} of {key}, call {call}");
                Vocabulary.CheckInvariants(map);
            }
        }

        thrown.ShouldBeGreaterThan(5);
    }

    protected virtual IEnumerable<(string Name, Writer Write)> OwnWriters() => [];

    // Each makes one write at most: a call that makes several keeps those before a failure.
    private IEnumerable<(string Name, Writer Write)> Writers()
    {
        yield return ("set_Item", (map, key, value) => map[key] = value);
        yield return ("Add", (map, key, value) => IfAbsent(map, key, () => map.Add(key, value)));
        yield return ("Add", (map, key, value) => IfAbsent(map, key, () => ((IDictionary)map).Add(key, value)));
        yield return ("TryAdd", (map, key, value) => map.TryAdd(key, value));
        yield return ("Set", (map, key, value) => map.Set(key, value, out _));
        yield return ("Remove", (map, key, _) => map.Remove(key));
        yield return ("Clear", (map, _, _) => map.Clear());
        yield return ("Drain", (map, _, _) => map.Drain());
        yield return ("GetOrAdd", (map, key, value) => map.GetOrAdd(key, _ => Rigged.Tick(value)));
        yield return ("AddOrUpdate", (map, key, value) => map.AddOrUpdate(key, _ => Rigged.Tick(value), (_, _) => Rigged.Tick(value)));
        yield return ("AddRange", (map, key, value) => IfAbsent(map, key, () => map.AddRange([new(key, value)])));
        yield return ("SetRange", (map, key, value) => map.SetRange([new(key, value)]));
        yield return ("Retain", (map, key, _) => map.Retain((held, _) => held != key || Rigged.Tick(false)));
        yield return ("ExtractIf", (map, key, value) => _ = map.ExtractIf((held, _) => Rigged.Tick(held == key)).Any());
        if (typeof(TMap).IsAssignableTo(typeof(IResizableMap)))
        {
            yield return ("TrimExcess", (map, _, _) => ((IResizableMap)map).TrimExcess());
            yield return ("TrimExcess", (map, key, _) => ((IResizableMap)map).TrimExcess(map.Count + (key & 1)));
            yield return ("EnsureCapacity", (map, key, _) => ((IResizableMap)map).EnsureCapacity(key & 63));
            yield return ("TryEnsureCapacity", (map, key, _) => ((IResizableMap)map).TryEnsureCapacity(key & 15));
        }

        if (typeof(TMap).IsAssignableTo(typeof(RefMapBase<int, TValue>)))
        {
            yield return ("GetValueRefOrAddDefault", (map, key, value) => Refs(map).GetValueRefOrAddDefault(key, out _) = value);
            yield return ("GetValueRefOrNullRef", (map, key, value) => IfPresent(map, key, () => Refs(map).GetValueRefOrNullRef(key) = value));
            yield return ("Retain", (map, _, value) => Refs(map).Retain((_, ref held) => (held = value) is not null));
        }

        foreach (var writer in OwnWriters())
            yield return writer;
    }

    private static RefMapBase<int, TValue> Refs(MapBase<int, TValue> map) => (RefMapBase<int, TValue>)map;

    private static void IfAbsent(TMap map, int key, Action write)
    {
        if (!map.ContainsKey(key))
            write();
    }

    private static void IfPresent(TMap map, int key, Action write)
    {
        if (map.ContainsKey(key))
            write();
    }
}
