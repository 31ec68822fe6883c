using System.Text.Json;
using System.Text.Json.Serialization;

namespace Collections.Family.Tests;

public sealed class Counters
{
    [JsonObjectCreationHandling(JsonObjectCreationHandling.Populate)]
    public AtomicTlsMap<int> Map { get; } = new(1);
}

[JsonSerializable(typeof(Counters))]
[JsonSerializable(typeof(AtomicTlsMap<int, OneHash>))]
public sealed partial class CountersContext : JsonSerializerContext;

public sealed class JsonTests
{
    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public void A_map_is_written_but_refuses_to_be_read(bool generated)
    {
        var (options, counters) = (generated ? CountersContext.Default.Options : JsonSerializerOptions.Default, new Counters());
        counters.Map.GetOrAdd(() => 7).Dispose();
        string json = JsonSerializer.Serialize(counters.Map, options);
        json.ShouldContain("\"Values\":[7]");
        Action[] reads =
        [
            () => JsonSerializer.Deserialize<AtomicTlsMap<int>>(json, options),
            () => JsonSerializer.Deserialize<AtomicTlsMap<int, OneHash>>(json, options),
            () => JsonSerializer.Deserialize<Counters>(JsonSerializer.Serialize(counters, options), options),
        ];
        foreach (var read in reads)
            Should.Throw<NotSupportedException>(read).Message.ShouldContain("AtomicTlsMap");
    }
}
