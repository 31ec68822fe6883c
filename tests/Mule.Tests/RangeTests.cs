using System.Numerics;

namespace Collections.Family.Tests;

public abstract class RangeTests<TKey>
    where TKey : unmanaged, IBinaryInteger<TKey>, IMinMaxValue<TKey>
{
    private static readonly BigInteger Least = BigInteger.CreateChecked(TKey.MinValue), Most = BigInteger.CreateChecked(TKey.MaxValue);

    [Fact]
    public void Keys_that_would_wrap_or_narrow_into_the_range_stay_apart()
    {
        foreach (var (min, size) in new[] { (Least, 100), (Most - 99, 100), (Most, 1), (Most, 0), (0, 0), (BigInteger.Max(Least, -40), 70), (Least, 256) })
        {
            int[] bits = [7, 8, 15, 16, 31, 32, 63, 64, 127];
            BigInteger[] shifts = [0, .. bits.SelectMany(bit => new[] { BigInteger.One << bit, -(BigInteger.One << bit) })];
            TKey[] keys = [.. new[] { min - 1, min, min + 1, min + size - 1, min + size, Least, Most }
                .SelectMany(key => shifts.Select(shift => TKey.CreateTruncating(key + shift))).Distinct()];
            var map = new MuleMap<TKey, int>(TKey.CreateChecked(min), size);
            foreach (var (index, key) in keys.Index())
                map.Add(key, index);

            map.CheckInvariants();
            keys.Select(key => map[key]).ShouldBe(Enumerable.Range(0, keys.Length));
            map.Keys.ShouldBe(keys, ignoreOrder: true);
            TKey[] inRange = [.. keys.Where(key => BigInteger.CreateChecked(key) - min is var offset && offset >= 0 && offset < size).Order()];
            map.Keys.Take(inRange.Length).ShouldBe(inRange);
            keys.All(map.Remove).ShouldBeTrue();
            map.ShouldBeEmpty();
        }
    }

    [Fact]
    public void A_range_that_does_not_fit_is_refused()
    {
        Should.Throw<ArgumentOutOfRangeException>(() => new MuleMap<TKey, int>(TKey.MaxValue, 2)).Message.ShouldContain(typeof(TKey).Name);
        Should.Throw<ArgumentOutOfRangeException>(() => new MuleMap<TKey, int>(TKey.MaxValue, 65_537));
        Should.Throw<ArgumentOutOfRangeException>(() => new MuleMap<TKey, int>(TKey.Zero, -1));
        Should.Throw<ArgumentOutOfRangeException>(() => new MuleMap<TKey, int>(TKey.MinValue, int.MaxValue));
    }

    [Theory]
    [InlineData(0)]
    [InlineData(256)]
    public void Batch_calls_reach_both_halves(int tableSize)
    {
        var (map, values, found) = (new MuleMap<int, int>(0, tableSize), new int[3], new bool[3]);
        map.SetMany([1, 1000], [10, 20]);
        map.GetMany([1000, 2, 1], values, found).ShouldBe(2);
        values.Zip(found).ShouldBe([(20, true), (0, false), (10, true)]);
        map.MapEquals(new[] { (1, 10), (1000, 20) }.ToMuleMap()).ShouldBeTrue();
        Should.Throw<ArgumentException>(() => map.GetMany([1, 2], new int[1], new bool[2]));
        Should.Throw<ArgumentException>(() => map.SetMany([1, 2], [1]));
    }

    [Theory]
    [InlineData(1, 1000)]
    [InlineData(1000, 1)]
    public void An_add_to_one_half_ends_an_enumeration_of_the_other(int first, int added)
    {
        var map = Enumerable.Range(first, 3).ToMuleMap(key => key);
        var running = map.GetEnumerator();
        running.MoveNext();
        map.Add(added, 0);
        Should.Throw<InvalidOperationException>(() => running.MoveNext());
    }

    [Theory]
    [InlineData(1)]
    [InlineData(7)]
    [InlineData(63)]
    [InlineData(64)]
    public void The_range_is_walked_in_order_across_its_words_of_flags(int step)
    {
        int[] keys = [.. Enumerable.Range(0, 400).Where(key => key % step == step - 1)];
        var map = new MuleMap<int, int>(0, 400);
        map.SetMany(keys, new int[keys.Length]);
        map.Keys.ShouldBe(keys);
    }

    [Fact]
    public void The_default_range_is_cut_to_the_key_type() =>
        (new MuleMap<TKey, int>().TableMin, new MuleMap<TKey, int>().TableSize).ShouldBe((TKey.Zero, typeof(TKey) == typeof(sbyte) ? 128 : 256));
}

public sealed class SByteRanges : RangeTests<sbyte>;
public sealed class ByteRanges : RangeTests<byte>;
public sealed class ShortRanges : RangeTests<short>;
public sealed class UShortRanges : RangeTests<ushort>;
public sealed class CharRanges : RangeTests<char>;
public sealed class IntRanges : RangeTests<int>;
public sealed class UIntRanges : RangeTests<uint>;
public sealed class LongRanges : RangeTests<long>;
public sealed class ULongRanges : RangeTests<ulong>;
public sealed class NIntRanges : RangeTests<nint>;
public sealed class NUIntRanges : RangeTests<nuint>;
public sealed class Int128Ranges : RangeTests<Int128>;
public sealed class UInt128Ranges : RangeTests<UInt128>;

public sealed class RangeRaces
{
    [Theory]
    [InlineData(3)]
    [InlineData(70)]
    public void Threads_that_share_an_enumerator_stay_inside_the_range(int size)
    {
        var map = new MuleMap<int, string>(1000, size);
        for (int key = 1000; key < 1000 + size; key += 2)
            map.Add(key, $"{key}");

        Races.ShareEnumerators(map);
    }
}
