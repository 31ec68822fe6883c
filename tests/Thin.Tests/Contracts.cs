using System.Text.Json.Serialization;

namespace Collections.Family.Tests;

public abstract class Thin<TKey, TValue> : MapContract<ThinMap<TKey, TValue>, TKey, TValue>;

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
public sealed class StringKeys : Thin<string, string>;
public sealed class ClassKeys : Thin<Version, int>;
public sealed class LargeValues : Thin<int, Triple>;
public sealed class GuidKeysWithAHasher : MapContract<ThinMap<Guid, int, FxHasher<Guid>>, Guid, int>;

public sealed class IntKeysWithAComparer : Thin<int, int>
{
    protected override ThinMap<int, int> Create() => new(default(Rigged));
}

public sealed class OtherHasher : MapContract<ThinMap<int, int, FxHasher<int>>, int, int>;

public sealed class Faults : ResizableFaultContract<ThinMap<int, int>>
{
    protected override JsonSerializerContext JsonContext => Json.Default;

    protected override MapBase<int, int> CreateRigged() => new ThinMap<int, int, Rigged>();

    protected override (Action, Action) Hold(object item) => Holding(new ThinMap<int, object>(), 1, item);

    protected override IEnumerable<Action<ThinMap<int, int>, int, int>> OwnInsertingMembers() => [(map, key, value) => map.SetMany([key], [value])];
}

public sealed class Keys : KeyContract
{
    protected override IDictionary<TKey, int> Create<TKey>() => new ThinMap<TKey, int>();
}

public sealed class Engines : HashTableContract
{
    protected override RefMapBase<int, TValue> Create<TValue>() => new ThinMap<int, TValue>();
}

public sealed class Writers : WriterContract<ThinMap<int, string>, string>
{
    protected override ThinMap<int, string> Create(bool rigged) => rigged ? new(default(Rigged)) : [];

    protected override IEnumerable<(string, Writer)> OwnWriters() =>
    [
        ("SetMany", (map, key, value) => map.SetMany([key], [value])),
    ];
}

public sealed class WritersWithAHasher : WriterContract<ThinMap<int, long, Rigged>, long>
{
    protected override ThinMap<int, long, Rigged> Create(bool rigged) => [];

    protected override IEnumerable<(string, Writer)> OwnWriters() =>
    [
        ("SetMany", (map, key, value) => map.SetMany([key], [value])),
        ("Increment", (map, key, value) => map.Increment(key, value)),
    ];
}

public sealed class WritersOfLargeValues : WriterContract<ThinMap<int, Triple, Rigged>, Triple>
{
    protected override ThinMap<int, Triple, Rigged> Create(bool rigged) => [];

    protected override IEnumerable<(string, Writer)> OwnWriters() =>
    [
        ("SetMany", (map, key, value) => map.SetMany([key], [value])),
    ];
}

public sealed class Comparers : ComparerContract<ThinMap<string, int>>
{
    protected override ThinMap<string, int> Create(IEqualityComparer<string> comparer) => new(comparer);

    protected override void SetByText(ThinMap<string, int> map, ReadOnlySpan<char> key, int value) => map.GetAlternateLookup<ReadOnlySpan<char>>().GetValueRefOrAddDefault(key, out _) = value;

    protected override int GetByText(ThinMap<string, int> map, ReadOnlySpan<char> key) => map.GetAlternateLookup<ReadOnlySpan<char>>().TryGetValue(key, out int value) ? value : 0;
}

public sealed class IntItems : SetContract<ThinSet<int>, int>;
public sealed class ByteItems : SetContract<ThinSet<byte>, byte>;
public sealed class LongItems : SetContract<ThinSet<long, FxHasher<long>>, long>;
public sealed class SentinelItems : SetContract<ThinSet<UserId>, UserId>;
public sealed class StringItems : SetContract<ThinSet<string>, string>;
public sealed class PairItems : SetContract<ThinSet<(int, int)>, (int, int)>;
public sealed class SetComparers : SetComparerContract<ThinSet<string>>;

public sealed class IntSetCosts : SetCostContract<ThinSet<int>, int>;
public sealed class StringSetCosts : SetCostContract<ThinSet<string>, string>;

public sealed class HasherSetCosts : SetCostContract<ThinSet<int, Rigged>, int>
{
    protected override ThinSet<int, Rigged> CreateCounted() => [];
}

[JsonSerializable(typeof(ThinMap<int, int>))]
internal sealed partial class Json : JsonSerializerContext;

public sealed class Utf8Keys : Utf8Contract
{
    protected override Utf8Subject Create(StringComparer comparer) => Utf8Subject.Of(new ThinMap<string, int>(comparer));
}

public sealed class Utf8Items : Utf8Contract
{
    protected override Utf8Subject Create(StringComparer comparer) => Utf8Subject.Of(new ThinSet<string>(comparer));
}
