namespace Collections.Family.Tests;

public sealed class ThinMapTests
{
    [Fact]
    public void The_struct_enumerator_is_checked_through_its_interface()
    {
        var map = new ThinMap<int, int> { [0] = 1, [5] = 2 };
        System.Collections.IEnumerator walk = map.GetEnumerator();
        Should.Throw<InvalidOperationException>(() => walk.Current);
        object[] seen = [walk.MoveNext(), walk.Current, walk.MoveNext(), walk.Current, walk.MoveNext(), walk.MoveNext()];
        seen.ShouldBe([true, KeyValuePair.Create(5, 2), true, KeyValuePair.Create(0, 1), false, false]);
        Should.Throw<InvalidOperationException>(() => walk.Current);
        walk.Reset();
        walk.MoveNext().ShouldBeTrue();
        map.Add(6, 3);
        Should.Throw<InvalidOperationException>(walk.Reset);
        Should.Throw<InvalidOperationException>(() => walk.MoveNext());
    }

    [Theory]
    [InlineData(0)]
    [InlineData(20)]
    [InlineData(300_000)]
    public void Batch_calls_do_what_single_calls_do(int count)
    {
        int[] keys = [.. Enumerable.Range(0, count + 5)];
        var map = new ThinMap<int, long>();
        map.SetMany(keys.AsSpan(0, count), new long[count]);
        map.SetMany(keys.AsSpan(0, count), [.. keys.Take(count).Select(key => key + 1L)]);

        long[] values = [.. keys.Select(_ => -1L), 7];
        bool[] found = [.. keys.Select(_ => true)];
        map.GetMany(keys, values, found).ShouldBe(count);
        values.SequenceEqual([.. keys.Select(key => key < count ? key + 1L : 0), 7]).ShouldBeTrue();
        found.SequenceEqual(keys.Select(key => key < count)).ShouldBeTrue();
    }

    [Fact]
    public void The_quick_enumerator_serves_the_interfaces()
    {
        var map = new ThinMap<int, int> { [1] = 10, [2] = 20 };
        using IEnumerator<KeyValuePair<int, int>> enumerator = map.GetEnumerator();
        System.Collections.IEnumerator untyped = enumerator;
        Should.Throw<InvalidOperationException>(() => untyped.Current);
        (untyped.MoveNext(), untyped.MoveNext(), untyped.Current).ShouldBe((true, true, map.Last()));
        untyped.Reset();
        (untyped.MoveNext(), untyped.Current).ShouldBe((true, map.First()));
    }

    [Fact]
    public void Batch_calls_refuse_short_spans()
    {
        var map = new ThinMap<int, int>();
        Should.Throw<ArgumentException>(() => map.GetMany([1, 2], new int[1], new bool[2]));
        Should.Throw<ArgumentException>(() => map.GetMany([1, 2], new int[2], new bool[1]));
        Should.Throw<ArgumentException>(() => map.SetMany([1, 2], [1]));
        map.ShouldBeEmpty();
    }

    [Fact]
    public void Collection_initialisers_work() =>
        new ThinMap<int, string> { [0] = "zero", [1] = "one" }.MapEquals(new ThinMap<int, string> { { 1, "one" }, { 0, "zero" } }).ShouldBeTrue();

    [Fact]
    public void The_side_slot_releases_its_value()
    {
        var map = new ThinMap<int, object>();
        var removed = Memory.Track(() => new object(), item => map[0] = item);
        Memory.Track(() => map, held => held.Remove(0));
        Memory.IsCollected(removed).ShouldBeTrue();
        GC.KeepAlive(map);
    }

    [Fact]
    public void One_name_replaces_Dictionary_in_generic_code_and_as_a_base_class()
    {
        static ThinMap<T, int> Tally<T>(params T[] items)
            where T : notnull => items.CountBy(item => item).ToThinMap();

        (Tally("a", "b", "a")["a"], Tally(1, 1, 1)[1], Tally<object>(1, "1").Count).ShouldBe((2, 3, 2));
        var headers = new Headers { ["Host"] = "a" };
        (headers.Clone().ShouldBeOfType<Headers>()["HOST"], headers.Comparer).ShouldBe(("a", StringComparer.OrdinalIgnoreCase));
    }

    [Fact]
    public void A_comparer_decides_for_integer_keys_too()
    {
        var lastDigit = EqualityComparer<int>.Create((x, y) => x % 10 == y % 10, key => key % 10);
        var map = new ThinMap<int, int>([new(1, 1), new(2, 2)], lastDigit);
        map.SetMany([11], [3]);
        (map.Count, map[21], map.GetMany([12, 13], new int[2], new bool[2]), map.Comparer).ShouldBe((2, 3, 1, lastDigit));
        (new ThinMap<int, int>().Comparer, new ThinMap<(string, int), int>(5, null).Comparer).ShouldBe((EqualityComparer<int>.Default, EqualityComparer<(string, int)>.Default));
    }

    [Fact]
    public void The_direct_members_agree_with_the_inherited_ones()
    {
        var map = new ThinMap<int, string> { [0] = "side", [1] = "old" };
        map[1] = "new";
        MapBase<int, string> inherited = map;
        (map[0], inherited[1], map.ContainsKey(1), map.ContainsKey(2), map.TryGetValue(2, out string? absent), absent).ShouldBe(("side", "new", true, false, false, null));
        Should.Throw<KeyNotFoundException>(() => map[2]).Message.ShouldContain("'2'");
        typeof(ThinMap<int, string>).GetProperty("Item").GetValue(map, [1]).ShouldBe("new");
    }

    [Fact]
    public void A_subclass_is_copied_by_what_it_enumerates() => new ThinMap<int, int>(new Evens { [1] = 1, [2] = 2 }).Keys.ShouldBe([2]);

    [Fact]
    public void Counting_is_checked()
    {
        var map = new ThinMap<string, byte>();
        (map.Increment("a"), map.Increment("a", (byte)254)).ShouldBe(((byte)1, (byte)255));
        Should.Throw<OverflowException>(() => map.Increment("a"));
        map["a"].ShouldBe((byte)255);
    }

    [Fact]
    public void A_sequence_is_collected_as_ToDictionary_collects_it()
    {
        string[] words = ["a", "bb"];
        words.ToThinMap(word => word.Length).ShouldBe(words.ToDictionary(word => word.Length), ignoreOrder: true);
        words.ToThinMap(word => word, word => word.Length, StringComparer.OrdinalIgnoreCase)["BB"].ShouldBe(2);
        words.Select(word => (word, 1)).ToThinMap()["a"].ShouldBe(1);
        words.ToThinSet(StringComparer.OrdinalIgnoreCase).Contains("A").ShouldBeTrue();
        Should.Throw<ArgumentException>(() => words.ToThinMap(_ => 0));
        Should.Throw<ArgumentNullException>(() => ((string[])null).ToThinMap(word => word)).ParamName.ShouldBe("source");
    }

    [Theory]
    [InlineData(0)]
    [InlineData(300_000)]
    public void ContainsMany_does_what_Contains_does(int count)
    {
        var set = new ThinSet<int>(Enumerable.Range(0, count).Select(n => 2 * n));
        int[] items = [.. Enumerable.Range(0, 5000)];
        bool[] found = new bool[5001];
        set.ContainsMany(items, found).ShouldBe(items.Count(set.Contains));
        found.SequenceEqual([.. items.Select(set.Contains), false]).ShouldBeTrue();
        Should.Throw<ArgumentException>(() => set.ContainsMany(items, new bool[1]));
    }

    [Fact]
    public void A_set_spends_nothing_on_values()
    {
        Memory.AllocatedBy(() => _ = new ThinSet<int>(60_000)).ShouldBeLessThan(10_000 * 35);
        (Memory.AllocatedBy(() => _ = new ThinMap<string, int>(1024)) - Memory.AllocatedBy(() => _ = new ThinSet<string>(1024))).ShouldBeGreaterThanOrEqualTo(8 * 1024);
    }

    [Fact]
    public void Fixed_seeds_give_the_same_order_every_time()
    {
        // A thread reads the switch until it has drawn its first random seed.
        static string Order(bool isFixed)
        {
            string order = null;
            AppContext.SetSwitch("Collections.Family.FixedSeeds", isFixed);
            Threads.Run(1, _ => order = string.Join(' ', Enumerable.Range(0, 200).ToThinMap(n => n * 1009).Keys));
            return order;
        }

        Order(isFixed: true).ShouldBe(Order(isFixed: true));
        Order(isFixed: false).ShouldNotBe(Order(isFixed: false));
    }

    private sealed class Evens : ThinMap<int, int>, IEnumerable<KeyValuePair<int, int>>
    {
        IEnumerator<KeyValuePair<int, int>> IEnumerable<KeyValuePair<int, int>>.GetEnumerator() => Keys.Where(key => key % 2 == 0).Select(key => KeyValuePair.Create(key, this[key])).GetEnumerator();
    }

    private sealed class Headers() : ThinMap<string, string>(StringComparer.OrdinalIgnoreCase);
}
