using System.Text.Json;
using System.Text.Json.Serialization;
using Microsoft.Extensions.Configuration;

namespace Collections.Family.Tests;

/// <summary>What shows only when the values are objects.</summary>
/// <param name="context">A source-generated context that names a holder of the map, but not <see cref="Person"/>.</param>
public abstract class ObjectValues<TMap>(JsonSerializerContext context)
    where TMap : IDictionary<int, Person>, new()
{
    [Theory]
    [MemberData(nameof(Serializers.All), MemberType = typeof(Serializers))]
    public void A_serializer_gives_back_what_it_was_given(Serializer serializer)
    {
        var holder = Of(new() { Name = "Ada" }, new() { Name = "Bob" });
        if (!serializer.Refuses<TMap, Person>(holder.Map))
            ShouldHoldAdaAndBob(serializer.Copy(holder));
    }

    [Fact]
    public void Generated_code_finds_the_type_of_the_values() =>
        ShouldHoldAdaAndBob(JsonSerializer.Deserialize<Holder<TMap>>(JsonSerializer.Serialize(Of(new() { Name = "Ada" }, new() { Name = "Bob" }), context.Options), context.Options));

    [Fact]
    public void Configuration_binds_the_values() =>
        ShouldHoldAdaAndBob(new ConfigurationBuilder().AddInMemoryCollection([new("Map:1:Name", "Ada"), new("Map:2:Name", "Bob")]).Build().Get<Holder<TMap>>());

    [Fact]
    public void Preserve_keeps_references_between_values()
    {
        var copy = Serializer.JsonPreserve.Copy(Friends());
        ShouldHoldAdaAndBob(copy);
        copy.Map[1].Friend.ShouldBeSameAs(copy.Map[2]);
        copy.Map[2].Friend.ShouldBeSameAs(copy.Map[1]);
    }

    [Fact]
    public void IgnoreCycles_cuts_a_cycle_where_it_closes()
    {
        var copy = Serializer.JsonIgnoreCycles.Copy(Friends());
        ShouldHoldAdaAndBob(copy);
        (copy.Map[1].Friend.Name, copy.Map[1].Friend.Friend).ShouldBe(("Bob", null));
    }

    private static Holder<TMap> Of(Person first, Person second) => new() { Map = Maps.Of<TMap, int, Person>((1, first), (2, second)) };

    private static Holder<TMap> Friends()
    {
        var ada = new Person { Name = "Ada" };
        return Of(ada, ada.Friend = new() { Name = "Bob", Friend = ada });
    }

    private static void ShouldHoldAdaAndBob(Holder<TMap> holder) => holder.Map.ToDictionary(pair => pair.Key, pair => pair.Value.Name).ShouldHold((1, "Ada"), (2, "Bob"));
}
