using System.Runtime.CompilerServices;

namespace Collections.Family.Tests;

/// <summary>
/// For each key type that is hashed from its bits: one field counts, at each of its bytes in turn, while the others stay constant.
/// </summary>
public sealed class HashQualityTests
{
    private const int Count = 512;

    private enum LongEnum : long
    {
    }

    [Fact]
    public void Integers_spread()
    {
        ShouldSpread([16], fields => (char)fields[0]);
        ShouldSpread([32], fields => (int)fields[0]);
        ShouldSpread([64], fields => (long)fields[0]);
        ShouldSpread([64], fields => (LongEnum)fields[0]);
        ShouldSpread([64, 64], fields => new Int128(fields[0], fields[1]));
        ShouldSpread([64, 64], fields => new UInt128(fields[0], fields[1]));
    }

    [Fact]
    public void Guids_spread() => ShouldSpread([64, 64], fields => Unsafe.BitCast<UInt128, Guid>(new(fields[0], fields[1])));

    // Whatever the seed, one of the 256 last bytes cancels its high bits.
    [Fact]
    public void Guids_that_count_up_spread_whatever_their_last_byte_is()
    {
        ulong seed = Bits(new Random(1)) | 1;
        for (int last = 0; last < 256; last++)
        {
            Guid[] keys = [.. Enumerable.Range(0, 1000).Select(n => new Guid(n, 1, 2, 3, 4, 5, 6, 7, 8, 9, (byte)last))];
            keys.Select(key => KeyCode<Guid>.Of(key, seed)).Distinct().Count().ShouldBeGreaterThan(keys.Length - 2, $"last byte {last}");
            Vocabulary.Displacement(keys.ToThinMap(key => key)).ShouldBeLessThan(10 * keys.Length, $"last byte {last}");
        }
    }

    // The widths leave out the bits that would make a NaN, or a date that is out of range.
    [Fact]
    public void Floating_point_numbers_and_times_spread()
    {
        ShouldSpread([30], fields => BitConverter.UInt32BitsToSingle((uint)fields[0]));
        ShouldSpread([62], fields => BitConverter.UInt64BitsToDouble(fields[0]));
        ShouldSpread([61], fields => new DateTime((long)fields[0]));
        ShouldSpread([61], fields => new DateTimeOffset((long)fields[0], TimeSpan.Zero));
        ShouldSpread([64], fields => new TimeSpan((long)fields[0]));
        ShouldSpread([39], fields => new TimeOnly((long)fields[0]));
        ShouldSpread([21], fields => DateOnly.FromDayNumber((int)fields[0]));
    }

    [Fact]
    public void Tuples_spread()
    {
        ShouldSpread([16, 16], fields => ((short)fields[0], (short)fields[1]));
        ShouldSpread([32, 32], fields => ((int)fields[0], (int)fields[1]));
        ShouldSpread([32, 16], fields => ((int)fields[0], (char)fields[1]));
        ShouldSpread([8, 64], fields => ((byte)fields[0], fields[1]));
        ShouldSpread([64, 64], fields => (fields[0], fields[1]));
        ShouldSpread([32, 32, 32], fields => ((int)fields[0], (int)fields[1], (int)fields[2]));
        ShouldSpread([32, 32, 32, 32], fields => ((int)fields[0], (int)fields[1], (int)fields[2], (int)fields[3]));
        ShouldSpread([64, 64, 32], fields => (Unsafe.BitCast<UInt128, Guid>(new(fields[0], fields[1])), (int)fields[2]));
        ShouldSpread([64, 64, 64, 64], fields => (fields[0], fields[1], fields[2], fields[3]));
    }

    [Fact]
    public void Structs_that_promise_to_be_their_bits_spread()
    {
        ShouldSpread([32], fields => new UserId((int)fields[0]));
        ShouldSpread([8, 8, 8], fields => new Colour((byte)fields[0], (byte)fields[1], (byte)fields[2]));
        ShouldSpread([64, 64, 64], fields => new Triple((long)fields[0], (long)fields[1], (long)fields[2]));
    }

    [Fact]
    public void Pairs_whose_fields_count_together_spread()
    {
        ShouldSpread([32], fields => fields[0] * 0x1_0000_0001);
        ShouldSpread([32], fields => ((int)fields[0], (int)fields[0]));
        ShouldSpread([64], fields => (fields[0], fields[0]));
        ShouldSpread([64], fields => Unsafe.BitCast<UInt128, Guid>(new(fields[0], fields[0])));
    }

    private static void ShouldSpread<T>(int[] widths, Func<ulong[], T> create)
    {
        var random = new Random(1);
        foreach (var (description, keys) in Families(widths, create, random))
        {
            // Among this many random codes, two are equal once in 30,000 times.
            for (int trial = 0; trial < 12; trial++)
            {
                ulong seed = Bits(random) | 1;
                int equalCodes = keys.Length - keys.Select(key => KeyCode<T>.Of(key, seed)).Distinct().Count();
                equalCodes.ShouldBeLessThanOrEqualTo(1, $"{description}, seed {seed:X}");
            }

            // A chain or a probe of n keys adds about n * n / 2, so this bounds the longest too. The large value rules out buckets.
            Vocabulary.Displacement(keys.ToThinMap(key => key, _ => 0)).ShouldBeLessThan(10 * Count, description);
            Vocabulary.Displacement(keys.ToThinMap(key => key, _ => default(Triple))).ShouldBeLessThan(10 * Count, description);
        }
    }

    private static IEnumerable<(string Description, T[] Keys)> Families<T>(int[] widths, Func<ulong[], T> create, Random random)
    {
        foreach (var (field, width) in widths.Index())
        {
            int count = Math.Min(Count, 1 << Math.Min(width, 30)), lastShift = width - int.Log2(count);
            foreach (int shift in Enumerable.Range(0, lastShift + 1).Where(shift => shift % 8 == 0 || shift == lastShift))
            {
                foreach (var constant in new Func<ulong>[] { () => 0, () => ulong.MaxValue, () => Bits(random) })
                {
                    ulong[] fields = [.. widths.Select(bits => constant() >> (64 - bits))];
                    string start = string.Join(' ', fields.Select(bits => $"{bits:X}"));
                    ulong rest = fields[field] & ~((ulong)(count - 1) << shift);
                    var keys = new T[count];
                    for (int n = 0; n < count; n++)
                    {
                        fields[field] = rest | ((ulong)n << shift);
                        keys[n] = create(fields);
                    }

                    yield return ($"{typeof(T)} from {start}, field {field}, bit {shift}", keys);
                }
            }
        }
    }

    private static ulong Bits(Random random) => (ulong)random.NextInt64(long.MinValue, long.MaxValue);
}
