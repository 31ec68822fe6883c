using System.Text.Json;
using System.Text.Json.Serialization;

namespace Collections.Family.Tests;

public abstract class StructFaults
{
    /// <summary>A source-generated context that knows a map of <see cref="int"/> to <see cref="string"/> in four slots, and nothing else.</summary>
    protected abstract JsonSerializerContext JsonContext { get; }

    /// <summary>How many keys the rigged map is given.</summary>
    protected abstract int RiggedCount { get; }

    [Theory]
    [InlineData("Variable.Add(1, 1); Variable[2] = 2; _ = Field.Count + Property[1]; Variable = new() { { 1, 1 } }; Variable = new() { [1] = 1 };", null)]
    [InlineData("Field.Add(1, 1);", "CS0192")]
    [InlineData("Field.Clear();", "CS0192")]
    [InlineData("Field.GetValueRefOrNullRef(1)++;", "CS0192")]
    [InlineData("foreach (var entry in Field.Entries) { }", "CS0192")]
    [InlineData("Field[1] = 1;", "CS1648")]
    [InlineData("Property.Remove(1);", "CS0206")]
    [InlineData("Property[1] = 1;", "CS1612")]
    public void Writing_to_a_copy_does_not_compile(string statement, string? error) =>
        Compiler.Errors($$"""
            using Map = Collections.Family.CompactMap<int, int, Collections.Family.Inline4<int, int>>;
            class Holder { Map Variable; readonly Map Field; Map Property { get; set; } void Run() { {{statement}} } }
            """).ShouldBe(error is null ? [] : [error]);

    [Fact]
    public void Json_is_a_plain_object_with_reflection_and_with_generated_code()
    {
        const string Json = """{"-1":"a","2":null}""";
        var map = new CompactMap<int, string, Inline4<int, string>> { [-1] = "a", [2] = null };
        foreach (var options in new[] { JsonSerializerOptions.Strict, JsonContext.Options })
        {
            JsonSerializer.Serialize(map, options).ShouldBe(Json);
            JsonSerializer.Deserialize<CompactMap<int, string, Inline4<int, string>>>(Json, options).Equals(map).ShouldBeTrue();
        }

        Should.Throw<JsonException>(() => JsonSerializer.Deserialize<CompactMap<int, int, Inline4<int, int>>>("[]"));
        Should.Throw<JsonException>(() => JsonSerializer.Deserialize<CompactMap<int, int, Inline4<int, int>>>("""{"1":1,"1":2}""", JsonSerializerOptions.Strict));
    }

    [Fact]
    public void A_throwing_comparer_or_factory_changes_nothing()
    {
        var map = new CompactMap<int, int, Inline8<int, int>>(default(Rigged));
        for (int key = 0; key < RiggedCount; key++)
        {
            Should.Throw<RiggedException>(() => map.GetOrAdd(key, _ => throw new RiggedException()));
            for (int call = 1; Rigged.ThrowsOnCall(call, () => map.Add(key, key)); call++)
                (map.Values.SequenceEqual(Enumerable.Range(0, key)), map.Capacity > 8).ShouldBe((true, key > 8));
        }

        map.Keys.ShouldBe(Enumerable.Range(0, RiggedCount));
    }

    [Fact]
    public void Removed_and_cleared_objects_are_collected()
    {
        var adapter = new Adapter<Version, object, Inline4<Version, object>>();
        var (removed, cleared) = (Memory.Track(() => new Version(2, 0), key => adapter.Add(key, key)), Memory.Track(() => new Version(1, 0), key => adapter.Add(key, key)));
        Memory.Track(() => new Version(2, 0), key => adapter.Remove(key));
        (Memory.IsCollected(removed), Memory.IsCollected(cleared)).ShouldBe((true, false));
        adapter.Clear();
        Memory.IsCollected(cleared).ShouldBeTrue();
        GC.KeepAlive(adapter);
    }

    [Fact]
    public void Spans_look_up_add_and_count()
    {
        var map = new CompactMap<string, int, Inline8<string, int>>(StringComparer.OrdinalIgnoreCase);
        map.TryGetAlternateLookup<long>(out _).ShouldBeFalse();
        map.TryGetAlternateLookup<ReadOnlySpan<char>>(out var lookup).ShouldBeTrue();
        for (int n = 0; n < RiggedCount; n++)
            map.GetValueRefOrAddDefault(lookup, $"key{n}", out _) += n;

        (lookup.TryGetValue("KEY1", out string key, out int value), key, value, lookup["KEY2"]).ShouldBe((true, "key1", 1, 2));
        (map.Remove(lookup, "KEY1"), map.Remove(lookup, "key1"), map.TryAdd(lookup, "KEY0", 1), map.TryAdd(lookup, "new", 7)).ShouldBe((true, false, false, true));
        (lookup.ContainsKey("NEW"), map.Keys.Contains("NEW"), map.Values.Contains(7), map.Values.ToArray().Length).ShouldBe((true, true, true, RiggedCount));
        Memory.AllocatedBy(() => map.GetValueRefOrAddDefault(map.GetAlternateLookup<ReadOnlySpan<char>>(), "key2", out _)++).ShouldBe(0);
        Should.Throw<ArgumentException>(() => map.Remove(map.Clone().GetAlternateLookup<ReadOnlySpan<char>>(), "key2"));
    }
}
