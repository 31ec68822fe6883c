using System.Text.Json.Serialization;

namespace Collections.Family.Tests;

public abstract class Thin<TKey, TValue> : MapContract<ThinMap<TKey, TValue>, TKey, TValue>
    where TKey : unmanaged;

public sealed class IntKeys : Thin<int, int>;
public sealed class IntKeysWithReferenceValues : Thin<int, string>;
public sealed class ByteKeys : Thin<byte, long>;
public sealed class CharKeys : Thin<char, int>;
public sealed class LongKeys : Thin<long, int>;
public sealed class EnumKeys : Thin<DayOfWeek, Guid>;
public sealed class PairKeys : Thin<(int, int), long>;
public sealed class GuidKeys : Thin<Guid, int>;
public sealed class DoubleKeys : Thin<double, int>;
public sealed class FloatKeys : Thin<float, int>;
public sealed class DecimalKeys : Thin<decimal, int>;
public sealed class DateTimeKeys : Thin<DateTime, int>;
public sealed class SentinelKeys : Thin<UserId, int>;
public sealed class ThreeByteKeys : Thin<Colour, int>;
public sealed class WideKeys : Thin<Triple, int>;
public sealed class PaddedKeys : Thin<Padded, int>;
public sealed class OtherHasher : MapContract<ThinMap<int, int, FxHasher<int>>, int, int>;

public sealed class Faults : ResizableFaultContract<ThinMap<int, int>>
{
    protected override JsonSerializerContext JsonContext => Json.Default;

    protected override MapBase<int, int> CreateRigged() => new ThinMap<int, int, Rigged>();

    protected override (Action, Action) Hold(object item) => Holding(new ThinMap<int, object>(), 1, item);

    protected override IEnumerable<Action<ThinMap<int, int>, int, int>> OwnInsertingMembers() => [(map, key, value) => map.SetMany([key], [value])];
}

[JsonSerializable(typeof(ThinMap<int, int>))]
internal sealed partial class Json : JsonSerializerContext;
