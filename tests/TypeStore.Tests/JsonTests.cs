using System.Text.Json;
using System.Text.Json.Serialization;

namespace Collections.Family.Tests;

[JsonSerializable(typeof(TypeStore))]
[JsonSerializable(typeof(TraitTypeMap<string>))]
[JsonSerializable(typeof(int))]
public sealed partial class StoresContext : JsonSerializerContext;

public sealed class JsonTests
{
    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public void Neither_type_is_read_back(bool generated)
    {
        var (options, store, map) = (generated ? StoresContext.Default.Options : JsonSerializerOptions.Default, new TypeStore(), new TraitTypeMap<string>());
        store.Set(1);
        map.Set<IComparable, int>("size", 3);
        string json = JsonSerializer.Serialize(map, options);
        Should.Throw<NotSupportedException>(() => JsonSerializer.Serialize(store, options)).Message.ShouldContain("System.Type");
        foreach (var type in new[] { typeof(TypeStore), typeof(TraitTypeMap<string>) })
        {
            Should.Throw<JsonException>(() => JsonSerializer.Deserialize("{}", type, options)).Message.ShouldContain(type.Name);
            foreach (string text in new[] { "[]", json })
                Should.Throw<NotSupportedException>(() => JsonSerializer.Deserialize(text, type, options)).Message.ShouldContain(type.Name);
        }

        json.ShouldBe("""[{"Key":"size","Value":3}]""");
    }
}
