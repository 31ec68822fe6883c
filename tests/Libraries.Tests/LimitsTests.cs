using System.Text.Json;
using System.Text.Json.Serialization;
using MemoryPack;
using MemoryPack.Formatters;
using Microsoft.Extensions.Configuration;
using Four = Collections.Family.TinyMap<int, int, Collections.Family.Inline4<int, int>>;

namespace Collections.Family.Tests;

/// <summary>Input that a Dictionary takes and a map cannot, and the places where a library cannot reach a struct.</summary>
public sealed class LimitsTests
{
    // Too many for the TinyMap, and all with one value, which a BiMap refuses.
    private static readonly Dictionary<int, int> Five = Enumerable.Range(1, 5).ToDictionary(key => key, _ => 7);

    private static readonly IConfiguration Configuration =
        new ConfigurationBuilder().AddInMemoryCollection(Five.ToDictionary(pair => $"Map:{pair.Key}", _ => "7")).Build();

    [Theory]
    [InlineData(Serializer.Json)]
    [InlineData(Serializer.JsonStrict)]
    [InlineData(Serializer.Newtonsoft)]
    [InlineData(Serializer.Protobuf)]
    [InlineData(Serializer.Yaml)]
    public void A_serializer_passes_on_the_maps_refusal(Serializer serializer)
    {
        Record.Exception(() => serializer.Convert<Dictionary<int, int>, Four>(Five)).GetBaseException().Message.ShouldContain("full");
        Record.Exception(() => serializer.Convert<Dictionary<int, int>, BiMap<int, int>>(Five)).GetBaseException().Message.ShouldContain("'7'");
    }

    // The binder swallows whatever an entry throws, as it does a value that a Dictionary cannot convert.
    [Fact]
    public void Configuration_passes_on_the_maps_refusal_only_if_asked()
    {
        (Configuration.Get<Holder<Four>>().Map.Count, Configuration.Get<Holder<BiMap<int, int>>>().Map.Count).ShouldBe((4, 1));
        Should.Throw<InvalidOperationException>(() => Strictly<Holder<Four>>()).GetBaseException().Message.ShouldContain("full");
        Should.Throw<InvalidOperationException>(() => Strictly<Holder<BiMap<int, int>>>()).GetBaseException().Message.ShouldContain("'7'");
    }

    [Fact]
    public void Configuration_reaches_a_struct_map_through_a_constructor_but_not_without_a_setter_or_as_a_nullable()
    {
        Configuration.Get<Constructed>().Map.Count.ShouldBe(5);
        Configuration.Get<GetOnly>().Map.Count.ShouldBe(0);
        Configuration.Get<Holder<CompactMap<int, int>?>>().Map.GetValueOrDefault().Count.ShouldBe(0);
    }

    [Fact]
    public void Json_reaches_a_struct_map_in_a_field_only_if_it_is_marked()
    {
        string json = JsonSerializer.Serialize(new Fields { Marked = new() { [1] = 2 }, Plain = new() { [3] = 4 } });

        json.ShouldBe("""{"Marked":{"1":2}}""");
        JsonSerializer.Deserialize<Fields>(json).Marked[1].ShouldBe(2);
    }

    [Theory]
    [MemberData(nameof(Serializers.All), MemberType = typeof(Serializers))]
    public void Struct_maps_nest(Serializer serializer)
    {
        var outer = new CompactMap<int, Four> { [1] = new() { [2] = 3 }, [4] = new() { [5] = 6 } };
        if (!serializer.Refuses<Four, int>(outer[1]))
            serializer.Copy(outer).Equals(outer).ShouldBeTrue();
    }

    [Fact]
    public void MemoryPack_needs_a_formatter()
    {
        Should.Throw<MemoryPackSerializationException>(() => MemoryPackSerializer.Serialize(new AliveMap<int, int>(Five)));
        MemoryPackFormatterProvider.Register(new GenericDictionaryFormatter<ThinMap<int, int>, int, int>());
        MemoryPackSerializer.Deserialize<ThinMap<int, int>>(MemoryPackSerializer.Serialize(new ThinMap<int, int>(Five))).MapEquals(Five).ShouldBeTrue();
    }

    [Theory]
    [InlineData("map", "CS0121")]
    [InlineData("(System.Collections.Generic.IDictionary<int, int>)map", null)]
    public void Xunits_Contains_needs_a_cast(string argument, string? error) =>
        Compiler.Errors($"class Test {{ void Run(ThinMap<int, int> map) => Xunit.Assert.Contains(1, {argument}); }}").ShouldBe(error is null ? [] : [error]);

    [Theory]
    [InlineData("set", "CS0121")]
    [InlineData("(System.Collections.Generic.ISet<int>)set", null)]
    public void Xunits_Contains_needs_a_cast_for_a_set_too(string argument, string? error) =>
        Compiler.Errors($"class Test {{ void Run(ThinSet<int> set) => Xunit.Assert.Contains(1, {argument}); }}")
            .ShouldBe(error is null ? [] : [error]);

    [Fact]
    public void Shouldly_compares_in_order_unless_told_not_to()
    {
        var reversed = new AliveMap<int, int>(Five.Reverse());
        Should.Throw<ShouldAssertException>(() => reversed.ShouldBe(Five));
        reversed.ShouldBe(Five, ignoreOrder: true);
    }

    private static T Strictly<T>() => Configuration.Get<T>(options => options.ErrorOnUnknownConfiguration = true);

    public sealed record Constructed(CompactMap<int, int> Map);

    public sealed class GetOnly
    {
        public CompactMap<int, int> Map { get; }
    }

    private sealed class Fields
    {
        [JsonInclude]
        public CompactMap<int, int> Marked;

        public CompactMap<int, int> Plain;
    }
}
