namespace Collections.Family.Tests;

public sealed class DisposalTests
{
    [Fact]
    [Trait("Speed", "Slow")]
    public void A_reference_opened_during_disposal_never_gives_the_disposed_value()
    {
        for (int round = 0; round < 300; round++)
        {
            var (map, value) = (new AtomicTlsMap<Resource>(1), new Resource());
            bool added = false;
            Threads.Run(2, thread =>
            {
                if (thread == 0)
                {
                    SpinWait.SpinUntil(() => Volatile.Read(in added));
                    map.Dispose();
                    return;
                }

                map.GetOrAdd(1, _ => value).Dispose();
                Volatile.Write(ref added, true);
                Should.Throw<ObjectDisposedException>(() =>
                {
                    while (map.TryGet(1, out var reference))
                    {
                        using (reference)
                        {
                            bool disposed = value.Disposals != 0;
                            if (reference.Value != value || disposed)
                                return;
                        }
                    }
                });
            });
        }
    }

    [Fact]
    public void Adds_and_removals_that_race_with_disposal_leak_no_value_and_dispose_none_twice()
    {
        const int Rounds = 3000;
        AtomicTlsMap<Resource, OneHash>[] maps = [.. Enumerable.Range(0, Rounds).Select(_ => new AtomicTlsMap<Resource, OneHash>(2))];
        List<Resource> made = [];
        int started = -1;
        Resource Make()
        {
            made.Add(new());
            return made[^1];
        }

        Threads.Run(2, thread =>
        {
            for (int round = 0; round < Rounds; round++)
            {
                var map = maps[round];
                if (thread == 0)
                {
                    for (SpinWait wait = default; Volatile.Read(in started) < round;)
                        wait.SpinOnce(sleep1Threshold: -1);

                    map.Dispose();
                    continue;
                }

                try
                {
                    // Every other factory adds its own key, so that the outer add replaces a value.
                    for (int step = 0; step < 100; step++)
                    {
                        map.GetOrAdd(1, key =>
                        {
                            if (step % 2 == 0)
                                map.GetOrAdd(key, _ => Make()).Dispose();

                            return Make();
                        }).Dispose();
                        Volatile.Write(ref started, round);
                        map.Remove(1, out var removed).ShouldBeTrue();
                        removed.Dispose();
                    }
                }
                catch (ObjectDisposedException)
                {
                    map.Count.ShouldBe(0);
                }
            }
        });
        made.Count(value => value.Disposals != 1).ShouldBe(0);
    }

    [Fact]
    public void A_value_that_a_factory_added_under_its_own_key_is_replaced_and_disposed()
    {
        Resource inner = new(), outer = new();
        var map = new AtomicTlsMap<Resource>(1);
        map.GetOrAdd(1, key =>
        {
            map.GetOrAdd(key, _ => inner).Dispose();
            return outer;
        }).Dispose();
        map.Values.ShouldBe([outer]);
        outer.Disposals.ShouldBe(0);
        map.Dispose();
        (inner.Disposals, outer.Disposals).ShouldBe((1, 1));
    }

    [Fact]
    public void A_factory_may_give_back_the_value_that_it_added()
    {
        var (map, value) = (new AtomicTlsMap<Resource>(1), new Resource());
        map.GetOrAdd(() =>
        {
            using var inner = map.GetOrAdd(() => value);
            return inner.Value;
        }).Dispose();
        value.Disposals.ShouldBe(0);
        map.Dispose();
        value.Disposals.ShouldBe(1);
    }

    [Fact]
    public void The_result_of_a_factory_that_disposes_the_map_is_disposed()
    {
        var (map, value) = (new AtomicTlsMap<Resource>(1), new Resource());
        Should.Throw<ObjectDisposedException>(() =>
        {
            map.GetOrAdd(() =>
            {
                map.Dispose();
                return value;
            });
        });
        value.Disposals.ShouldBe(1);
    }

    [Theory]
    [InlineData(1)]
    [InlineData(2)]
    public void A_factory_that_throws_evicts_nothing(uint key)
    {
        using var map = new AtomicTlsMap<Resource>(1);
        var left = new Resource();
        Threads.Run(1, _ => map.GetOrAdd(1, _ => left).Dispose());
        Should.Throw<RiggedException>(() => { map.GetOrAdd(key, _ => throw new RiggedException()); });
        map.Values.ShouldBe([left]);
        left.Disposals.ShouldBe(0);
    }

    [Fact]
    public void An_evicted_values_Dispose_cannot_remove_the_entry_that_replaces_it()
    {
        using var map = new AtomicTlsMap<IDisposable>(1);
        Exception refusal = null;
        Threads.Run(1, _ => map.TryAdd(new OnDispose(() => refusal = Record.Exception(() => map.Remove()))));

        using var mine = map.GetOrAdd(() => new Resource());

        refusal.ShouldBeOfType<InvalidOperationException>().Message.ShouldContain("still open");
        map.Values.ShouldBe([mine.Value]);
    }

    [Theory]
    [InlineData(1, 1)]
    [InlineData(2, 1)]
    [InlineData(1, 2)]
    public void My_value_is_stored_even_if_the_evicted_one_throws(uint key, int capacity)
    {
        using var map = new AtomicTlsMap<Resource>(capacity);
        Resource left = new() { Throws = true }, mine = new();
        Threads.Run(1, _ => map.GetOrAdd(1, _ => left).Dispose());
        Should.Throw<RiggedException>(() => { map.GetOrAdd(key, _ => mine); });
        (left.Disposals, mine.Disposals, map.Count).ShouldBe((1, 0, 1));
        (map.Remove(key, out var removed), removed).ShouldBe((true, mine));
    }

    [Fact]
    public void A_struct_is_disposed_as_it_last_was_and_no_default_one_is()
    {
        var (map, values) = (new AtomicTlsMap<Handle>(1), new Resource[] { new(), new() });
        map.GetOrAdd(() =>
        {
            map.TryAdd(new(values[0]));
            return new(values[0]);
        }).Dispose();
        map.GetOrAdd(() => default).Value = new(values[1]);
        map.Dispose();
        (values[0].Disposals, values[1].Disposals).ShouldBe((0, 1));
    }

    [Fact]
    public void A_disposed_map_keeps_no_value_alive()
    {
        var map = new AtomicTlsMap<object>(1);
        var value = Memory.Track(() => new object(), item => map.GetOrAdd(() => item).Dispose());
        map.Dispose();
        Memory.IsCollected(value).ShouldBeTrue();
        (map.Count, map.Capacity).ShouldBe((0, 1));
    }

    private readonly record struct Handle(Resource Resource) : IDisposable
    {
        public void Dispose() => Resource.Dispose();
    }

    private sealed class OnDispose(Action action) : IDisposable
    {
        public void Dispose() => action();
    }
}
