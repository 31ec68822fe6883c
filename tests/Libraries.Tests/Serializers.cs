using System.Runtime.Serialization;
using System.Text.Json;
using System.Text.Json.Serialization;
using MessagePack;
using MessagePack.Resolvers;
using Newtonsoft.Json;
using YamlDotNet.Serialization;
using JsonSerializer = System.Text.Json.JsonSerializer;

namespace Collections.Family.Tests;

public enum Serializer
{
    Json,
    JsonStrict,
    JsonPreserve,
    JsonIgnoreCycles,
    JsonInPieces,
    Newtonsoft,
    MessagePack,
    MessagePackContractless,
    Protobuf,
    Yaml,
    DataContract,
}

public static class Serializers
{
    public static readonly JsonSerializerOptions Preserve = new() { ReferenceHandler = ReferenceHandler.Preserve };
    public static readonly JsonSerializerOptions IgnoreCycles = new() { ReferenceHandler = ReferenceHandler.IgnoreCycles };

    // A stream read through so small a buffer makes the serializer stop and resume inside a map.
    private static readonly JsonSerializerOptions InPieces = new() { DefaultBufferSize = 1, AllowDuplicateProperties = false };

    public static TheoryData<Serializer> All => [.. Enum.GetValues<Serializer>()];

    /// <summary>MessagePack's dictionary formatters take classes alone. It must say so, both on writing and on reading.</summary>
    public static bool Refuses<TMap, TValue>(this Serializer serializer, TMap map)
        where TMap : IDictionary<int, TValue>
    {
        if (!typeof(TMap).IsValueType || serializer is not (Serializer.MessagePack or Serializer.MessagePackContractless))
            return false;

        Should.Throw<MessagePackSerializationException>(() => serializer.Convert<TMap, object>(map)).Message.ShouldContain(typeof(TMap).Name);
        Should.Throw<MessagePackSerializationException>(() => serializer.Convert<Dictionary<int, TValue>, TMap>(new(map))).Message.ShouldContain(typeof(TMap).Name);
        Should.Throw<MessagePackSerializationException>(() => serializer.Copy(new Holder<TMap> { Map = map }));
        return true;
    }

    /// <summary>Writes a value and reads it back.</summary>
    public static T Copy<T>(this Serializer serializer, T value) => serializer.Convert<T, T>(value);

    /// <summary>Writes a value and reads it back as another type.</summary>
    public static TTo Convert<TFrom, TTo>(this Serializer serializer, TFrom value)
    {
        TTo Json(JsonSerializerOptions options) => JsonSerializer.Deserialize<TTo>(JsonSerializer.Serialize(value, options), options);
        TTo Pack(MessagePackSerializerOptions options) => MessagePackSerializer.Deserialize<TTo>(MessagePackSerializer.Serialize(value, options), options);
        TTo Streamed(Action<Stream> write, Func<Stream, TTo> read)
        {
            using var stream = new MemoryStream();
            write(stream);
            stream.Position = 0;
            return read(stream);
        }

        return serializer switch
        {
            Serializer.Json => Json(JsonSerializerOptions.Default),
            Serializer.JsonStrict => Json(JsonSerializerOptions.Strict),
            Serializer.JsonPreserve => Json(Preserve),
            Serializer.JsonIgnoreCycles => Json(IgnoreCycles),
            Serializer.JsonInPieces => Streamed(stream => JsonSerializer.Serialize(stream, value, InPieces), stream => JsonSerializer.Deserialize<TTo>(stream, InPieces)),
            Serializer.Newtonsoft => JsonConvert.DeserializeObject<TTo>(JsonConvert.SerializeObject(value)),
            Serializer.MessagePack => Pack(StandardResolver.Options),
            Serializer.MessagePackContractless => Pack(ContractlessStandardResolver.Options),
            Serializer.Protobuf => Streamed(stream => ProtoBuf.Serializer.Serialize(stream, value), stream => ProtoBuf.Serializer.Deserialize<TTo>(stream)),
            Serializer.Yaml => new DeserializerBuilder().Build().Deserialize<TTo>(new SerializerBuilder().Build().Serialize(value)),
            Serializer.DataContract => Streamed(stream => Contract<TFrom>().WriteObject(stream, value), stream => (TTo)Contract<TTo>().ReadObject(stream)),
            _ => throw new ArgumentOutOfRangeException(nameof(serializer)),
        };
    }

    private static DataContractSerializer Contract<T>() => new(typeof(T), "root", "");
}
