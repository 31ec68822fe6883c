using CsCheck;

namespace Collections.Family.Tests;

public sealed class OrderTests
{
    [Fact]
    [Trait("Kind", "Model")]
    public void Order_follows_a_list_after_every_step() => Gen.Select(Gen.Int[0, 11], Gen.Int[0, 20]).Array[1, 300].Holds(steps =>
    {
        var (map, model) = (new AliveMap<int, int>(), new OrderedDictionary<int, int>());
        foreach (var (value, (operation, key)) in steps.Index())
        {
            switch (operation)
            {
                case < 4: map[key] = model[key] = value; break;
                case 4: map.Remove(key).ShouldBe(model.Remove(key)); break;
                case 5: map.MoveToEnd(key).ShouldBe(Move(model, key, model.Count - 1)); break;
                case 6: map.MoveToFront(key).ShouldBe(Move(model, key, 0)); break;
                case 7: (map.TryGetAndMoveToEnd(key, out int found), found).ShouldBe((Move(model, key, model.Count - 1), model.GetValueOrDefault(key))); break;
                case 8: (map.TryRemoveFirst(out int k, out int v), k, v).ShouldBe(Take(model, 0)); break;
                case 9: (map.TryRemoveLast(out k, out v), k, v).ShouldBe(Take(model, model.Count - 1)); break;
                case 10: map.Compact(); map.Capacity.ShouldBe(model.Count); break;
                default: map = map.Clone(); map.EnsureCapacity(key); break;
            }

            map.CheckInvariants();
            map.ToArray().ShouldBe([.. model]);
            map.Reverse().ToArray().ShouldBe([.. model.Reverse()]);
            if (model.Count > 0)
                (map.First, map.Last).ShouldBe((model.GetAt(0), model.GetAt(model.Count - 1)));
        }
    });

    [Fact]
    public void The_reverse_view_serves_the_interfaces()
    {
        var view = new AliveMap<int, int> { [1] = 10, [2] = 20 }.Reverse();
        view.Count.ShouldBe(2);
        Views.ShouldEnumerate(view, [new(2, 20), new(1, 10)]);
    }

    [Fact]
    public void An_empty_map_has_no_ends()
    {
        Should.Throw<InvalidOperationException>(() => new AliveMap<int, int>().First);
        Should.Throw<InvalidOperationException>(() => new AliveMap<int, int>().Last);
    }

    [Fact]
    public void Only_the_ordered_comparison_sees_order()
    {
        AliveMap<int, int> map = new() { [1] = 1, [2] = 2 }, swapped = new() { [2] = 2, [1] = 1 };
        (map.MapEquals(swapped), map.OrderedEquals(swapped), map.OrderedEquals(swapped.Reverse())).ShouldBe((true, false, true));
        (map.OrderedEquals(map.Take(1)), map.OrderedEquals(map.Concat(map)), map.OrderedEquals([new(1, 1), new(2, 3)])).ShouldBe((false, false, false));
    }

    [Fact]
    public void Reverse_enumeration_survives_removal_but_not_a_move()
    {
        var map = new AliveMap<int, int>(Enumerable.Range(0, 6).Select(n => KeyValuePair.Create(n, n)));
        map.Reverse().Where(pair => map.Remove(pair.Key) && (pair.Key == 1 || map.Remove(pair.Key - 1))).Select(pair => pair.Key).ToList().ShouldBe([5, 3, 1]);
        map[1] = map[2] = 0;
        foreach (var move in new Func<int, bool>[] { map.MoveToEnd, map.MoveToFront })
        {
            Should.Throw<InvalidOperationException>(() => map.Reverse().All(pair => move(pair.Key)));
            Should.Throw<InvalidOperationException>(() => map.All(pair => move(pair.Key)));
        }
    }

    [Fact]
    public void The_Try_forms_give_the_ends()
    {
        var map = new[] { 3, 1, 2 }.ToAliveMap(key => key, key => -key);
        (map.TryGetFirst(out int key, out int value), key, value, map.TryGetLast(out key, out value), key, value).ShouldBe((true, 3, -3, true, 2, -2));
        map.Clear();
        (map.TryGetFirst(out _, out _), map.TryGetLast(out _, out _)).ShouldBe((false, false));
    }

    [Fact]
    public void Links_are_paid_for_only_when_an_entry_moves()
    {
        static void Fill(bool moves)
        {
            var map = new AliveMap<int, int>(1000);
            for (int key = 0; key < 5000; key++)
                _ = map.TryAdd(key, key) && map.Remove(key - 400) && moves && map.MoveToFront(key);
        }

        Memory.AllocatedBy(() => Fill(moves: false)).ShouldBe(Memory.AllocatedBy(() => _ = new AliveMap<int, int>(1000)));
        Memory.AllocatedBy(() => Fill(moves: true)).ShouldBeGreaterThan(Memory.AllocatedBy(() => Fill(moves: false)) + 8000);
    }

    [Fact]
    public void Churn_near_the_capacity_allocates_once_and_keeps_the_capacity()
    {
        var (map, next) = (Enumerable.Range(0, 60).ToAliveMap(key => key), 60);
        int capacity = map.Capacity;
        Memory.AllocatedBy(() =>
        {
            for (int n = 0; n < 1000; n++, next++)
                _ = map.TryRemoveFirst(out _, out _) && map.TryAdd(next, n);
        }).ShouldBe(0);
        (map.Count, map.Capacity, map.First.Key).ShouldBe((60, capacity, next - 60));
    }

    [Theory]
    [InlineData(100)]
    [InlineData(250)]
    public void Order_survives_long_churn_and_removal_inside_foreach(int count)
    {
        var (map, model, random) = (new Derived(), new List<int>(), new Random(count));
        for (int key = 0; key < 3000; key++)
        {
            if (model.Count == count && model[random.Next(4) * random.Next(count / 4)] is int doomed)
                map.Remove(doomed).ShouldBe(model.Remove(doomed));

            map.Add(key, key);
            model.Add(key);
        }

        map.Clone().ShouldBeOfType<Derived>().Keys.ShouldBe(model);
        map.Keys.Where((_, index) => 2 * index + 1 < count && map.Remove(model[(2 * index) + 1])).ToList().ShouldBe(model.Where((_, index) => index % 2 == 0));
    }

    [Fact]
    public void A_set_has_the_order_and_the_moves_of_the_map()
    {
        AliveSet<string> set = ["c", "a", null, "b", "a"];
        (set.MoveToEnd("c"), set.MoveToFront("b"), set.MoveToEnd("x"), set.First, set.Last).ShouldBe((true, true, false, "b", "c"));
        set.SymmetricExceptWith(["z", "a", "y", "z"]);
        set.Reverse().ShouldBe(["y", "z", "c", null, "b"]);
        (set.TryRemoveFirst(out string first), set.TryRemoveLast(out string last), first, last).ShouldBe((true, true, "b", "y"));
        set.Compact();
        (set.OrderedEquals([null, "c", "z"]), set.OrderedEquals(set.Reverse()), set.Capacity).ShouldBe((true, false, 3));
        Should.Throw<InvalidOperationException>(() => Array.Empty<int>().ToAliveSet().First);
    }

    [Fact]
    public void An_LRU_cache_allocates_nothing_once_full()
    {
        var (cache, next) = (new AliveMap<int, int>(), 0);
        Memory.AllocatedBy(() =>
        {
            for (int n = 0; n < 1000; n++)
            {
                if (!cache.TryGetAndMoveToEnd(next++ * 7 / 8, out _) && cache.TryAdd(next, n) && cache.Count > 50)
                    cache.TryRemoveFirst(out _, out _);
            }
        }).ShouldBe(0);
        cache.Count.ShouldBe(50);
    }

    private sealed class Derived : AliveMap<int, int>;

    private static bool Move(OrderedDictionary<int, int> model, int key, int index)
    {
        if (!model.Remove(key, out int value))
            return false;

        model.Insert(index, key, value);
        return true;
    }

    private static (bool, int, int) Take(OrderedDictionary<int, int> model, int index) =>
        model.Count > 0 && model.GetAt(index) is var (key, value) ? (model.Remove(key), key, value) : default;
}
