using System.Net;
using System.Text;
using System.Text.Json;
using System.Text.Json.Nodes;
using Microsoft.Extensions.Configuration;
using Is = NUnit.Framework.Is;

namespace Collections.Family.Tests;

/// <summary>Every library, on a map of numbers to numbers, which every map can be.</summary>
public abstract class NumberValues<TMap>(Site<TMap> site) : IClassFixture<Site<TMap>>
    where TMap : IDictionary<int, int>, new()
{
    private static CancellationToken Token => TestContext.Current.CancellationToken;

    [Theory]
    [MemberData(nameof(Serializers.All), MemberType = typeof(Serializers))]
    public void A_serializer_gives_back_what_it_was_given_in_Dictionarys_format(Serializer serializer)
    {
        if (serializer.Refuses<TMap, int>(Of((1, 5))))
            return;

        // The larger size is past a CompactMap's inline room.
        foreach (var entries in new[] { Entries(1), Entries(20) })
        {
            var holder = new Holder<TMap> { Map = Of(entries) };
            serializer.Copy(holder.Map).ShouldHold(entries);
            serializer.Copy(holder).Map.ShouldHold(entries);

            // A data contract's XML names the types.
            if (serializer != Serializer.DataContract)
                serializer.Convert<Holder<TMap>, Holder<Dictionary<int, int>>>(holder).Map.ShouldHold(entries);
        }

        serializer.Copy(Of()).ShouldBeEmpty();
    }

    [Fact]
    public void Json_works_with_generated_code_and_refuses_a_repeated_key_if_asked()
    {
        var strict = new JsonSerializerOptions(JsonSerializerOptions.Strict) { TypeInfoResolver = NumbersContext.Default };
        foreach (var options in new[] { NumbersContext.Default.Options, strict })
        {
            JsonSerializer.Serialize(new Holder<TMap> { Map = Of((1, 5)) }, options).ShouldBe("""{"Map":{"1":5}}""");
            JsonSerializer.Deserialize<Holder<TMap>>("""{"Map":{"1":5,"2":6}}""", options).Map.ShouldHold((1, 5), (2, 6));
        }

        JsonSerializer.Deserialize<TMap>("""{"1":5,"1":6}""").ShouldHold((1, 6));
        Should.Throw<JsonException>(() => JsonSerializer.Deserialize<TMap>("""{"1":5,"1":6}""", strict));
    }

    [Fact]
    public void Populating_keeps_the_old_entries()
    {
        const string Json = """{"Map":{"1":5}}""";
        JsonSerializer.Deserialize<Prefilled<TMap>>(Json).Map.ShouldHold((1, 5), (9, 90));
        JsonSerializer.Deserialize<Prefilled<TMap>>(Json, JsonSerializerOptions.Strict).Map.ShouldHold((1, 5), (9, 90));
        Configuration(("Map:1", "5")).Get<Prefilled<TMap>>().Map.ShouldHold((1, 5), (9, 90));
    }

    [Fact]
    public void Newtonsoft_adds_to_a_class_and_replaces_a_struct() =>
        Newtonsoft.Json.JsonConvert.DeserializeObject<Prefilled<TMap>>("""{"Map":{"1":5}}""").Map.ShouldHold(typeof(TMap).IsValueType ? [(1, 5)] : [(1, 5), (9, 90)]);

    [Fact]
    public void Json_number_handling_reaches_the_values()
    {
        const string Json = """{"Map":{"1":"5"}}""";
        JsonSerializer.Serialize(new Quoted<TMap> { Map = Of((1, 5)) }).ShouldBe(Json);
        JsonSerializer.Deserialize<Quoted<TMap>>(Json).Map.ShouldHold((1, 5));
    }

    [Fact]
    public void A_json_error_gives_the_path_of_the_bad_value() =>
        Should.Throw<JsonException>(() => JsonSerializer.Deserialize<Holder<TMap>>("""{"Map":{"1":5,"2":true}}""")).Path.ShouldBe("$.Map.2");

    [Fact]
    public void Configuration_binds_a_property_and_a_section()
    {
        var configuration = Configuration(("Map:1", "5"), ("Map:2", "6"));
        configuration.Get<Holder<TMap>>().Map.ShouldHold((1, 5), (2, 6));
        configuration.GetSection("Map").Get<TMap>().ShouldHold((1, 5), (2, 6));
    }

    [Theory]
    [InlineData("/property?Map[1]=5", null, null)]
    [InlineData("/property?Map[0].Key=1&Map[0].Value=5", null, null)]
    [InlineData("/form", "application/x-www-form-urlencoded", "Map[1]=5")]
    [InlineData("/body", "application/json", """{"map":{"1":5}}""")]
    [InlineData("/minimal", "application/json", """{"map":{"1":5}}""")]
    public async Task A_request_binds_its_entry(string path, string? type, string? body)
    {
        using var response = await (body is null ? site.Client.GetAsync(path, Token) : site.Client.PostAsync(path, new StringContent(body, Encoding.UTF8, type), Token));
        (await response.Content.ReadAsStringAsync(Token)).ShouldBe("""{"map":{"1":5}}""");
    }

    // MVC's collection binder cannot create a struct, though it fills one that a property holds.
    [Fact]
    public async Task A_parameter_is_bound_or_is_refused_for_being_a_struct()
    {
        var response = site.Client.GetStringAsync("/parameter?map[1]=5", Token);
        if (typeof(TMap).IsValueType)
            (await Should.ThrowAsync<ArgumentException>(response)).Message.ShouldContain(typeof(TMap).Name);
        else
            (await response).ShouldBe("""{"map":{"1":5}}""");
    }

    [Fact]
    public async Task A_request_with_a_bad_value_is_refused()
    {
        using var response = await site.Client.GetAsync("/property?Map[1]=five", Token);
        response.StatusCode.ShouldBe(HttpStatusCode.BadRequest);
        (await response.Content.ReadAsStringAsync(Token)).ShouldContain("five");
    }

    [Fact]
    public async Task OpenApi_describes_an_object_of_numbers()
    {
        var schemas = JsonNode.Parse(await site.Client.GetStringAsync("/openapi/v1.json", Token))["components"]["schemas"].AsObject();
        var map = schemas.Single(schema => schema.Key.StartsWith("Holder", StringComparison.Ordinal)).Value["properties"]["map"];
        map["type"].ToJsonString().ShouldContain("object");
        map["additionalProperties"]["format"].ToString().ShouldBe("int32");
    }

    [Fact]
    public void Xunit_compares_entries_and_not_their_order() => ShouldCompareEntries((expected, actual) => Assert.Equal(expected, actual));

    [Fact]
    public void Xunit_compares_entries_when_it_is_given_sequences() =>
        ShouldCompareEntries((expected, actual) => Assert.Equal<KeyValuePair<int, int>>(expected, actual));

    [Fact]
    public void Xunit_compares_a_map_with_a_Dictionary() =>
        ShouldCompareEntries((expected, actual) => Assert.Equal<IDictionary<int, int>>(expected.ToDictionary(), actual));

    [Fact]
    public void NUnit_compares_entries_and_not_their_order() => ShouldCompareEntries((expected, actual) => Is.EqualTo(expected).ApplyTo(actual).IsSuccess.ShouldBeTrue());

    [Fact]
    public void NUnit_compares_a_map_with_a_Dictionary() => ShouldCompareEntries((expected, actual) => Is.EqualTo(expected.ToDictionary()).ApplyTo(actual).IsSuccess.ShouldBeTrue());

    private static void ShouldCompareEntries(Action<TMap, TMap> assertEqual)
    {
        var entries = Entries(7);
        assertEqual(Of(entries), Of(entries));
        assertEqual(Of(entries), Of([.. entries.Reverse()]));
        Record.Exception(() => assertEqual(Of(entries), Of([.. entries[1..], (entries[0].Key, -1)]))).ShouldNotBeNull();
        Record.Exception(() => assertEqual(Of(entries), Of(entries[1..]))).ShouldNotBeNull();
    }

    // Mule keeps the first key in its table and hashes the rest. NumMap and BiMap need values that are distinct and not zero.
    private static (int Key, int Value)[] Entries(int count) => [.. Enumerable.Range(0, count).Select(n => (n * 1000, n + 1))];

    private static TMap Of(params (int, int)[] entries) => Maps.Of<TMap, int, int>(entries);

    private static IConfiguration Configuration(params (string, string)[] settings) => new ConfigurationBuilder().AddInMemoryCollection(settings.ToDictionary()).Build();
}
