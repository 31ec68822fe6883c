namespace Collections.Family.Tests;

public sealed class WriterTests
{
    private static readonly Action<TypedMap, int>[] Writers =
    [
        (map, id) => map.Set(new Name(id), "a"), (map, id) => map.TryAdd(new Age(id), 1), (map, id) => map.Set<Score, int>(new BonusScore(id), 1), (map, id) => map.Remove(new Name(id)),
        (map, id) => map.GetOrAdd(new Name(id), _ => Rigged.Tick("b")), (map, id) => map.AddOrUpdate(new Name(id), _ => Rigged.Tick("c"), (_, old) => Rigged.Tick(old)),
        (map, id) => map.Set(TypedMap.Pair.Create(new Name(id), "d")), (map, id) => map.SetRange([TypedMap.Pair.Create(new Age(id), 2)]),
        (map, id) => map.Retain(static (key, _, doomed) => !key.Equals(doomed) || Rigged.Tick(false), new Name(id)), (map, id) => _ = map.ExtractIf((key, _) => Rigged.Tick(key.Equals(new Name(id)))).Any(),
        (map, id) => map.Retain(entry => !(entry.TryGetKey(out Name name) && name.Id == id) || Rigged.Tick(false)),
        (map, _) => map.Clear(), (map, _) => map.Drain(), (map, _) => map.TrimExcess(), (map, id) => map.EnsureCapacity<Name, string>(id & 15),
    ];

    [Theory]
    [InlineData(0)]
    [InlineData(4)]
    public void A_write_that_fails_at_any_chance_changes_nothing(int count)
    {
        int thrown = 0;
        foreach (var (write, id) in Writers.SelectMany(write => new[] { (write, 1), (write, 9) }))
        {
            for (int call = 1; ; call++, thrown++)
            {
                var map = new TypedMap();
                map.SetComparer(EqualityComparer<Name>.Create((x, y) => Rigged.Tick(x == y), key => Rigged.Tick(key.Id)));
                map.SetComparer(EqualityComparer<Age>.Create((x, y) => Rigged.Tick(x == y), key => Rigged.Tick(key.Id)));
                map.Set(new Score(0), 0);
                map.AddRange(Enumerable.Range(0, count).Select(n => TypedMap.Pair.Create(new Name(n), "held")));
                var (before, running) = (map.Clone(), map.Entries);
                if (!Rigged.ThrowsOnCall(call, () => write(map, id)))
                    break;

                (map.MapEquals(before), map.Capacity, running.MoveNext()).ShouldBe((true, before.Capacity, true));
            }
        }

        thrown.ShouldBeGreaterThan(5);
    }

    [Fact]
    public void Racing_writers_stay_inside_their_arrays()
    {
        Races.Run(() => new TypedMap(), Writers.Length, (map, writer, key) => Writers[writer](map, key));
        var fresh = new TypedMap { { new Age(1), 2 } };
        Views.Untyped(Vocabulary.DebuggerItems(fresh)).Cast<TypedMap.Pair>().ShouldHaveSingleItem().Value.ShouldBe(2);
    }
}
