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

[JsonSerializable(typeof(MuleMap<int, int>))]
internal sealed partial class Json : JsonSerializerContext;
