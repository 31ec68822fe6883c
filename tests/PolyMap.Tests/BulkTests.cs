namespace Collections.Family.Tests;

public sealed class BulkTests
{
    private static readonly Action<PolyMap<int>, int>[] Writers =
    [
        (map, key) => map.Set(key, 1L), (map, key) => map.TryAdd(key + 50, "a"), (map, key) => map.TryAdd(key + 90, (key, "b")), (map, key) => map.Remove(key), (map, key) => map.Remove<string>(key + 50),
        (map, key) => map.GetOrAdd(key, _ => Rigged.Tick(2L)), (map, key) => map.AddOrUpdate(key, _ => Rigged.Tick(3L), (_, old) => Rigged.Tick(old + 1)),
        (map, key) => map.SetRange<long>([new(key, 4)]), (map, key) => map.Retain((held, _) => held != key || Rigged.Tick(false)), (map, key) => _ = map.ExtractIf((held, _) => Rigged.Tick(held == key)).Any(),
        (map, _) => map.Clear(), (map, _) => map.Drain(), (map, _) => map.TrimExcess(), (map, _) => map.TrimExcessData(), (map, key) => map.EnsureCapacity(key & 15), (map, key) => map.EnsureDataCapacity(key & 63),
    ];

    [Fact]
    public void Ranges_keep_each_values_type()
    {
        var (map, copy) = (new PolyMap<string>(), new PolyMap<string>());
        map.AddRange<int>([new("a", 1), new("b", 2)]);
        map.Set<IComparable>("c", "text");
        copy.AddRange(map);
        (copy.MapEquals(map), copy.Get<int>("b"), copy.Get<IComparable>("c")).ShouldBe((true, 2, "text"));
        Should.Throw<ArgumentException>(() => copy.AddRange(map));
        Should.Throw<InvalidCastException>(() => copy.SetRange<long>([new("a", 1)]));
        (copy.AddOrUpdate("a", 0, (_, old) => old + 5), copy.MapEquals(map)).ShouldBe((6, false));
        copy.SetRange(map);
        copy.MapEquals(map).ShouldBeTrue();
        copy.Remove("c");
        copy.Set("c", "text");
        copy.MapEquals(map).ShouldBeFalse();
    }

    [Fact]
    public void Entries_are_extracted_retained_and_drained()
    {
        var map = new PolyMap<int> { { 1, 1 }, { 2, "two" }, { 3, 3 }, { 4, 4.0 } };
        Views.Untyped(Vocabulary.DebuggerItems(map)).ShouldBe(Views.Untyped(map));
        map.ExtractIf((_, type) => type == typeof(int)).First().ShouldBe(new(1, 1));
        map.Retain(static (_, type, doomed) => type != doomed, typeof(double)).ShouldBe(1);
        map.Drain().ShouldBe([new(2, "two"), new(3, 3)]);
        (map.Count, map.DataSize).ShouldBe((0, 0));
    }

    [Theory]
    [InlineData(0)]
    [InlineData(4)]
    [InlineData(6)]
    [InlineData(8)]
    public void A_write_that_fails_at_any_chance_changes_nothing(int count)
    {
        int thrown = 0;
        foreach (var (write, key) in Writers.SelectMany(write => new[] { (write, 1), (write, 9) }))
        {
            for (int call = 1; ; call++, thrown++)
            {
                var map = new PolyMap<int>(default(Rigged));
                map.AddRange(Enumerable.Range(0, count).Select(n => KeyValuePair.Create(n, (long)n)));
                var (before, running) = (map.Clone(), map.Keys.GetEnumerator());
                if (!Rigged.ThrowsOnCall(call, () => write(map, key)))
                    break;

                (map.MapEquals(before), map.Capacity, map.DataCapacity, running.MoveNext()).ShouldBe((true, before.Capacity, before.DataCapacity, count != 0));
            }
        }

        thrown.ShouldBeGreaterThan(20);
    }

    [Fact]
    public void Racing_writers_stay_inside_their_arrays()
    {
        Races.Run(() => new PolyMap<int>(), Writers.Length, (map, writer, key) => Writers[writer](map, key));
        new PolyMap<int> { { 1, "one" } }.Get<string>(1).ShouldBe("one");
    }
}
