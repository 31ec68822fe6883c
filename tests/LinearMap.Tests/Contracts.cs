using System.Text.Json.Serialization;

namespace Collections.Family.Tests;

public abstract class Contract<TKey, TValue> : MapContract<LinearMap<TKey, TValue>, TKey, TValue>;

public sealed class IntKeys : Contract<int, int>;
public sealed class ByteKeys : Contract<byte, int>;
public sealed class CharKeys : Contract<char, string>;
public sealed class LongKeys : Contract<long, Guid>;
public sealed class SentinelKeys : Contract<UserId, int>;
public sealed class DoubleKeys : Contract<double, int>;
public sealed class StringKeys : Contract<string, string>;
public sealed class ClassKeys : Contract<Version, int>;

public sealed class Faults : ResizableFaultContract<LinearMap<int, int>>
{
    protected override int Limit => 5000;

    protected override JsonSerializerContext JsonContext => Json.Default;

    protected override MapBase<int, int> CreateRigged() => new LinearMap<int, int>(default(Rigged));

    protected override (Action, Action) Hold(object item) => Holding(new LinearMap<object, object>(), item, item);

    [Fact]
    public void No_key_is_ever_hashed()
    {
        var comparer = EqualityComparer<int>.Create((x, y) => x == y, _ => throw new RiggedException());
        var map = Fill(new LinearMap<int, int>(comparer), 100).Clone();
        map.Retain((_, value) => value <= 50);
        ShouldHold(map, 50);
    }

    [Fact]
    public void Spans_are_in_the_order_of_adding()
    {
        var map = new LinearMap<int, int> { [5] = 1, [3] = 2, [4] = 3 };
        map[5] = 4;
        map.ValueSpan[1]++;
        map.KeySpan.ToArray().ShouldBe([5, 3, 4]);
        map.Values.ShouldBe([4, 3, 3]);
        (map.EnsureExactCapacity(9), map.EnsureExactCapacity(2), map.EnsureCapacity(10)).ShouldBe((9, 9, 18));
    }

    [Fact]
    public void A_set_is_a_span_and_its_algebra_hashes_nothing()
    {
        var set = new[] { 5, 3, 5, 4 }.ToLinearSet(EqualityComparer<int>.Create((x, y) => x == y, _ => throw new RiggedException()));
        set.SymmetricExceptWith([4, 6, 6]);
        set.AsSpan().ToArray().ShouldBe([5, 3, 6]);
        (set.SetEquals([3, 5, 6, 6]), set.ToLinearMap(item => item).Count).ShouldBe((true, 3));
    }

    [Fact]
    public void No_slot_beyond_the_count_matches()
    {
        for (int capacity = 0; capacity < 80; capacity++)
        {
            var map = new LinearMap<short, int>(capacity);
            for (short key = 1; key <= capacity; key++)
            {
                map.Add(key, key);
                (map.ContainsKey(0), map[1], map[key]).ShouldBe((false, 1, key));
            }
        }
    }
}

public sealed class Comparers : ComparerContract<LinearMap<string, int>>
{
    protected override LinearMap<string, int> Create(IEqualityComparer<string> comparer) => new(comparer);

    protected override void SetByText(LinearMap<string, int> map, ReadOnlySpan<char> key, int value) =>
        map.GetAlternateLookup<ReadOnlySpan<char>>().GetValueRefOrAddDefault(key, out _) = value;

    protected override int GetByText(LinearMap<string, int> map, ReadOnlySpan<char> key) =>
        map.GetAlternateLookup<ReadOnlySpan<char>>().TryGetValue(key, out int value) ? value : 0;
}

public sealed class Keys : KeyContract
{
    protected override bool Hashes => false;

    protected override IDictionary<TKey, int> Create<TKey>() => new LinearMap<TKey, int>();
}

public sealed class Writers : WriterContract<LinearMap<int, string>, string>
{
    protected override LinearMap<int, string> Create(bool rigged) => rigged ? new(default(Rigged)) : [];

    protected override IEnumerable<(string, Writer)> OwnWriters() =>
    [
        ("EnsureExactCapacity", (map, key, _) => map.EnsureExactCapacity(key & 15)),
    ];
}

public sealed class IntItems : SetContract<LinearSet<int>, int>;
public sealed class StringItems : SetContract<LinearSet<string>, string>;
public sealed class SetComparers : SetComparerContract<LinearSet<string>>;

public sealed class SetCosts : SetCostContract<LinearSet<int>, int>
{
    protected override int Size => 1000;

    protected override int CallsPerMiss => Size;
}

[JsonSerializable(typeof(LinearMap<int, int>))]
internal sealed partial class Json : JsonSerializerContext;

public sealed class Utf8Keys : Utf8Contract
{
    protected override Utf8Subject Create(StringComparer comparer) => Utf8Subject.Of(new LinearMap<string, int>(comparer));
}

public sealed class Utf8Items : Utf8Contract
{
    protected override Utf8Subject Create(StringComparer comparer) => Utf8Subject.Of(new LinearSet<string>(comparer));
}
