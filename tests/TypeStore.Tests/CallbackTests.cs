namespace Collections.Family.Tests;

public sealed class CallbackTests
{
    [Theory]
    [InlineData(false, 1)]
    [InlineData(false, 2)]
    [InlineData(true, 1)]
    [InlineData(true, 2)]
    public void An_update_that_throws_goes_back_to_the_last_Set_inside_it(bool keyed, int depth)
    {
        var (store, map) = (new TypeStore(), new TraitTypeMap<int>());
        Action<int> set = keyed ? value => map.Set<object, int>(0, value) : store.Set;
        Action<Updater<int>> update = keyed ? change => map.Update(0, change) : store.Update;
        void Fail() => Should.Throw<RiggedException>(() => update((ref int n) =>
        {
            n = 2;
            set(3);
            n = 4;
            throw new RiggedException();
        }));

        set(1);
        if (depth == 1)
            Fail();
        else
            update((ref int _) => Fail());

        (keyed ? map.With(0, (int n) => n) : store.Get<int>()).ShouldBe(3);
    }

    [Fact]
    public void An_update_that_throws_keeps_a_removal_and_writes_to_other_entries()
    {
        var (store, map) = (new TypeStore(), new TraitTypeMap<int>());
        store.Set(1);
        map.Set<object, int>(0, 1);
        Should.Throw<RiggedException>(() => store.Update((ref int _) => map.Update(0, (ref int _) =>
        {
            (store.Remove<int>(), store.TryAdd("other"), map.Remove(0), map.GetOrAdd<object, int>(1, key => key)).ShouldBe((true, true, true, 1));
            throw new RiggedException();
        })));
        (store.Single().Value, map.Single().Key).ShouldBe(("other", 1));
    }

    [Fact]
    public void An_inner_update_that_throws_leaves_the_outer_ones_changes()
    {
        var store = new TypeStore();
        store.Set(1);
        store.Update((ref int outer) =>
        {
            outer = 2;
            Should.Throw<RiggedException>(() => store.Update((ref int inner) => _ = ++inner == 3 ? throw new RiggedException() : 0));
            store.Update((ref int inner) => { inner *= 10; });
            store.Get<int>().ShouldBe(1);
        });
        store.Get<int>().ShouldBe(20);
    }

    [Fact]
    public void A_callback_may_wait_for_a_thread_that_reads()
    {
        var store = new TypeStore();
        store.Set(1);
        store.Update((ref int n) =>
        {
            n = 2;
            Threads.Run(1, _ =>
            {
                (store.Count, store.IsEmpty, store.Contains<int>(), store.Get<int>(), store.GetOrAdd(() => 0)).ShouldBe((1, false, true, 1, 1));
                (store.GetService(typeof(int)), store.Single().Value, store.Clone().Get<int>()).ShouldBe((1, 1, 1));
            });
        });
    }

    [Fact]
    public void An_interface_that_was_kept_is_not_changed_by_later_writes()
    {
        var map = new TraitTypeMap<int>();
        map.Set<IComparable, int>(0, 1);
        var kept = map.WithTrait(0, (IComparable value) => value);
        map.Set<IComparable, int>(0, 2);
        map.Update(0, (ref int value) => ++value).ShouldBe(3);
        kept.ShouldBe(1);
    }
}
