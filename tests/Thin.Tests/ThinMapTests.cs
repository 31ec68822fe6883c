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
    public void Filling_in_the_order_of_a_related_table_takes_no_more_comparisons()
    {
        var source = new ThinMap<Counted, int> { [new(-1)] = 0 };
        var clone = source.Clone();
        long Comparisons(ThinMap<Counted, int> map, Counted[] keys)
        {
            long before = Counted.Comparisons;
            map.SetMany(keys, new int[keys.Length]);
            return Counted.Comparisons - before;
        }

        long first = Comparisons(source, [.. Enumerable.Range(0, 98_000).Select(n => new Counted(n))]);
        Counted[] ordered = [.. source.Keys];
        Comparisons([], ordered).ShouldBeLessThan(2 * first);
        Comparisons(clone, ordered).ShouldBeLessThan(2 * first);
        source.Clear();
        source.TrimExcess(10);
        Comparisons(source, ordered).ShouldBeLessThan(2 * first);
    }

    private readonly record struct Counted(int Value)
    {
        public static long Comparisons { get; private set; }

        public bool Equals(Counted other) => ++Comparisons > 0 && Value == other.Value;

        public override int GetHashCode() => Value;
    }
}
