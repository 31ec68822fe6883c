using System.Text.Json;
using System.Text.Json.Serialization;
using System.Text.Json.Serialization.Metadata;

namespace Collections.Family;

/// <summary>A map makes its own converter, since NativeAOT cannot make a generic type from reflected arguments.</summary>
internal interface IJsonMap
{
    JsonConverter CreateConverter();
}

internal sealed class MapConverter<TMap, TKey, TValue> : JsonConverter<TMap>
    where TMap : struct, IDictionary<TKey, TValue>
    where TKey : notnull
{
    // A converter belongs to one set of options.
    private JsonConverter<TKey>? _keys;
    private JsonTypeInfo<TValue>? _values;

    public override TMap Read(ref Utf8JsonReader reader, Type typeToConvert, JsonSerializerOptions options)
    {
        if (reader.TokenType != JsonTokenType.StartObject)
            throw new JsonException($"A map is a JSON object, but this is {reader.TokenType}.");

        TMap map = default;
        while (reader.Read() && reader.TokenType == JsonTokenType.PropertyName)
        {
            TKey key = Keys(options).ReadAsPropertyName(ref reader, typeof(TKey), options);
            if (!options.AllowDuplicateProperties && map.ContainsKey(key))
                throw new JsonException($"The key '{key}' is repeated.");

            reader.Read();
            map[key] = JsonSerializer.Deserialize(ref reader, _values ??= SimpleJson.InfoFor<TValue>(options))!;
        }

        return map;
    }

    public override void Write(Utf8JsonWriter writer, TMap value, JsonSerializerOptions options)
    {
        writer.WriteStartObject();
        foreach (var pair in value)
        {
            Keys(options).WriteAsPropertyName(writer, pair.Key, options);
            JsonSerializer.Serialize(writer, pair.Value, _values ??= SimpleJson.InfoFor<TValue>(options));
        }

        writer.WriteEndObject();
    }

    private JsonConverter<TKey> Keys(JsonSerializerOptions options) =>
        _keys ??= (JsonConverter<TKey>)SimpleJson.InfoFor<TKey>(options).Converter;
}

// The source generator does not look inside a type that has its own converter, so a context may lack even int.
internal static class SimpleJson
{
    private static readonly JsonConverter[] BuiltIn =
    [
        JsonMetadataServices.StringConverter, JsonMetadataServices.CharConverter, JsonMetadataServices.BooleanConverter,
        JsonMetadataServices.GuidConverter, JsonMetadataServices.SByteConverter, JsonMetadataServices.Int16Converter,
        JsonMetadataServices.Int32Converter, JsonMetadataServices.Int64Converter, JsonMetadataServices.ByteConverter,
        JsonMetadataServices.UInt16Converter, JsonMetadataServices.UInt32Converter, JsonMetadataServices.UInt64Converter,
        JsonMetadataServices.SingleConverter, JsonMetadataServices.DoubleConverter, JsonMetadataServices.DecimalConverter,
        JsonMetadataServices.TimeSpanConverter, JsonMetadataServices.DateTimeConverter, JsonMetadataServices.DateTimeOffsetConverter,
        JsonMetadataServices.DateOnlyConverter, JsonMetadataServices.TimeOnlyConverter,
    ];

    public static JsonTypeInfo<T> InfoFor<T>(JsonSerializerOptions options) =>
        !options.TryGetTypeInfo(typeof(T), out _)
        && options.Converters.Concat(BuiltIn).OfType<JsonConverter<T>>().FirstOrDefault() is { } converter
            ? JsonMetadataServices.CreateValueInfo<T>(options, converter)
            : (JsonTypeInfo<T>)options.GetTypeInfo(typeof(T));
}
