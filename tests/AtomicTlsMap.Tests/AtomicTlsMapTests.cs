using CsCheck;

namespace Collections.Family.Tests;

public sealed class AtomicTlsMapTests
{
    [Fact]
    [Trait("Kind", "Model")]
    public void One_thread_sees_a_dictionary() => Gen.Int[0, 59].Array[1, 300].Holds(steps =>
    {
        using var map = new AtomicTlsMap<int>(12);
        var model = new Dictionary<nuint, int>();
        foreach (var (operation, key) in steps.Select(step => (step % 3, (nuint)(step / 3) + 1)))
        {
            if (operation == 0)
            {
                (map.Remove(key, out int value), value).ShouldBe((model.Remove(key, out int old), old));
            }
            else if (model.Count == 12 && !model.ContainsKey(key))
            {
                map.TryGet(key, out _).ShouldBeFalse();
                Should.Throw<InvalidOperationException>(() => { map.GetOrAdd(key, _ => throw new RiggedException()); }).Message.ShouldContain("12");
            }
            else
            {
                using var entry = map.GetOrAdd(key, static (_, first) => first, 100);
                (++entry.Value).ShouldBe(model[key] = model.GetValueOrDefault(key, 100) + 1);
            }

            (map.TryGetValue(key, out int read), read, map.Count).ShouldBe((model.TryGetValue(key, out int held), held, model.Count));
            map.Values.ShouldBe(model.Values, ignoreOrder: true);
        }
    });

    [Fact]
    public void Bad_arguments_are_refused()
    {
        Should.Throw<ArgumentOutOfRangeException>(() => new AtomicTlsMap<int>(-1));
        Should.Throw<ArgumentOutOfRangeException>(() => new AtomicTlsMap<int>(int.MaxValue));
        using var map = new AtomicTlsMap<int>(0);
        Should.Throw<ArgumentOutOfRangeException>(() => map.TryGet(0, out _));
        Should.Throw<InvalidOperationException>(() => { map.GetOrAdd(() => 1); });
    }

    [Fact]
    public void An_open_reference_blocks_removal_and_a_closed_one_is_dead()
    {
        using var map = new AtomicTlsMap<int>(1);
        var first = map.GetOrAdd(() => 7);
        map.TryGet(out var second).ShouldBeTrue();
        (map.TryGetValue(out int seven), seven).ShouldBe((true, 7));
        first.Dispose();
        first.Dispose();
        Should.Throw<InvalidOperationException>(() => map.Remove(out _));
        second.Dispose();
        (map.Remove(out int value), value, map.TryGet(out _)).ShouldBe((true, 7, false));
        Should.Throw<ObjectDisposedException>(() =>
        {
            var reference = map.GetOrAdd(() => 8);
            var copy = reference;
            reference.Dispose();
            map.Remove(out _);
            _ = copy.Value;
        });
    }

    [Fact]
    public void A_factory_may_throw_or_add_the_same_key()
    {
        using var map = new AtomicTlsMap<int>(1);
        Should.Throw<RiggedException>(() => { map.GetOrAdd(1, _ => throw new RiggedException()); });
        map.GetOrAdd(1, key =>
        {
            using var inner = map.GetOrAdd(key, _ => 1);
            return inner.Value + 1;
        }).Dispose();
        map.Values.ShouldBe([2]);
    }

    [Fact]
    public void A_result_that_cannot_be_stored_is_disposed()
    {
        using var map = new AtomicTlsMap<Resource>(1);
        Resource late = new(), early = new();
        Should.Throw<InvalidOperationException>(() =>
        {
            map.GetOrAdd(1, _ =>
            {
                map.GetOrAdd(static state => state, early).Dispose();
                return late;
            });
        });
        (late.Disposals, early.Disposals, map.ContainsKey(1), map.ContainsCurrentThread()).ShouldBe((1, 0, false, true));
    }

    [Fact]
    public void A_full_map_gives_false_and_runs_no_factory()
    {
        using var map = new AtomicTlsMap<Resource>(2);
        Resource first = new(), refused = new();
        (map.TryAdd(1, first), map.TryAdd(1, refused), map.IsFull, map.TryAdd(2, new()), map.IsFull).ShouldBe((true, false, false, true, true));
        (map.TryAdd(3, refused), map.TryAdd(refused), refused.Disposals).ShouldBe((false, false, 0));
        (map.TryGetOrAdd(3, _ => throw new RiggedException(), out _), map.TryGetOrAdd(() => throw new RiggedException(), out _)).ShouldBe((false, false));
        map.TryGetOrAdd(1, _ => throw new RiggedException(), out var found).ShouldBeTrue();
        using (found)
            found.Value.ShouldBeSameAs(first);

        (map.Remove(1), map.Remove(1), map.Remove(), first.Disposals).ShouldBe((true, false, false, 0));
        map.TryGetOrAdd(() => first, out var added).ShouldBeTrue();
        using (added)
            added.Value.ShouldBeSameAs(first);

        (map.TryAdd(refused), map.Remove(), map.TryAdd(refused), map.ContainsCurrentThread()).ShouldBe((false, true, true, true));
    }

    [Fact]
    public void An_exited_threads_entry_is_listed_but_counts_as_room()
    {
        using var map = new AtomicTlsMap<int>(2);
        Threads.Run(1, _ => map.TryAdd(5, 50));
        map.TryAdd(60);
        (map.Count, map.IsFull).ShouldBe((2, false));
        new AtomicTlsMapDebugView<int, DefaultHasher<nuint>>(map).Items.Select(item => (item.Key, item.ThreadId == Environment.CurrentManagedThreadId, item.HasExited, item.Value))
            .ShouldBe([((nuint?)5, false, true, 50), (null, true, false, 60)], ignoreOrder: true);
        (map.TryAdd(7, 70), map.IsFull).ShouldBe((true, true));
        map.Values.ShouldBe([60, 70], ignoreOrder: true);
    }

    [Fact]
    public void Colliding_keys_are_all_found()
    {
        using var map = new AtomicTlsMap<int, OneHash>(256);
        for (int key = 1; key <= 256; key++)
            map.GetOrAdd((nuint)key, held => (int)held).Dispose();

        Enumerable.Range(1, 257).Count(key => map.Remove((nuint)key, out int value) && value == key).ShouldBe(256);
    }

    [Fact]
    public void Dispose_disposes_each_value_once_and_ForgetAll_none()
    {
        Resource forgotten = new(), removed = new(), thrower = new() { Throws = true }, kept = new();
        var map = new AtomicTlsMap<Resource>(3);
        map.GetOrAdd(1, _ => forgotten).Dispose();
        map.ForgetAll();
        (map.IsEmpty, map.TryGet(1, out _)).ShouldBe((true, false));
        map.GetOrAdd(1, _ => removed).Dispose();
        map.Remove(1, out _);
        map.GetOrAdd(2, _ => thrower).Dispose();
        Threads.Run(1, _ => map.GetOrAdd(() => kept).Dispose());
        Should.Throw<AggregateException>(map.Dispose);
        map.Dispose();
        (forgotten.Disposals, removed.Disposals, thrower.Disposals, kept.Disposals).ShouldBe((0, 0, 1, 1));
        Action[] calls =
        [
            () => map.TryGet(2, out _), () => map.TryGetValue(out _), () => map.ContainsKey(2), () => map.Remove(2), () => map.GetOrAdd(2, _ => throw new RiggedException()),
            () => map.TryAdd(kept), () => _ = map.Values, () => _ = map.IsFull, map.ForgetAll,
        ];
        foreach (var call in calls)
            Should.Throw<ObjectDisposedException>(call);
    }

    [Fact]
    public void A_reference_that_outlives_ForgetAll_reaches_no_new_value()
    {
        using var map = new AtomicTlsMap<int>(1);
        using var old = map.GetOrAdd(1, _ => 1);
        map.ForgetAll();
        map.GetOrAdd(1, _ => 2).Dispose();
        (++old.Value, map.Values.Single()).ShouldBe((2, 2));
    }

    [Fact]
    public void Removed_objects_are_collected()
    {
        using var map = new AtomicTlsMap<(object, int)>(1);
        Memory.IsCollected(Memory.Track(() => new object(), item =>
        {
            map.GetOrAdd(1, _ => (item, 0)).Dispose();
            map.Remove(1, out _);
        })).ShouldBeTrue();
    }

    [Fact]
    public void Nothing_is_allocated_after_construction()
    {
        using var map = new AtomicTlsMap<Guid>(2);
        Memory.AllocatedBy(() =>
        {
            map.GetOrAdd(1, static _ => Guid.Empty).Dispose();
            map.GetOrAdd(static () => Guid.Empty).Dispose();
            map.Remove(1, out _);
            map.TryAdd(1, Guid.Empty);
            map.TryGetOrAdd(2, static _ => Guid.Empty, out _);
            map.ForgetAll();
        }).ShouldBe(0);
    }
}

public readonly struct OneHash : IHasher<nuint>
{
    public ulong Hash(nuint key, ulong seed) => 7;
}
