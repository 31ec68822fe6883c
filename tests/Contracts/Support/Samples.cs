using System.Numerics;

namespace Collections.Family.Tests;

/// <summary>Distinct keys and values by number. Sample 0 is the type's default where that is a legal key.</summary>
public static class Samples
{
    public static T Of<T>(int n) => (T)(default(T) switch
    {
        int => (object)Signed(n),
        long => (long)Signed(n) << 32,
        uint => (uint)Signed(n),
        ulong => (ulong)Signed(n),
        short => (short)Signed(n),
        ushort => (ushort)Signed(n),
        char => (char)n,
        byte => (byte)Signed(n),
        sbyte => (sbyte)Signed(n),
        nint => (nint)Signed(n),
        nuint => (nuint)Signed(n),
        Int128 => (Int128)Signed(n) << (n % 3 * 40),
        UInt128 => (UInt128)((Int128)Signed(n) << (n % 3 * 40)),
        double => Signed(n) / 4.0,
        float => Signed(n) / 4f,
        decimal => Signed(n) / 4m,
        BigInteger => (BigInteger)Signed(n) << 70,
        Guid => n % 2 == 0 ? new Guid(n, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0) : new Guid(0, 0, 0, 0, 0, 0, 0, (byte)(n >> 24), (byte)(n >> 16), (byte)(n >> 8), (byte)n),
        DateTime => new DateTime(n, (DateTimeKind)(n % 3)),
        DayOfWeek => (DayOfWeek)n,
        ValueTuple<int, int> => (n / 4, n % 4),
        NonZero<int> => new NonZero<int>(Signed(n)),
        UserId => new UserId(Signed(n)),
        Colour => new Colour((byte)n, (byte)(n >> 8), (byte)(n >> 16)),
        Triple => new Triple(n % 2, n % 3, n),
        Padded => new Padded((byte)(n % 2), n / 2),
        _ when typeof(T) == typeof(string) => n == 0 ? "" : new string('k', n % 19) + n,
        _ when typeof(T) == typeof(Version) => new Version(n, 0),
        _ => throw new NotSupportedException($"No samples of {typeof(T)}."),
    });

    /// <summary>The values at the edges of a type, some of them equal to one another.</summary>
    public static T[] Awkward<T>() => (T[])(default(T) switch
    {
        int => (object)Edges<int>(),
        long => Edges<long>(),
        uint => Edges<uint>(),
        ulong => Edges<ulong>(),
        short => Edges<short>(),
        char => Edges<char>(),
        byte => Edges<byte>(),
        sbyte => Edges<sbyte>(),
        Int128 => Edges<Int128>(),
        UInt128 => Edges<UInt128>(),
        double => Edges<double>().Concat([-0.0, double.NaN, BitConverter.Int64BitsToDouble(0x7FF8_0000_0000_0123), double.PositiveInfinity, double.Epsilon]).ToArray(),
        float => Edges<float>().Concat([-0f, float.NaN, BitConverter.Int32BitsToSingle(0x7FC0_0123), float.Epsilon]).ToArray(),
        decimal => Edges<decimal>().Concat([0.00m, 1.0m, 1.000m]).ToArray(),
        DateTime => new DateTime[] { default, new(0, DateTimeKind.Utc), new(5, DateTimeKind.Utc), new(5, DateTimeKind.Local), DateTime.MaxValue },
        _ when typeof(T) == typeof(string) => new[] { "", "\0", "\0\0", "a", "A", "é", "\uD800", new string('a', 1000) },
        _ => Enumerable.Range(0, 5).Select(Of<T>).ToArray(),
    });

    private static T[] Edges<T>()
        where T : INumberBase<T>, IMinMaxValue<T> => [T.Zero, T.One, unchecked(T.Zero - T.One), T.MinValue, T.MaxValue];

    // 0, -1, 1, -2, 2, ...
    private static int Signed(int n) => (n >> 1) ^ -(n & 1);
}

/// <summary>A bitwise key whose sentinel is not zero.</summary>
public readonly record struct UserId(int Value) : ISentinel<UserId>
{
    public UserId GetSentinel() => new(-1);
}

/// <summary>A bitwise key of a size that no vector lane has.</summary>
public readonly record struct Colour(byte Red, byte Green, byte Blue) : ISentinel<Colour>;

/// <summary>A bitwise key that is wider than two words.</summary>
public readonly record struct Triple(long X, long Y, long Z) : ISentinel<Triple>;

/// <summary>A key that makes no promise, and has padding.</summary>
public readonly record struct Padded(byte Kind, int Number);
