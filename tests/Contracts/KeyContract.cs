using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace Collections.Family.Tests;

/// <summary>Keys whose equality is not their bits, or is a user's code. Dictionary is the control.</summary>
public abstract class KeyContract
{
    private static readonly double OtherNaN = BitConverter.Int64BitsToDouble(0x7FF8_0000_0000_0123);

    [ThreadStatic]
    private static int s_comparisons;

    protected virtual bool Hashes => true;

    protected abstract IDictionary<TKey, int> Create<TKey>();

    [Fact]
    public void A_key_that_equals_the_default_struct_loses_no_entry() =>
        ShouldAgree([new Fraction(1, 2), new(2, 3), new(3, 4), new(2, 4)], [new(9, 10), new(6, 8)]);

    [Fact]
    public void Equals_sees_only_keys_that_were_given() => ShouldAgree([new Named(1), new(2), new(3)], [new(4)]);

    [Fact]
    public void Floating_point_fields_follow_their_own_equality()
    {
        double[] numbers = [0.0, -0.0, double.NaN, OtherNaN, 1];
        ShouldAgree([.. numbers.Select(number => (number, 1))]);
        ShouldAgree([.. numbers.Select(number => ((float)number, (float)number))]);
        ShouldAgree([.. numbers.Select(number => (1L, (2, number)))]);
        ShouldAgree([.. numbers.Select(number => new Box<double>(number))]);
        ShouldAgree([.. numbers.Select(number => new Box<(Half, short)>(((Half)number, 1)))]);
    }

    [Fact]
    public void Floating_point_fields_follow_their_own_equality_in_a_struct_that_promises_to_be_its_bits()
    {
        foreach (int others in new[] { 0, 40 })
        {
            Point[] keys = [new(1, 0f), new(-0f, 2), .. Enumerable.Range(3, others).Select(n => new Point(n, n))];
            ShouldAgree(keys, [new(1, -0f), new(0f, 2)]);
            ShouldAgree([.. keys, new(1, -0f), new(0f, 2), new(0f, 0f), new(-0f, -0f)]);
        }
    }

    [Fact]
    public void A_field_with_its_own_Equals_keeps_it_inside_a_tuple_or_a_record()
    {
        Fraction[] fractions = [new(1, 2), new(2, 4), new(2, 3)];
        ShouldAgree([.. fractions.Select(fraction => (fraction, 1))]);
        ShouldAgree([.. fractions.Select(fraction => new Box<Fraction>(fraction))]);
        ShouldAgree([(1.0m, 1), (1.00m, 1), (2m, 1)]);
        ShouldAgree([(new DateTime(5, DateTimeKind.Utc), 1L), (new DateTime(5, DateTimeKind.Local), 1L)]);
        ShouldAgree([(new string('a', 2), 1), ("aa", 1), (null, 1), ("", 1)]);
        ShouldAgree<(int?, int)>([(null, 1), (0, 1), (null, 1)]);
    }

    [Fact]
    public void Padding_does_not_count()
    {
        ShouldIgnorePadding<Padded>((ref key, n) => Unsafe.As<Padded, byte>(ref key) = (byte)n, (ref key) => Unsafe.Add(ref Unsafe.As<Padded, int>(ref key), 1) = 7);
        ShouldIgnorePadding<(byte, long)>((ref key, n) => key.Item1 = (byte)n, (ref key) => key.Item2 = 7);
        ShouldIgnorePadding<(int, short)>((ref key, n) => key.Item2 = (short)n, (ref key) => key.Item1 = 7);
        ShouldIgnorePadding<(byte, (short, long), byte)>((ref key, n) => key.Item2.Item1 = (short)n, (ref key) => (key.Item1, key.Item2.Item2, key.Item3) = (1, 2, 3));
    }

    [Fact]
    public void Every_field_of_a_tuple_counts()
    {
        ShouldAgree([.. Enumerable.Range(0, 64).Select(n => (n & 1, n & 2, n & 4, n & 8, n & 16, (long)(n & 32) << 32))]);
        ShouldAgree([.. Enumerable.Range(0, 8).Select(n => ((n & 1) == 0, (char)(n & 2), (DayOfWeek)(n & 4)))]);
    }

    [Fact]
    public void Equals_is_called_only_where_the_hash_codes_agree()
    {
        var map = Create<Counted>();
        for (int n = 1; n <= 300; n++)
            map.Add(new(n), n);

        s_comparisons = 0;
        Enumerable.Range(1, 3000).Count(n => map.ContainsKey(new(n))).ShouldBe(300);

        // A table that mixes the codes down to 32 bits may meet an equal one by chance.
        (s_comparisons is >= 300 and < 304).ShouldBe(Hashes);
    }

    private void ShouldIgnorePadding<TKey>(Vary<TKey> vary, Fix<TKey> fix)
        where TKey : unmanaged
    {
        var keys = new TKey[40];
        for (int n = 0; n < keys.Length; n++)
        {
            MemoryMarshal.AsBytes(keys.AsSpan(n, 1)).Fill((byte)(n * 37));
            vary(ref keys[n], n % 10);
            fix(ref keys[n]);
        }

        ShouldAgree(keys).ShouldBe(10);
    }

    private int ShouldAgree<TKey>(TKey[] keys, TKey[] probes = null)
    {
        var (map, model) = (Create<TKey>(), new Dictionary<TKey, int>());
        foreach (var (index, key) in keys.Index())
            map[key] = model[key] = index + 1;

        int count = map.Count;
        map.Values.Order().ShouldBe(model.Values.Order());
        foreach (TKey key in keys.Concat(probes ?? []))
            (map.TryGetValue(key, out int value), value).ShouldBe((model.TryGetValue(key, out int expected), expected));
        foreach (TKey key in keys)
            map.Remove(key).ShouldBe(model.Remove(key));

        return count;
    }

    private delegate void Vary<TKey>(ref TKey key, int n);

    private delegate void Fix<TKey>(ref TKey key);

    private readonly record struct Box<T>(T Value);

    private readonly record struct Point(float X, float Y) : ISentinel<Point>;

    // Every fraction equals 0/0, which is the struct's default.
    private readonly record struct Fraction(int Top, int Bottom)
    {
        public bool Equals(Fraction other) => Top * other.Bottom == other.Top * Bottom;

        public override int GetHashCode() => ((double)Top / Bottom).GetHashCode();
    }

    private readonly record struct Named(int Id)
    {
        private static readonly string[] Names = ["a", "b", "a", "d"];

        public bool Equals(Named other) => Names[Id - 1] == Names[other.Id - 1];

        public override int GetHashCode() => Names[Id - 1].GetHashCode();
    }

    private readonly record struct Counted(int Value)
    {
        public bool Equals(Counted other) => ++s_comparisons > 0 && Value == other.Value;

        public override int GetHashCode() => Value;
    }
}
