using System.Text.Json.Serialization;
using CsCheck;

namespace Collections.Family.Tests;

public abstract class Tiny<TKey, TValue, TStorage> : StructContract<TKey, TValue, TStorage>
    where TStorage : struct, IInlineStorage<TKey, TValue>
{
    protected override int Limit => Create().Capacity;
}

public sealed class FourInts : Tiny<int, int, Inline4<int, int>>;
public sealed class EightInts : Tiny<int, int, Inline8<int, int>>;
public sealed class ElevenUInts : Tiny<uint, float, Inline11<uint, float>>;
public sealed class EightStrings : Tiny<string, string, Inline8<string, string>>;
public sealed class SixteenLongs : Tiny<long, int, Inline16<long, int>>;
public sealed class ThirtyTwoUInts : Tiny<uint, Guid, Inline32<uint, Guid>>;
public sealed class SixtyFourSBytes : Tiny<sbyte, int, Inline64<sbyte, int>>;
public sealed class ElevenDoubles : Tiny<double, int, Inline11<double, int>>;
public sealed class ElevenEnums : Tiny<DayOfWeek, int, Inline11<DayOfWeek, int>>;

public sealed class TinyMapTests : StructFaults
{
    protected override JsonSerializerContext JsonContext => Json.Default;

    protected override int RiggedCount => 8;

    [Fact]
    [Trait("Kind", "Model")]
    public void Order_ends_bounds_and_ranges_follow_a_sorted_set() => Gen.Int[-30, 30].Array[0, 32].Holds(keys =>
    {
        var (map, model) = (default(TinyMap<int, int, Inline32<int, int>>), new SortedSet<int>(keys));
        foreach (int key in keys)
            map[key] = -key;

        static (bool, int, int) Entry(IEnumerable<int> from) => from.Select(key => (true, key, -key)).FirstOrDefault();
        map.Keys.ShouldBe(model);
        (map.TryGetMinimum(out int k, out int v), k, v).ShouldBe(Entry(model));
        (map.TryGetMaximum(out k, out v), k, v).ShouldBe(Entry(model.Reverse()));
        for (int probe = -31; probe <= 31; probe++)
        {
            (map.TryGetFloor(probe, out k, out v), k, v).ShouldBe(Entry(model.Reverse().Where(key => key <= probe)));
            (map.TryGetCeiling(probe, out k, out v), k, v).ShouldBe(Entry(model.Where(key => key >= probe)));
            map.GetRange(probe, probe + (keys.Length % 9)).Values.ShouldBe(model.GetViewBetween(probe, probe + (keys.Length % 9)).Select(key => -key));
        }

        for (int turn = 0; turn < keys.Length + 2; turn++)
        {
            (turn % 2 == 0 ? map.TryRemoveMinimum(out k, out v) : map.TryRemoveMaximum(out k, out v), k, v).ShouldBe(Entry(turn % 2 == 0 ? model : model.Reverse()));
            model.Remove(k);
            map.Keys.ShouldBe(model);
        }
    });

    [Fact]
    public void Strings_are_ordinal_unless_a_comparer_says_otherwise()
    {
        KeyValuePair<string, int>[] pairs = [new("a", 1), new("B", 2), new("", 3), new("\0", 4)];
        new TinyMap<string, int, Inline4<string, int>>(pairs).Keys.ShouldBe(["", "\0", "B", "a"]);
        new TinyMap<string, int, Inline4<string, int>>(pairs, StringComparer.OrdinalIgnoreCase).Keys.ShouldBe(["", "\0", "a", "B"]);
    }

    [Fact]
    public void A_range_keeps_the_comparer_and_needs_its_bounds_in_order()
    {
        var map = "a B c D".Split(' ').ToTinyMap<string, string, Inline4<string, string>>(key => key, StringComparer.OrdinalIgnoreCase);
        var range = map.GetRange("b", "C");
        (string.Concat(range.Keys), range["b"], range.GetValueRefOrAddDefault("e", out _), map.Count).ShouldBe(("Bc", "B", null, 4));
        Should.Throw<ArgumentException>(() => map.GetRange("C", "b")).Message.ShouldContain("'C'");
        Should.Throw<ArgumentNullException>(() => map.GetRange("a", null)).ParamName.ShouldBe("upper");
    }

    [Fact]
    public void Keys_that_sort_together_but_are_not_Equal_share_a_hash_code()
    {
        TinyMap<Ranked, int, Inline4<Ranked, int>> first = new() { [new(1, "a")] = 1 }, second = new() { [new(1, "b")] = 1 };
        (first == second, first.GetHashCode()).ShouldBe((true, second.GetHashCode()));
    }

    [Fact]
    public void TrySet_gives_the_old_value()
    {
        var map = new TinyMap<int, int, Inline4<int, int>> { { 1, 10 }, { 2, 20 }, { 3, 30 } };
        (map.TrySet(4, 40, out int previous, out bool exists), previous, exists).ShouldBe((true, 0, false));
        (map.TrySet(5, 50, out previous, out exists), previous, exists).ShouldBe((false, 0, false));
        (map.TrySet(1, 11, out previous, out exists), previous, exists).ShouldBe((true, 10, true));
        (map.TrySet(2, 21, out previous), previous).ShouldBe((true, 20));
        map.Values.ShouldBe([11, 21, 30, 40]);
    }

    [Fact]
    public void A_full_map_misses_overwrites_and_refuses()
    {
        var map = new TinyMap<int, int, Inline4<int, int>> { { 1, 1 }, { 2, 2 }, { 3, 3 } };
        (map.TrySet(4, 4), map.IsFull, map.ContainsKey(5), map.TryAdd(5, 5), map.TrySet(5, 5), map.TrySet(4, 40)).ShouldBe((true, true, false, false, false, true));
        Should.Throw<InvalidOperationException>(() => map.Add(0, 0)).Message.ShouldContain("4");
        Should.Throw<InvalidOperationException>(() => map[5] = 5);
        Should.Throw<ArgumentException>(() => map.Add(1, 1));
        map.Values.ShouldBe([1, 2, 3, 40]);
    }

    private readonly record struct Ranked(int Rank, string Note) : IComparable<Ranked>
    {
        public int CompareTo(Ranked other) => Rank.CompareTo(other.Rank);
    }
}

[JsonSerializable(typeof(TinyMap<int, string, Inline4<int, string>>))]
internal sealed partial class Json : JsonSerializerContext;

public sealed class Utf8Keys : StructLookups<Inline100<string, int>>;
