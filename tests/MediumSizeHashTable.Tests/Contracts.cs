using System.Text.Json.Serialization;

namespace Collections.Family.Tests;

// The tables are barely large enough, so that probes collide and wrap.
public abstract class Medium<TKey, TValue> : MapContract<MediumSizeHashTable<TKey, TValue>, TKey, TValue>
    where TKey : unmanaged
{
    protected override MediumSizeHashTable<TKey, TValue> Create() => new(Limit);
}

public sealed class IntKeys : Medium<int, int>;
public sealed class ByteKeys : Medium<byte, long>;
public sealed class LongKeys : Medium<long, string>;
public sealed class WideKeys : Medium<UInt128, int>;
public sealed class EnumKeys : Medium<DayOfWeek, int>;
public sealed class IdKeys : Medium<UserId, int>;
public sealed class CellKeys : Medium<(int, int), string>;
public sealed class PaddedKeys : Medium<Padded, int>;
public sealed class FloatKeys : Medium<float, int>;
public sealed class DoubleKeys : Medium<double, int>;
public sealed class DecimalKeys : Medium<decimal, int>;
public sealed class DateKeys : Medium<DateTime, int>;

// The contract's key types are unconstrained, so the table's type is made at run time.
public sealed class Keys : KeyContract
{
    protected override IDictionary<TKey, int> Create<TKey>() =>
        (IDictionary<TKey, int>)Activator.CreateInstance(typeof(MediumSizeHashTable<,>).MakeGenericType(typeof(TKey), typeof(int)), 300);
}

public sealed class NearTheWrap : MapContract<MediumSizeHashTable<int, int, FibonacciHasher<int>>, int, int>
{
    protected override MediumSizeHashTable<int, int, FibonacciHasher<int>> Create()
    {
        var table = new MediumSizeHashTable<int, int, FibonacciHasher<int>>(Limit);
        table.Age(uint.MaxValue - 130);
        return table;
    }
}

public sealed class Faults : FaultContract<MediumSizeHashTable<int, int>>
{
    protected override int Limit => 65_536;

    protected override JsonSerializerContext JsonContext => Json.Default;

    protected override MapBase<int, int> CreateRigged() => new MediumSizeHashTable<int, int, Rigged>();

    protected override (Action, Action) Hold(object item) => Holding(new MediumSizeHashTable<int, object>(), 1, item);

    [Fact]
    public void A_full_table_misses_overwrites_and_refuses()
    {
        var table = Fill(Create(), Limit);
        (table.Capacity, table.TryAdd(Key(Limit), 1), table.TrySet(Key(0), 1), table.TrySet(Key(Limit), 1)).ShouldBe((65_536, false, true, false));
        Should.Throw<InvalidOperationException>(() => table.Add(Key(Limit), 1)).Message.ShouldContain("65536");
        Should.Throw<InvalidOperationException>(() => table[Key(Limit)] = 1);
        Should.Throw<ArgumentException>(() => table.Add(Key(1), 1));
        ShouldHold(table, Limit);
    }

    [Fact]
    public void Old_keys_start_at_default_after_Clear_and_across_the_wrap()
    {
        var table = Fill(new MediumSizeHashTable<int, int>(50), 50);
        table.Age(uint.MaxValue - 200);
        for (int round = 0; round < 40; round++)
        {
            table.Clear();
            for (int n = 0; n < 10; n++)
                (table.GetValueRefOrAddDefault(Key(n), out bool exists)++, exists).ShouldBe((0, false));

            table.CheckInvariants();
        }
    }

    [Fact]
    public void A_round_with_removals_widens_across_the_wrap()
    {
        var table = new MediumSizeHashTable<int, int>(20_000);
        table.Age(uint.MaxValue - 21_000);
        for (int n = 0; n < 19_000; n++)
        {
            table.Add(Key(30_000), 0);
            table.Add(Key(n), n + 1);
            table.Remove(Key(30_000));
        }

        ShouldHold(table, 19_000);
    }

    [Fact]
    public void The_few_survivors_of_many_entries_are_enumerated()
    {
        var table = Enumerable.Range(0, 20_000).ToMediumSizeHashTable(key => key);
        table.Retain((key, _) => key is 63 or 64 or 9000 or 19_999);
        table.Keys.ShouldBe([63, 64, 9000, 19_999]);
    }

    [Fact]
    public void A_round_allocates_nothing()
    {
        var table = Create();
        Memory.AllocatedBy(() => Fill(table, 100).Clear()).ShouldBe(0);
    }
}

public sealed class Writers : WriterContract<MediumSizeHashTable<int, string, Rigged>, string>
{
    protected override MediumSizeHashTable<int, string, Rigged> Create(bool rigged) => new(40);

    protected override IEnumerable<(string, Writer)> OwnWriters() =>
    [
        ("TrySet", (map, key, value) => map.TrySet(key, value)),
    ];
}

public sealed class IntItems : SetContract<MediumSizeHashSet<int>, int>
{
    protected override MediumSizeHashSet<int> Create() => new(201);

    [Fact]
    public void A_full_set_refuses_new_items_until_it_is_cleared()
    {
        var set = new MediumSizeHashSet<int>(2) { 1, 2 };
        (set.IsFull, set.Add(1), set.TryAdd(3)).ShouldBe((true, false, false));
        Should.Throw<InvalidOperationException>(() => set.Add(3)).Message.ShouldContain("2");
        set.SymmetricExceptWith([3, 1]);
        set.ShouldBe([2, 3], ignoreOrder: true);
        Memory.AllocatedBy(() =>
        {
            set.Clear();
            set.Add(4);
        }).ShouldBe(0);
        set.ShouldBe([4]);
    }
}

public sealed class CellItems : SetContract<MediumSizeHashSet<(int, int)>, (int, int)>
{
    protected override MediumSizeHashSet<(int, int)> Create() => new(201);
}

public sealed class DoubleItems : SetContract<MediumSizeHashSet<double>, double>
{
    protected override MediumSizeHashSet<double> Create() => new(201);
}

public sealed class SetCosts : SetCostContract<MediumSizeHashSet<int>, int>
{
    protected override MediumSizeHashSet<int> CreateCounted() => null;
}

[JsonSerializable(typeof(MediumSizeHashTable<int, int>))]
internal sealed partial class Json : JsonSerializerContext;
