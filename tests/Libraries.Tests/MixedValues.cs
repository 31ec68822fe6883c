using System.Net;
using System.Text;
using Microsoft.Extensions.Configuration;

namespace Collections.Family.Tests;

/// <summary>The maps whose values differ in type. No format holds those types, so a library must refuse them rather than give an empty map.</summary>
public abstract class MixedValues<TMap>(Site<TMap> site, Action<TMap> addOne, Func<TMap, int> count) : IClassFixture<Site<TMap>>
    where TMap : new()
{
    [Theory]
    [MemberData(nameof(Serializers.All), MemberType = typeof(Serializers))]
    public void A_serializer_refuses_it(Serializer serializer) => Record.Exception(() => serializer.Copy(new Holder<TMap> { Map = Filled() })).ShouldNotBeNull();

    [Fact]
    public async Task A_json_request_is_refused()
    {
        using var body = new StringContent("""{"map":{"a":5}}""", Encoding.UTF8, "application/json");
        HttpStatusCode? status = null;
        var error = await Record.ExceptionAsync(async () => status = (await site.Client.PostAsync("/body", body, TestContext.Current.CancellationToken)).StatusCode);
        (error is NotSupportedException || status == HttpStatusCode.BadRequest).ShouldBeTrue($"{status} {error}");
    }

    // A binder takes it for a plain class, and by default skips the keys that name none of its properties.
    [Fact]
    public void Configuration_binds_nothing_and_says_so_only_if_asked()
    {
        var configuration = new ConfigurationBuilder().AddInMemoryCollection([new("Map:a", "5")]).Build();
        count(configuration.Get<Holder<TMap>>().Map).ShouldBe(0);
        Should.Throw<InvalidOperationException>(() => configuration.Get<Holder<TMap>>(options => options.ErrorOnUnknownConfiguration = true)).Message.ShouldContain("'a'");
    }

    [Fact]
    public async Task A_query_binds_nothing() => (await site.Client.GetStringAsync("/property?Map[a]=5", TestContext.Current.CancellationToken)).ShouldBe("""{"map":null}""");

    [Fact]
    public void Xunit_and_NUnit_tell_it_from_an_empty_one()
    {
        Record.Exception(() => Assert.Equal(Filled(), new TMap())).ShouldNotBeNull();
        NUnit.Framework.Is.EqualTo(Filled()).ApplyTo(new TMap()).IsSuccess.ShouldBeFalse();
    }

    private TMap Filled()
    {
        var map = new TMap();
        addOne(map);
        return map;
    }
}

public sealed class PolyMapValues(Site<PolyMap<string>> site) : MixedValues<PolyMap<string>>(site, map => map.Set("a", 5), map => map.Count);
public sealed class TypedMapValues(Site<TypedMap> site) : MixedValues<TypedMap>(site, map => map.Set(new Age(1), 5), map => map.Count);
public sealed class TypeStoreValues(Site<TypeStore> site) : MixedValues<TypeStore>(site, store => store.Set(5), store => store.Count);
public sealed class TraitTypeMapValues(Site<TraitTypeMap<string>> site) : MixedValues<TraitTypeMap<string>>(site, map => map.Set<IComparable, int>("a", 5), map => map.Count);

public readonly record struct Age(int Id) : ITypedKey<int>;
