using System.Runtime.Serialization;
using System.Text.Json.Serialization;

namespace Collections.Family.Tests;

// MessagePack and protobuf-net also read the data contract attributes.

/// <summary>A user's class with a map that starts as <see langword="default"/>.</summary>
[DataContract]
public sealed class Holder<TMap>
{
    [DataMember(Order = 1)]
    public TMap Map { get; set; }
}

/// <summary>A user's class with a map that starts with the entry 9: 90.</summary>
public sealed class Prefilled<TMap>
    where TMap : IDictionary<int, int>, new()
{
    [JsonObjectCreationHandling(JsonObjectCreationHandling.Populate)]
    public TMap Map { get; set; } = Maps.Of<TMap, int, int>((9, 90));
}

public sealed class Quoted<TMap>
{
    [JsonNumberHandling(JsonNumberHandling.AllowReadingFromString | JsonNumberHandling.WriteAsString)]
    public TMap Map { get; set; }
}

[DataContract]
public sealed class Person
{
    [DataMember(Order = 1)]
    public string Name { get; set; }

    [DataMember(Order = 2)]
    public Person? Friend { get; set; }
}

public static class Maps
{
    public static TMap Of<TMap, TKey, TValue>(params IEnumerable<(TKey Key, TValue Value)> entries)
        where TMap : IDictionary<TKey, TValue>, new()
    {
        var map = new TMap();
        foreach (var (key, value) in entries)
            map.Add(key, value);

        return map;
    }

    /// <summary>Checks enumeration and lookup both, since a serializer that sets private fields can get one right without the other.</summary>
    public static void ShouldHold<TKey, TValue>(this IDictionary<TKey, TValue> map, params (TKey Key, TValue Value)[] entries)
    {
        map.Select(pair => (pair.Key, pair.Value)).ShouldBe(entries, ignoreOrder: true);
        entries.Select(entry => (entry.Key, map[entry.Key])).ShouldBe(entries);
    }
}
