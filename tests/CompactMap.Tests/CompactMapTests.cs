using System.Text.Json;
using System.Text.Json.Serialization;

namespace Collections.Family.Tests;

// The suite holds up to 100 entries, so every size is taken across its spill.
public abstract class Compact<TKey, TValue, TStorage> : StructContract<TKey, TValue, TStorage>
    where TStorage : struct, IInlineStorage<TKey, TValue>
{
    protected override IEnumerable<Operation> RareOperations() =>
    [
        .. base.RareOperations(),
        (map, _, _, _) => map.Map.Spill(),
        (map, _, _, _) => map.Map.TrimExcess(),
        (map, _, _, _) => map.Map.EnsureCapacity(map.Count + 3).ShouldBeGreaterThanOrEqualTo(map.Count + 3),
        (map, _, _, _) => map.Map.TryShrinkInto(out map.Map).ShouldBe(map.Count <= Create().Capacity),
    ];
}

public sealed class FourInts : Compact<int, int, Inline4<int, int>>;
public sealed class EightStrings : Compact<string, string, Inline8<string, string>>;
public sealed class SixteenLongs : Compact<long, int, Inline16<long, int>>;
public sealed class ThirtyTwoChars : Compact<char, Guid, Inline32<char, Guid>>;
public sealed class SixtyFourBytes : Compact<byte, int, Inline64<byte, int>>;
public sealed class ElevenInts : Compact<int, int, Inline11<int, int>>;
public sealed class ElevenDoubles : Compact<double, int, Inline11<double, int>>;

public sealed class CompactMapTests : StructFaults
{
    protected override JsonSerializerContext JsonContext => Json.Default;

    protected override int RiggedCount => 20;

    [Fact]
    public void The_default_size_spills_at_the_seventeenth_entry()
    {
        var map = Filled(16);
        (map.IsSpilled, map.EnsureCapacity(16), map.IsSpilled).ShouldBe((false, 16, false));
        map.Add(16, 16);
        (map.IsSpilled, new CompactMap<int, int>(17).IsSpilled, map == Filled(17)).ShouldBe((true, true, true));
        JsonSerializer.Deserialize<CompactMap<int, int>>(JsonSerializer.Serialize(map)).Values.ShouldBe(Enumerable.Range(0, 17));
    }

    [Fact]
    public void Impossible_capacities_leave_the_map_intact()
    {
        var map = Filled(3);
        Should.Throw<ArgumentOutOfRangeException>(() => map.EnsureCapacity(int.MaxValue));
        Should.Throw<ArgumentOutOfRangeException>(() => map.TryEnsureCapacity(-1));
        Should.Throw<ArgumentOutOfRangeException>(() => map.TrimExcess(2));
        (map.TryEnsureCapacity(int.MaxValue), map.IsSpilled, map.TryEnsureCapacity(50), map == Filled(3)).ShouldBe((false, false, true, true));
    }

    [Fact]
    public void A_copy_shares_the_spill_and_a_clone_does_not()
    {
        var map = Filled(20);
        var (copy, clone) = (map, map.Clone());
        copy.AddRange(Filled(200).Skip(20));
        (map == Filled(200), clone == Filled(20)).ShouldBe((true, true));
        Should.Throw<InvalidOperationException>(() => map.Keys.All(key => map.TryAdd(-1 - key, 0)));
    }

    [Fact]
    public void It_shrinks_into_another_size_with_its_comparer()
    {
        var map = new CompactMap<string, int>(100, StringComparer.OrdinalIgnoreCase) { ["a"] = 1 };
        map.TryShrinkInto(out CompactMap<string, int, Inline4<string, int>> small).ShouldBeTrue();
        small.TryShrinkInto(out CompactMap<string, int> back).ShouldBeTrue();
        (small.IsSpilled, small["A"], back.IsSpilled, back["A"], map.Equals(small) && small.Equals(map) && map.Keys.Contains("A")).ShouldBe((false, 1, false, 1, true));
        Filled(5).TryShrinkInto(out CompactMap<int, int, Inline4<int, int>> _).ShouldBeFalse();
        (map.ToDictionary().ContainsKey("A"), map.ToDictionary(StringComparer.Ordinal).ContainsKey("A")).ShouldBe((true, false));
        map.ToDictionary(500, null).Capacity.ShouldBeGreaterThanOrEqualTo(500);
    }

    [Theory]
    [InlineData(4)]
    [InlineData(40)]
    public void Several_values_are_reached_at_once(int count)
    {
        var map = Filled(count);
        (map.TryGetValueRefs([1, 99], out _), map.TryGetValueRefs([1, 2, 1], out _)).ShouldBe((false, false));
        map.TryGetValueRefs([3, 0], out var values).ShouldBeTrue();
        (values[0], values[1]) = (values[1], values[0]);
        (values.Length, map[0], map[3]).ShouldBe((2, 3, 0));
    }

    private static CompactMap<int, int> Filled(int count) => new(Enumerable.Range(0, count).Select(n => KeyValuePair.Create(n, n)));
}

[JsonSerializable(typeof(CompactMap<int, string, Inline4<int, string>>))]
internal sealed partial class Json : JsonSerializerContext;
