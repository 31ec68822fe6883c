using System.Text.Json;
using System.Text.Json.Serialization;

namespace Collections.Family.Tests;

public sealed class DefaultSizeInts : CompactContract<int, int>;
public sealed class DefaultSizeStrings : CompactContract<string, string>;
public sealed class FourInts : CompactContract<int, int, Inline4<int, int>>;
public sealed class EightStrings : CompactContract<string, string, Inline8<string, string>>;
public sealed class SixteenLongs : CompactContract<long, int, Inline16<long, int>>;
public sealed class ThirtyTwoChars : CompactContract<char, Guid, Inline32<char, Guid>>;
public sealed class SixtyFourBytes : CompactContract<byte, int, Inline64<byte, int>>;
public sealed class ElevenInts : CompactContract<int, int, Inline11<int, int>>;
public sealed class ElevenDoubles : CompactContract<double, int, Inline11<double, int>>;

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
        (small.IsSpilled, small["A"], back.IsSpilled, back["A"], map.Equals(small) && small.Equals(map) && map.ContainsKey("A")).ShouldBe((false, 1, false, 1, true));
        Filled(5).TryShrinkInto(out CompactMap<int, int, Inline4<int, int>> _).ShouldBeFalse();
        (map.ToDictionary().ContainsKey("A"), map.ToDictionary(StringComparer.Ordinal).ContainsKey("A")).ShouldBe((true, false));
        map.ToDictionary(500, null).Capacity.ShouldBeGreaterThanOrEqualTo(500);
    }

    private static CompactMap<int, int> Filled(int count) => new(Enumerable.Range(0, count).Select(n => KeyValuePair.Create(n, n)));
}

[JsonSerializable(typeof(CompactMap<int, string, Inline4<int, string>>))]
internal sealed partial class Json : JsonSerializerContext;
