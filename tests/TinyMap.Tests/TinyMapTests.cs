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
    public void Order_floor_and_ceiling_follow_a_sorted_set() => Gen.Int[-30, 30].Array[0, 32].Holds(keys =>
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
    public void A_full_map_misses_overwrites_and_refuses()
    {
        var map = new TinyMap<int, int, Inline4<int, int>> { { 1, 1 }, { 2, 2 }, { 3, 3 } };
        (map.TrySet(4, 4), map.IsFull, map.ContainsKey(5), map.TryAdd(5, 5), map.TrySet(5, 5), map.TrySet(4, 40)).ShouldBe((true, true, false, false, false, true));
        Should.Throw<InvalidOperationException>(() => map.Add(0, 0)).Message.ShouldContain("4");
        Should.Throw<InvalidOperationException>(() => map[5] = 5);
        Should.Throw<ArgumentException>(() => map.Add(1, 1));
        map.Values.ShouldBe([1, 2, 3, 40]);
    }
}

[JsonSerializable(typeof(TinyMap<int, string, Inline4<int, string>>))]
internal sealed partial class Json : JsonSerializerContext;
