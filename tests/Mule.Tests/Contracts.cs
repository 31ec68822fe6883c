using System.Numerics;
using System.Text.Json.Serialization;

namespace Collections.Family.Tests;

// Half of the sample keys are negative, so both halves of the map are in play.
public abstract class Mule<TKey, TValue> : MapContract<MuleMap<TKey, TValue>, TKey, TValue>
    where TKey : unmanaged, IBinaryInteger<TKey>;

public sealed class IntKeys : Mule<int, int>;
public sealed class SByteKeys : Mule<sbyte, long>;
public sealed class UShortKeys : Mule<ushort, Guid>;
public sealed class WideKeys : Mule<Int128, double>;
public sealed class ReferenceValues : Mule<ulong, string>;
public sealed class NicheValues : Mule<int, NonZero<int>>;

public sealed class NegativeRange : MapContract<MuleMap<int, int, FxHasher<int>>, int, int>
{
    protected override MuleMap<int, int, FxHasher<int>> Create() => new(tableMin: -40, tableSize: 70);
}

public sealed class Faults : ResizableFaultContract<MuleMap<int, int>>
{
    protected override JsonSerializerContext JsonContext => Json.Default;

    protected override MapBase<int, int> CreateRigged() => new MuleMap<int, int, Rigged>();

    protected override (Action, Action) Hold(object item) => Holding(new MuleMap<int, object>(), 1, item);

    protected override IEnumerable<Action<MuleMap<int, int>, int, int>> OwnInsertingMembers() =>
        [(map, key, value) => map.Increment(key, value), (map, key, value) => map.IncrementAll(Enumerable.Repeat(key, value).ToArray())];
}

public sealed class Engines : HashTableContract
{
    protected override RefMapBase<int, TValue> Create<TValue>() => new MuleMap<int, TValue>();
}

public sealed class Writers : WriterContract<MuleMap<int, string, Rigged>, string>
{
    protected override MuleMap<int, string, Rigged> Create(bool rigged) => new(tableMin: 0, tableSize: 2);

    protected override IEnumerable<(string, Writer)> OwnWriters() =>
    [
        ("SetMany", (map, key, value) => map.SetMany([key], [value])),
    ];
}

public sealed class Counters : WriterContract<MuleMap<int, long, Rigged>, long>
{
    protected override MuleMap<int, long, Rigged> Create(bool rigged) => new(tableMin: 0, tableSize: 2);

    protected override IEnumerable<(string, Writer)> OwnWriters() =>
    [
        ("SetMany", (map, key, value) => map.SetMany([key], [value])),
        ("Increment", (map, key, value) => map.Increment(key, value)),
        ("IncrementAll", (map, key, _) => map.IncrementAll([key])),
    ];
}

[JsonSerializable(typeof(MuleMap<int, int>))]
internal sealed partial class Json : JsonSerializerContext;
