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
        seen.ShouldBe([true, map.First(), true, map.Last(), false, false]);
        Should.Throw<InvalidOperationException>(() => walk.Current);
        walk.Reset();
        (walk.MoveNext(), walk.Current).ShouldBe((true, map.First()));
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

    [Theory]
    [InlineData(0)]
    [InlineData(20)]
    [InlineData(40)]
    [InlineData(54)]
    public void A_hasher_that_does_not_mix_piles_nothing_up(int shift)
    {
        var (inBuckets, inEntries) = (new ThinMap<long, int, Identity>(), new ThinMap<long, Triple, Identity>());
        for (long n = 0; n < 1024; n++)
            (inBuckets[n << shift], inEntries[n << shift]) = (0, default);

        Vocabulary.Displacement(inBuckets).ShouldBeLessThan(3 * 1024);
        Vocabulary.Displacement(inEntries).ShouldBeLessThan(10 * 1024);
    }

    [Fact]
    public void Replacing_the_keys_of_a_full_table_leaves_misses_within_twice_their_cost()
    {
        var (map, keys, random) = (new ThinMap<long, int>(20_000), new List<long>(), new Random(1));
        while (map.Count < map.Capacity)
        {
            keys.Add(random.NextInt64());
            map.Add(keys[^1], 0);
        }

        long MissProbes() => (long)Vocabulary.Call(map, "MissProbes");
        long fresh = MissProbes();
        for (int round = 1; round <= 10; round++)
        {
            for (int turn = 0; turn < keys.Count; turn++)
            {
                int index = random.Next(keys.Count);
                Assert.True(map.Remove(keys[index]) && map.TryAdd(keys[index] = random.NextInt64(), 0));
            }

            MissProbes().ShouldBeLessThanOrEqualTo(2 * fresh, $"round {round}");
        }

        map.Capacity.ShouldBe(keys.Count);
        Vocabulary.CheckInvariants(map);
    }

    [Theory]
    [InlineData(3)]
    [InlineData(40)]
    public void Threads_that_share_the_struct_enumerator_see_only_the_maps_entries(int count)
    {
        var map = Enumerable.Range(1, count).ToThinMap(n => n * 1009, n => $"{n}");
        var (isKey, isValue) = (Races.IsAmong(map.Keys), Races.IsAmong(map.Values));
        Races.ShareEnumerator(() => map.GetEnumerator(), pair => isKey(pair.Key) && isValue(pair.Value));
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
    public void The_key_that_marks_an_empty_slot_releases_its_value()
    {
        var map = Enumerable.Range(1, 100).ToThinMap(key => key, key => (object)key);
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
        Memory.AllocatedBy(() => _ = new ThinSet<int>(60_000)).ShouldBeLessThan(10_000 * 37);
        (Memory.AllocatedBy(() => _ = new ThinMap<string, int>(1024)) - Memory.AllocatedBy(() => _ = new ThinSet<string>(1024))).ShouldBeGreaterThanOrEqualTo(IntPtr.Size * 1024);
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

    [Fact]
    public void A_position_with_the_state_of_another_step_reads_only_the_maps_entries()
    {
        var map = new Stepped(Enumerable.Range(1, 100).Select(n => KeyValuePair.Create(n * 1009, -n)));
        var random = new Random(1);
        long[] positions = [0, -1, 1, int.MaxValue, uint.MaxValue, long.MaxValue, .. Enumerable.Range(0, 400).Select(n => (3L << 32) + n)];
        var steps = positions.SelectMany(position => Enumerable.Range(0, 64).Select(bit => map.Step(position, (ulong)random.NextInt64() << bit)));

        var entries = steps.Where(step => step.Position > 0).Select(step => KeyValuePair.Create(step.Key, step.Value)).ToHashSet();
        entries.ShouldBe(map, ignoreOrder: true);
    }

    [Fact]
    public void IntersectWith_notices_what_its_sequence_does_to_the_set()
    {
        ThinSet<int> grown = [1, 2, 3, 4, 5, 6, 7, 8], shrunk = [1, 2, 3];
        Should.Throw<InvalidOperationException>(() => grown.IntersectWith(Enumerable.Range(7, 3).Where(item => !grown.Add(item))));
        grown.Count.ShouldBe(9);

        shrunk.IntersectWith(Enumerable.Range(1, 2).Where(item => item == 1 || shrunk.Remove(1)));
        shrunk.ShouldBe([2]);
    }

    private sealed class Stepped(IEnumerable<KeyValuePair<int, int>> pairs) : ThinMap<int, int>(pairs)
    {
        public MapStep<int, int> Step(long position, ulong state) => TakeStep(position, state, Version);
    }

    private readonly struct Identity : IHasher<long>
    {
        public ulong Hash(long key, ulong seed) => (ulong)key;
    }

    private sealed class Evens : ThinMap<int, int>, IEnumerable<KeyValuePair<int, int>>
    {
        IEnumerator<KeyValuePair<int, int>> IEnumerable<KeyValuePair<int, int>>.GetEnumerator() => Keys.Where(key => key % 2 == 0).Select(key => KeyValuePair.Create(key, this[key])).GetEnumerator();
    }

    private sealed class Headers() : ThinMap<string, string>(StringComparer.OrdinalIgnoreCase);
}
