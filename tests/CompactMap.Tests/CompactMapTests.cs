using System.Runtime.CompilerServices;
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
public sealed class SpilledEnumeration() : StructEnumeration<Inline4<int, int>>(40);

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

    [Theory]
    [InlineData(1)]
    [InlineData(16)]
    public void Spilling_inside_foreach_is_refused(int count) => Should.Throw<InvalidOperationException>(() =>
    {
        var map = Filled(count);
        foreach (var _ in map)
            map.Spill();
    });

    [Theory]
    [InlineData(0)]
    [InlineData(70)]
    public void A_span_reaches_a_value_in_place_and_removes_it_without_allocating(int capacity)
    {
        var map = new CompactMap<string, int>(capacity, StringComparer.OrdinalIgnoreCase) { ["a"] = 1, ["b"] = 2, ["c"] = 3 };
        var lookup = map.GetAlternateLookup<ReadOnlySpan<char>>();
        map.GetValueRefOrNullRef(lookup, "B") += 10;
        Unsafe.IsNullRef(ref map.GetValueRefOrNullRef(lookup, "d")).ShouldBeTrue();
        (map.Remove(lookup, "B", out int value), value, map.Remove(lookup, "B", out value), value).ShouldBe((true, 12, false, 0));
        map.Values.ShouldBe([1, 3]);

        Memory.AllocatedBy(() =>
        {
            var spans = map.GetAlternateLookup<ReadOnlySpan<char>>();
            map.GetValueRefOrNullRef(spans, "A")++;
            map.Remove(spans, "C", out int removed);
            map.Add("c", removed);
        }).ShouldBe(0);
        var other = map.Clone();
        Should.Throw<ArgumentException>(() => map.Remove(other.GetAlternateLookup<ReadOnlySpan<char>>(), "a", out _));
        Should.Throw<ArgumentException>(() => map.GetValueRefOrNullRef(other.GetAlternateLookup<ReadOnlySpan<char>>(), "a"));
        map.Keys.ShouldBe(["a", "c"]);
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

public sealed class Utf8Keys : StructLookups<Inline11<string, int>>;
