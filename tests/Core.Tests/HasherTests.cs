namespace Collections.Family.Tests;

public abstract class HasherTests
{
    private const int Keys = 24_576, Buckets = 4096;
    private static readonly ulong[] Seeds = [0, 1, 0x243F6A8885A308D3, 0x13198A2E03707344];

    /// <summary>The share of keys that may overflow buckets of eight at load 3/4. A random function leaves 5%.</summary>
    protected virtual double WorstOverflow => 0.08;

    protected abstract IHasher<T> Hasher<T>();

    [Fact]
    public void Random_keys_spread()
    {
        var random = new Random(1);
        ShouldSpread(_ => random.NextInt64());
        ShouldSpread(_ => random.Next());
    }

    [Fact]
    public void Sequential_keys_spread()
    {
        ShouldSpread(n => n);
        ShouldSpread(n => (long)n);
        ShouldSpread(n => (double)n);
    }

    [Fact]
    public void Multiples_of_4096_spread()
    {
        ShouldSpread(n => n * 4096);
        ShouldSpread(n => n * 4096L);
    }

    [Fact]
    public void Keys_that_differ_in_their_high_bits_spread()
    {
        ShouldSpread(n => n << 17);
        ShouldSpread(n => (long)n << 49);
        ShouldSpread(n => (UInt128)n << 113);
    }

    [Fact]
    public void Packed_coordinates_spread()
    {
        ShouldSpread(n => (n / 160 << 16) | (n % 160));
        ShouldSpread(n => ((long)(n / 160) << 32) | (uint)(n % 160));
        ShouldSpread(n => (n / 160, n % 160));
        ShouldSpread(n => new Triple(n / 160, n % 160, 0));
    }

    [Fact]
    public void Keys_whose_own_hash_codes_collide_spread()
    {
        ShouldSpread(n => n * 0x1_0000_0001);
        ShouldSpread(n => new DateTime(n * 0x1_0000_0001));
        ShouldSpread(n => new DateTimeOffset(n * 0x1_0000_0001, TimeSpan.Zero));
    }

    [Fact]
    public void Real_words_spread()
    {
        string[] words = [.. typeof(object).Assembly.GetTypes().SelectMany(type => type.GetMembers()).Select(member => member.Name).Distinct().Order(StringComparer.Ordinal)];
        words.Length.ShouldBeGreaterThan(5000);
        ShouldSpread(n => words[n % words.Length] + new string('s', n / words.Length));
    }

    [Fact]
    public void Equal_keys_hash_alike()
    {
        ShouldAgree(Samples.Awkward<double>());
        ShouldAgree(Samples.Awkward<float>());
        ShouldAgree(Samples.Awkward<decimal>());
        ShouldAgree(Samples.Awkward<DateTime>());
        ShouldAgree([DateTimeOffset.UnixEpoch, DateTimeOffset.UnixEpoch.ToOffset(TimeSpan.FromHours(2))]);
        ShouldAgree(["word", new string("word"), null]);
        ShouldAgree([new Version(1, 2), new Version(1, 2), null]);
    }

    [Fact]
    public void The_seed_changes_the_hash()
    {
        Seeds.Select(seed => Hasher<int>().Hash(42, seed)).ShouldBeUnique();
        Seeds.Select(seed => Hasher<string>().Hash("key", seed)).ShouldBeUnique();
    }

    /// <summary>A product's top bit flips with its factor's, whatever the seed, so a bit of the key's second word can undo that.</summary>
    protected void ShouldCollideUnderEverySeed(int bit)
    {
        foreach (ulong seed in Seeds)
            Hasher<(ulong, ulong)>().Hash((1UL << 63, 1UL << bit), seed).ShouldBe(Hasher<(ulong, ulong)>().Hash((0, 0), seed));
    }

    private void ShouldAgree<T>(T[] keys)
    {
        foreach (var equal in keys.GroupBy(key => key))
            equal.Select(key => Hasher<T>().Hash(key, 5)).Distinct().Count().ShouldBe(1);
    }

    private void ShouldSpread<T>(Func<int, T> key)
    {
        var hasher = Hasher<T>();
        foreach (ulong seed in Seeds)
        {
            int overflow = Enumerable.Range(0, Keys).CountBy(n => (hasher.Hash(key(n), seed) >> 32) * Buckets >> 32).Sum(bucket => Math.Max(0, bucket.Value - 8));
            ((double)overflow / Keys).ShouldBeLessThan(WorstOverflow, $"{typeof(T).Name}, seed {seed:X}");
        }
    }
}

public sealed class DefaultHasherTests : HasherTests
{
    protected override IHasher<T> Hasher<T>() => default(DefaultHasher<T>);
}

// The tables are random in each process, and on a dense grid of keys the overflow varies more than a random function's.
public sealed class TabulationHasherTests : HasherTests
{
    protected override double WorstOverflow => 0.2;

    protected override IHasher<T> Hasher<T>() => default(TabulationHasher<T>);
}

// One multiplication is linear, so a grid of keys can line up with the buckets. That is the price of the cheapest hashers.
public sealed class FxHasherTests : HasherTests
{
    protected override double WorstOverflow => 0.15;

    protected override IHasher<T> Hasher<T>() => default(FxHasher<T>);

    [Fact]
    public void Some_wide_keys_collide_under_every_seed() => ShouldCollideUnderEverySeed(bit: 30);
}

public sealed class FibonacciHasherTests : HasherTests
{
    protected override IHasher<T> Hasher<T>() => default(FibonacciHasher<T>);

    [Fact]
    public void Some_wide_keys_collide_under_every_seed() => ShouldCollideUnderEverySeed(bit: 25);
}

public sealed class Fnv1aHasherTests : HasherTests
{
    protected override IHasher<T> Hasher<T>() => default(Fnv1aHasher<T>);
}
