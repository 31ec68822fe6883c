namespace Collections.Family.Tests;

public sealed class ThreadTests
{
    private const int ThreadCount = 8;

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
        (store.Get<long>(), map.Get<Tally>(0).Total).ShouldBe((ThreadCount * 500, ThreadCount * 500));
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
    public void An_enumeration_has_the_values_of_one_moment()
    {
        var store = new TypeStore();
        store.Set(0);
        store.Set(0L);
        WhileWriting(
            n =>
            {
                store.Set(n);
                store.Set((long)n);
            },
            n => (n % 2 == 0 ? store : store.Clone()).ToDictionary() is var copy && (int)copy[typeof(int)] - (long)copy[typeof(long)] is 0 or 1);
    }

    [Fact]
    public void An_enumeration_has_the_types_of_one_moment()
    {
        // The two types are never both absent. Others lie between them, so that a copy takes a while to get from one to the other.
        var store = new TypeStore();
        store.Set(new Before());
        foreach (var type in ManyTypes.Make(100))
            TypeId.Assign(type);

        WhileWriting(
            _ =>
            {
                store.Set(new After());
                store.Remove<Before>();
                store.Set(new Before());
                store.Remove<After>();
            },
            _ => store.ToList().Count > 0);
    }

    [Fact]
    public void Racing_calls_run_one_factory()
    {
        for (int round = 0; round < 50; round++)
        {
            var (store, map, seen) = (new TypeStore(), new TraitTypeMap<int>(), new (object, object)[ThreadCount]);
            Threads.Run(ThreadCount, thread => seen[thread] = (store.GetOrAdd(() => Threads.Slowly(new object())), map.GetOrAdd<object, object>(0, _ => Threads.Slowly(new object()))));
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
                store.Count.ShouldBe(thread);
                if (thread == 0)
                    store.Set(n);
                else
                    (store.Remove(out int value), value).ShouldBe((true, n));

                store.Count.ShouldBeInRange(0, 1);
            }
        });
    }

    private static void WhileWriting(Action<int> write, Func<int, bool> holds)
    {
        int failures = -1;
        Threads.Run(2, thread =>
        {
            if (thread == 0)
                Volatile.Write(ref failures, Enumerable.Range(0, 20_000).Count(n => !holds(n)));

            for (int n = 1; Volatile.Read(in failures) < 0; n++)
                write(n);
        });
        failures.ShouldBe(0);
    }

    private sealed class Before;

    private sealed class After;
}
