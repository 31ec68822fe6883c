namespace Collections.Family.Tests;

/// <summary>Each call throws at its first chance, then at its second, and so on until it succeeds.</summary>
public sealed class FailureTests
{
    // Empty, and sizes at which the next add grows the table.
    public static TheoryData<int> Sizes => [0, 1, 4, 8, 16, 32];

    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public void A_failed_call_leaves_a_store_as_it_was(bool filled)
    {
        Action<TypeStore>[] calls =
        [
            store => store.SetWith(() => Chance(2)),
            store => store.GetOrAdd(() => Chance("new")),
            store => store.GetOrAdd(Chance, 2L),
            store => store.TryWith((int n) => Chance(n), out _),
            store => store.TryUpdate((ref int n) => { n = Chance(++n); }),
            store => store.TryUpdate((ref (int A, long B) pair) => pair.B = Chance(++pair.A) + store.Update((ref (int A, long B) inner) => Chance(++inner.B)) + Chance(0), out _),
        ];
        calls.Sum(call => Sweep(
            () =>
            {
                var store = new TypeStore();
                if (filled)
                {
                    store.Set(1);
                    store.Set((1, 1L));
                }

                return store;
            },
            call,
            store => (store.TryWith((int n) => n, out int number), number, store.TryWith(((int, long) held) => held, out var pair), pair))).ShouldBe(filled ? 8 : 3);
    }

    [Theory]
    [MemberData(nameof(Sizes))]
    public void A_failed_call_leaves_a_trait_map_as_it_was(int size)
    {
        Action<TraitTypeMap<int>, int>[] calls =
        [
            (map, key) => map.Set<ITally, Tally>(key, new(-1)),
            (map, key) => map.Set<object, string>(key, "another type"),
            (map, key) => map.GetOrAdd<ITally, Tally>(key, _ => new(Chance(-1))),
            (map, key) => map.TryUpdate(key, (ref Tally tally) => { tally.Total = Chance(++tally.Total); }),
            (map, key) => map.TryWithTrait(key, (ITally tally) => Chance(tally.Total), out _),
            (map, key) => map.Remove(key),
        ];
        TraitTypeMap<int> Create()
        {
            var map = new TraitTypeMap<int>(default(Rigged));
            for (int key = 0; key < size; key++)
                map.Set<ITally, Tally>(key, new(key));

            return map;
        }

        void SweepAll() => calls.Sum(call => new[] { 0, size }.Sum(key => Sweep(Create, map => call(map, key), map => map.Keys.Count(map.ContainsKey)))).ShouldBeGreaterThanOrEqualTo(8);
        SweepAll();
        if (size <= 8)
            Rigged.WithOneHashCode(SweepAll);
    }

    private static T Chance<T>(T result)
    {
        default(Rigged).GetHashCode(0);
        return result;
    }

    // Gives the number of chances. Another thread takes the last look, which shows that no lock is left held.
    private static int Sweep<TMap>(Func<TMap> create, Action<TMap> call, Func<TMap, object> look)
        where TMap : System.Collections.IEnumerable
    {
        for (int chance = 1; ; chance++)
        {
            TMap map = create();
            var (entries, seen, running) = (map.Cast<object>().ToList(), look(map), map.GetEnumerator());
            if (!Rigged.ThrowsOnCall(chance, () => call(map)))
                return chance - 1;

            (look(map), entries.TrueForAll(entry => running.MoveNext() && running.Current.Equals(entry))).ShouldBe((seen, true));
            Threads.Run(1, _ =>
            {
                map.Cast<object>().ShouldBe(entries);
                look(map);
            });
        }
    }
}
