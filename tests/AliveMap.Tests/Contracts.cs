using System.Text.Json.Serialization;

namespace Collections.Family.Tests;

public abstract class Contract<TKey, TValue> : MapContract<AliveMap<TKey, TValue>, TKey, TValue>;

public sealed class IntKeys : Contract<int, int>;
public sealed class StringKeys : Contract<string, string>;
public sealed class ClassKeys : Contract<Version, int>;
public sealed class FloatKeys : Contract<float, Guid>;
public sealed class PaddedKeys : Contract<Padded, long>;

public sealed class Faults : ResizableFaultContract<AliveMap<int, int>>
{
    protected override JsonSerializerContext JsonContext => Json.Default;

    protected override MapBase<int, int> CreateRigged() => new AliveMap<int, int>(default(Rigged));

    protected override (Action, Action) Hold(object item) => Holding(new AliveMap<object, object>(), item, item);
}

public sealed class Comparers : ComparerContract<AliveMap<string, int>>
{
    protected override AliveMap<string, int> Create(IEqualityComparer<string> comparer) => new(comparer);

    protected override void SetByText(AliveMap<string, int> map, ReadOnlySpan<char> key, int value) =>
        map.GetAlternateLookup<ReadOnlySpan<char>>().GetValueRefOrAddDefault(key, out _) = value;

    protected override int GetByText(AliveMap<string, int> map, ReadOnlySpan<char> key) =>
        map.GetAlternateLookup<ReadOnlySpan<char>>().TryGetValue(key, out int value) ? value : 0;
}

public sealed class Keys : KeyContract
{
    protected override IDictionary<TKey, int> Create<TKey>() => new AliveMap<TKey, int>();
}

public sealed class Writers : WriterContract<AliveMap<int, string>, string>
{
    protected override AliveMap<int, string> Create(bool rigged) => rigged ? new(default(Rigged)) : [];

    protected override IEnumerable<(string, Writer)> OwnWriters() =>
    [
        ("MoveToEnd", (map, key, _) => map.MoveToEnd(key)),
        ("MoveToFront", (map, key, _) => map.MoveToFront(key)),
        ("TryGetAndMoveToEnd", (map, key, value) => map.TryGetAndMoveToEnd(key, out _)),
        ("TryRemoveFirst", (map, _, _) => map.TryRemoveFirst(out _, out _)),
        ("TryRemoveLast", (map, _, _) => map.TryRemoveLast(out _, out _)),
        ("Compact", (map, _, _) => map.Compact()),
    ];
}

public sealed class IntItems : SetContract<AliveSet<int>, int>;
public sealed class StringItems : SetContract<AliveSet<string>, string>;
public sealed class DecimalItems : SetContract<AliveSet<decimal>, decimal>;
public sealed class SetComparers : SetComparerContract<AliveSet<string>>;
public sealed class IntSetCosts : SetCostContract<AliveSet<int>, int>;
public sealed class StringSetCosts : SetCostContract<AliveSet<string>, string>;

[JsonSerializable(typeof(AliveMap<int, int>))]
internal sealed partial class Json : JsonSerializerContext;

public sealed class Utf8Keys : Utf8Contract
{
    protected override Utf8Subject Create(StringComparer comparer) => Utf8Subject.Of(new AliveMap<string, int>(comparer));
}

public sealed class Utf8Items : Utf8Contract
{
    protected override Utf8Subject Create(StringComparer comparer) => Utf8Subject.Of(new AliveSet<string>(comparer));
}
