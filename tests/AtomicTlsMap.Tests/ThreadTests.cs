using CsCheck;

namespace Collections.Family.Tests;

public sealed class ThreadTests
{
    private const int ThreadCount = 8;

    [Fact]
    [Trait("Kind", "Model")]
    [Trait("Speed", "Slow")]
    public void Parallel_operations_match_some_order()
    {
        // Each operation has keys of its own, so that its result does not depend on which thread runs it. All keys collide.
        long keys = 0;
        void Churn(AtomicTlsMap<int, OneHash> map, int value, bool keep)
        {
            for (int n = 0; n < 10_000; n++)
            {
                nuint key = (nuint)Interlocked.Increment(ref keys);
                map.GetOrAdd(key, _ => value).Dispose();
                if (n < 9999 || !keep)
                    (map.Remove(key, out int removed), removed).ShouldBe((true, value));
            }
        }

        Gen.Const(() => new AtomicTlsMap<int, OneHash>(32)).SampleParallel(
            [Gen.Select(Gen.Int[1, 99], Gen.Bool).Operation<AtomicTlsMap<int, OneHash>>(step => $"Churn {step}", (map, step) => Churn(map, step.Item1, step.Item2))],
            equal: (a, b) => a.Count == b.Count && a.Values.Order().SequenceEqual(b.Values.Order()), seed: Property.Seed, iter: 15, maxParallelOperations: 4, threads: 4, replay: 0);
    }

    [Fact]
    public void Another_live_threads_key_is_refused()
    {
        using var map = new AtomicTlsMap<int>(4);
        map.GetOrAdd(1, _ => 1).Dispose();
        map.GetOrAdd(() => 2).Dispose();
        Threads.Run(1, _ =>
        {
            Should.Throw<InvalidOperationException>(() => map.TryGet(1, out var _)).Message.ShouldContain("key 1");
            Should.Throw<InvalidOperationException>(() => map.Remove(1, out int _));
            Should.Throw<InvalidOperationException>(() => { map.GetOrAdd(1, _ => throw new RiggedException()); });
            Should.Throw<InvalidOperationException>(() => map.TryGetValue(1, out int _));
            Should.Throw<InvalidOperationException>(() => map.TryAdd(1, 3));
            map.TryGet(out var _).ShouldBeFalse();
            map.ForgetAll();
        });
        (map.Count, map.TryGet(1, out _)).ShouldBe((0, false));
    }

    [Fact]
    public void Of_threads_racing_for_a_key_one_holds_it_at_a_time()
    {
        using var map = new AtomicTlsMap<int>(ThreadCount);
        int holders = 0, wins = 0;
        Threads.Run(ThreadCount, thread =>
        {
            for (int n = 0; n < 1500; n++)
            {
                try
                {
                    using var entry = map.GetOrAdd(1, _ => Threads.Slowly(thread));
                    (Interlocked.Increment(ref holders), Threads.Slowly(entry.Value)).ShouldBe((1, thread));
                }
                catch (InvalidOperationException refusal) when (refusal.Message.Contains("another thread"))
                {
                    continue;
                }

                Interlocked.Decrement(ref holders);
                Interlocked.Increment(ref wins);
                map.Remove(1, out _).ShouldBeTrue();
            }
        });
        (wins > 0, map.Count).ShouldBe((true, 0));
    }

    [Fact]
    public void An_add_that_loses_a_race_gives_its_room_back()
    {
        // The table refuses without an exception, which makes races frequent.
        var slots = new OwnedSlots<int>(2);
        Threads.Run(2, thread =>
        {
            for (int n = 0; n < 300_000; n++)
            {
                Displaced<int> evicted = default;
                ref var slot = ref slots.Add(1, 0, ThreadToken.Current, thread, ref evicted, out var refusal);
                if (refusal != AddResult.Foreign && !(refusal == AddResult.Success && slots.TryRemove(ref slot, out int value) && value == thread))
                    Assert.Fail($"Step {n} gave {refusal}.");
            }
        });

        // An add always loses to disposal.
        slots.Close().ShouldBeEmpty();
        Displaced<int> none = default;
        slots.Add(1, 0, ThreadToken.Current, 0, ref none, out var late);
        (late, slots.Count).ShouldBe((AddResult.Closed, 0));
    }

    [Fact]
    public void Values_never_lists_a_slot_that_was_emptied_meanwhile()
    {
        using var map = new AtomicTlsMap<Guid>(1);
        var value = Guid.AllBitsSet;
        Threads.Run(2, thread =>
        {
            for (int n = 0; n < 300_000; n++)
            {
                if (thread == 0 ? !(map.TryAdd(value) && map.Remove()) : map.Values.Contains(Guid.Empty))
                    Assert.Fail($"Step {n} of thread {thread} went wrong.");
            }
        });
    }

    [Fact]
    [Trait("Speed", "Slow")]
    public void A_map_with_a_slot_for_each_thread_is_never_full()
    {
        // More threads than the map has stripes of permits, so that some share one.
        const int Many = 20;
        using var map = new AtomicTlsMap<int, OneHash>(Many);
        Threads.Run(Many, thread =>
        {
            for (int n = 0; n < 200_000; n++)
            {
                map.GetOrAdd((nuint)thread + 1, static (_, value) => value, n).Dispose();
                if (map.Count is < 1 or > Many || !map.Remove((nuint)thread + 1, out int removed) || removed != n)
                    Assert.Fail($"Step {n} lost its entry.");
            }
        });
        map.Count.ShouldBe(0);
    }

    [Fact]
    public void Counters_of_all_threads_add_up_and_are_never_torn()
    {
        using AtomicTlsMap<long> counters = new(ThreadCount);
        using AtomicTlsMap<Wide> wide = new(ThreadCount);
        Threads.Run(ThreadCount, thread =>
        {
            for (int n = 0; n < 50_000; n++)
            {
                using var counter = counters.GetOrAdd(static () => 0);
                using var value = wide.GetOrAdd(static () => default);
                counter.Value++;
                value.Value = new(n);
                if (thread % 2 == 0 && !wide.Values.All(seen => seen.IsWhole))
                    Assert.Fail("A torn value.");
            }
        });
        counters.Values.Sum().ShouldBe(ThreadCount * 50_000);
    }

    [Fact]
    [Trait("Speed", "Slow")]
    public void Short_lived_threads_share_few_slots_and_inherit_nothing()
    {
        var (map, made) = (new AtomicTlsMap<Resource>(64), new Resource[5000]);
        for (int batch = 0; batch < made.Length; batch += 8)
        {
            Threads.Run(8, thread =>
            {
                var own = made[batch + thread] = new();
                using var entry = batch % 16 == 0 ? map.GetOrAdd(() => own) : map.GetOrAdd((nuint)thread + 1, _ => own);
                entry.Value.ShouldBeSameAs(own);
            });
        }

        map.Dispose();
        made.ShouldAllBe(resource => resource.Disposals == 1);
    }
}
