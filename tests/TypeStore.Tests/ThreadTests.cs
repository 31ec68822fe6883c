using CsCheck;

namespace Collections.Family.Tests;

public sealed class ThreadTests
{
    private const int ThreadCount = 8;

    [Fact]
    [Trait("Kind", "Model")]
    public void Parallel_store_operations_match_some_order() => Gen.Const(() => new TypeStore()).SampleParallel(
        [
            Gen.Int[1, 9].Operation<TypeStore>(n => $"Set {n}", (store, n) => store.Set(n)),
            Gen.Operation<TypeStore>("Remove", store => store.Remove<int>()),
            Gen.Operation<TypeStore>("GetOrAdd", store => store.GetOrAdd(() => Threads.Slowly(store.Count + 1L))),
            Gen.Int[1, 9].Operation<TypeStore>(n => $"Append {n}", (store, n) =>
            {
                store.GetOrAdd(() => "");
                store.Update((ref string text) => { text = Threads.Slowly(text) + n; });
            }),
        ],
        equal: (a, b) => a.Count == b.Count && a.ToHashSet().SetEquals(b), seed: Property.Seed, iter: 100, maxParallelOperations: 4, threads: 4, replay: 0);

    [Fact]
    [Trait("Kind", "Model")]
    public void Parallel_trait_operations_match_some_order() => Gen.Const(() => new TraitTypeMap<int>()).SampleParallel(
        [
            Gen.Int[0, 1].Operation<TraitTypeMap<int>>(key => $"Set {key}", (map, key) => map.Set<ITally, Tally>(key, new(1))),
            Gen.Int[0, 1].Operation<TraitTypeMap<int>>(key => $"Remove {key}", (map, key) => map.Remove(key)),
            Gen.Int[0, 1].Operation<TraitTypeMap<int>>(key => $"Triple {key}", (map, key) => map.TryUpdate(key, (ref Tally tally) => tally.Total = Threads.Slowly(tally.Total) * 3)),
        ],
        equal: (a, b) => Totals(a).SequenceEqual(Totals(b)), seed: Property.Seed, iter: 200, maxParallelOperations: 4, threads: 4, replay: 0);

    [Fact]
    public void No_update_is_lost()
    {
        var (store, map) = (new TypeStore(), new TraitTypeMap<int>());
        store.Set(0L);
        map.Set<ITally, Tally>(0, default);
        Threads.Run(ThreadCount, _ =>
        {
            for (int n = 0; n < 500; n++)
            {
                store.Update((ref long total) => total = Threads.Slowly(total) + 1);
                map.Update(0, (ref Tally tally) => tally.Total = Threads.Slowly(tally.Total) + 1);
            }
        });
        (store.Get<long>(), Totals(map).Single().Total).ShouldBe((ThreadCount * 500, ThreadCount * 500));
    }

    [Fact]
    public void No_struct_is_torn()
    {
        var store = new TypeStore();
        store.Set(new Wide(0));
        Threads.Run(ThreadCount, thread =>
        {
            for (int n = 0; n < 300_000; n++)
            {
                if (thread % 2 == 0)
                    store.Set(new Wide(n));
                else if (!store.Get<Wide>().IsWhole)
                    Assert.Fail("A torn value.");
            }
        });
    }

    [Fact]
    public void Racing_calls_run_one_factory()
    {
        for (int round = 0; round < 50; round++)
        {
            var (store, seen) = (new TypeStore(), new object[ThreadCount]);
            Threads.Run(ThreadCount, thread => seen[thread] = store.GetOrAdd(() => Threads.Slowly(new object())));
            seen.Distinct().ShouldHaveSingleItem();
        }
    }

    [Fact]
    public void What_one_thread_sees_another_add_it_can_remove()
    {
        var store = new TypeStore();
        Threads.Run(2, thread =>
        {
            for (int n = 0; n < 2000; n++)
            {
                SpinWait.SpinUntil(() => store.Contains<int>() == (thread == 1), TimeSpan.FromMinutes(1)).ShouldBeTrue();
                if (thread == 0)
                    store.Set(n);
                else
                    (store.Remove(out int value), value).ShouldBe((true, n));

                store.Count.ShouldBeInRange(0, 1);
            }
        });
    }

    private static IEnumerable<(int Key, long Total)> Totals(TraitTypeMap<int> map) => map.Keys.Order().Select(key => (key, map.WithTrait(key, (ITally tally) => tally.Total)));
}
