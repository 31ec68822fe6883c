using System.Text.Json.Serialization;

namespace Collections.Family.Tests;

public abstract class Contract<TKey, TValue> : MapContract<BiMap<TKey, TValue>, TKey, TValue>;

public sealed class IntKeys : Contract<int, int>;
public sealed class StringKeys : Contract<string, long>;
public sealed class StringValues : Contract<decimal, string>;

public sealed class TheInverse : Contract<string, int>
{
    protected override BiMap<string, int> Create() => new BiMap<int, string>().Inverse;
}

public sealed class InverseComparers : Comparers
{
    protected override BiMap<string, int> Create(IEqualityComparer<string> comparer) => new BiMap<int, string>(null, comparer).Inverse;
}

public sealed class Faults : ResizableFaultContract<BiMap<int, int>>
{
    protected override JsonSerializerContext JsonContext => Json.Default;

    protected override MapBase<int, int> CreateRigged() => new BiMap<int, int>(default(Rigged), default(Rigged));

    protected override (Action, Action) Hold(object item) => Holding(new BiMap<object, object>(), item, item);

    protected override IEnumerable<Action<BiMap<int, int>, int, int>> OwnInsertingMembers() =>
        [(map, key, value) => map.Insert(key, value), (map, key, value) => map.Inverse.Add(value, key), (map, key, value) => map.GetOrAddByRight(value, key)];
}

public class Comparers : ComparerContract<BiMap<string, int>>
{
    protected override BiMap<string, int> Create(IEqualityComparer<string> comparer) => new(comparer);

    protected override void SetByText(BiMap<string, int> map, ReadOnlySpan<char> key, int value) =>
        map.GetAlternateLookup<ReadOnlySpan<char>>()[key] = value;

    protected override int GetByText(BiMap<string, int> map, ReadOnlySpan<char> key) =>
        map.GetAlternateLookup<ReadOnlySpan<char>>().TryGetValue(key, out int value) ? value : 0;
}

public sealed class LeftKeys : KeyContract
{
    protected override IDictionary<TKey, int> Create<TKey>() => new BiMap<TKey, int>();
}

public sealed class RightKeys : KeyContract
{
    protected override IDictionary<TKey, int> Create<TKey>() => new BiMap<int, TKey>().Inverse;
}

public sealed class Writers : WriterContract<BiMap<int, string>, string>
{
    protected override BiMap<int, string> Create(bool rigged) => rigged ? new(default(Rigged), EqualityComparer<string>.Create((x, y) => Rigged.Tick(x == y), text => Rigged.Tick(text.GetHashCode()))) : [];

    protected override IEnumerable<(string, Writer)> OwnWriters() =>
    [
        ("Insert", (map, key, value) => map.Insert(key, value)),
        ("Insert", (map, key, value) => map.Inverse.Insert(value, key)),
        ("GetOrAddByRight", (map, key, value) => map.GetOrAddByRight(value, _ => Rigged.Tick(key + 77))),
        ("RemoveByLeft", (map, key, _) => map.RemoveByLeft(key)),
        ("RemoveByRight", (map, _, value) => map.RemoveByRight(value)),
    ];
}

[JsonSerializable(typeof(BiMap<int, int>))]
internal sealed partial class Json : JsonSerializerContext;

public sealed class Utf8LeftKeys : Utf8Contract
{
    protected override Utf8Subject Create(StringComparer comparer) => Utf8Subject.Of(new BiMap<string, int>(comparer));
}

public sealed class Utf8RightKeys : Utf8Contract
{
    protected override Utf8Subject Create(StringComparer comparer) => Utf8Subject.Of(new BiMap<int, string>(null, comparer).Inverse);
}
