using System.Text.Json.Serialization;

namespace Collections.Family.Tests;

public abstract class Contract<TKey, TValue> : MapContract<NumMap<TKey, TValue>, TKey, TValue>
    where TValue : System.Numerics.INumber<TValue>;

public sealed class IntKeys : Contract<int, int>;
public sealed class StringKeys : Contract<string, long>;
public sealed class DoubleKeys : Contract<double, decimal>;
public sealed class ClassKeys : Contract<Version, double>;

public sealed class Faults : ResizableFaultContract<NumMap<int, int>>
{
    protected override JsonSerializerContext JsonContext => Json.Default;

    protected override MapBase<int, int> CreateRigged() => new NumMap<int, int>(default(Rigged));

    protected override (Action, Action) Hold(object item) => Holding(new NumMap<object, int>(), item, 1);

    protected override IEnumerable<Action<NumMap<int, int>, int, int>> OwnInsertingMembers() =>
        [(map, key, value) => map.Increment(key, value), (map, key, value) => map.Set(key, value)];
}

public sealed class Comparers : ComparerContract<NumMap<string, int>>
{
    protected override NumMap<string, int> Create(IEqualityComparer<string> comparer) => new(comparer);

    protected override void SetByText(NumMap<string, int> map, ReadOnlySpan<char> key, int value) =>
        map.GetAlternateLookup<ReadOnlySpan<char>>().Increment(key, value - GetByText(map, key));

    protected override int GetByText(NumMap<string, int> map, ReadOnlySpan<char> key) =>
        map.GetAlternateLookup<ReadOnlySpan<char>>().TryGetValue(key, out int value) ? value : 0;
}

public sealed class Keys : KeyContract
{
    protected override IDictionary<TKey, int> Create<TKey>() => new NumMap<TKey, int>();
}

public sealed class Writers : WriterContract<NumMap<int, decimal>, decimal>
{
    protected override NumMap<int, decimal> Create(bool rigged) => rigged ? new(default(Rigged)) : [];

    protected override IEnumerable<(string, Writer)> OwnWriters() =>
    [
        ("Increment", (map, key, value) => map.Increment(key, value)),
        ("IncrementAll", (map, key, _) => map.IncrementAll([key])),
        ("IncrementRange", (map, key, value) => map.IncrementRange([new(key, value)])),
        ("Transform", (map, key, _) => map.Transform((held, value) => held == key ? Rigged.Tick(0m) : value)),
    ];
}

[JsonSerializable(typeof(NumMap<int, int>))]
internal sealed partial class Json : JsonSerializerContext;

public sealed class Utf8Keys : Utf8Contract
{
    [Fact]
    public void Bytes_count_and_bad_ones_read_as_zero()
    {
        var lookup = new NumMap<string, int>().GetAlternateLookup<ReadOnlySpan<byte>>();
        (lookup.Increment("é"u8), lookup.Increment("é"u8, 2), lookup.Increment("a"u8), lookup.Increment("a"u8, -1)).ShouldBe((1, 3, 1, 0));
        Should.Throw<ArgumentException>(() => lookup.Increment([0x61, 0xFF])).Message.ShouldContain("offset 1 ");
        lookup[[0xFF]].ShouldBe(0);
        lookup.Dictionary.ShouldBe([new("é", 3)]);
    }

    protected override Utf8Subject Create(StringComparer comparer) => Utf8Subject.Of(new NumMap<string, int>(comparer), indexerThrows: false);
}
