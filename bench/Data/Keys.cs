namespace Collections.Family.Bench;

/// <summary>Keys to put in a map, and as many others from the same distribution.</summary>
public sealed record KeySet<TKey>(TKey[] Present, TKey[] Absent);

/// <summary>A struct key that makes no promise about its bits.</summary>
public readonly record struct Point(int X, int Y);

/// <summary>Wraps a string key. Generic code over a struct is compiled for it alone, so its adapters cost nothing.</summary>
public readonly record struct Word(string Text);

public static class Keys
{
    /// <summary>A branch predictor learns a shorter list of probes by heart.</summary>
    public const int LeastProbes = 1 << 18;

    /// <summary>So many probes of a larger table already touch more memory than any cache holds.</summary>
    public const int MostProbes = 1 << 21;

    // Every contender of a row asks for the same keys.
    private static (int Size, object Draw, object Keys) s_last;

    public static KeySet<int> Ints(int size) => Random(size, random => (int)random.NextInt64());

    public static KeySet<long> Longs(int size) => Random(size, random => random.NextInt64());

    public static KeySet<double> Doubles(int size) => Random(size, random => random.NextDouble() * 1e6);

    public static KeySet<Guid> Guids(int size) => Random(size, random => Unsafe.BitCast<(long, long), Guid>((random.NextInt64(), random.NextInt64())));

    public static KeySet<Point> Points(int size) => Random(size, random => new Point(random.Next(), random.Next()));

    public static KeySet<(int, int)> Pairs(int size) => Random(size, random => (random.Next(), random.Next()));

    /// <summary>Real words, joined in twos or threes because no text has millions of distinct ones.</summary>
    public static KeySet<Word> Words(int size) =>
        size <= 2_000_000 ? Random(size, random => new Word(AnyWord(random) + AnyWord(random))) : Random(size, random => new Word(AnyWord(random) + AnyWord(random) + AnyWord(random)));

    public static KeySet<TKey> Random<TKey>(int size, Func<Random, TKey> draw)
    {
        if (s_last is { Keys: KeySet<TKey> last } cached && cached.Size == size && draw.Equals(cached.Draw))
            return last;

        var (random, keys) = (new Random(size), new HashSet<TKey>(2 * size));
        while (keys.Count < 2 * size)
            keys.Add(draw(random));

        var drawn = Split<TKey>([.. keys]);
        s_last = (size, draw, drawn);
        return drawn;
    }

    public static KeySet<TKey> Pattern<TKey>(int size, Func<int, TKey> key) => Split([.. Enumerable.Range(0, 2 * size).Select(key)]);

    /// <summary>The keys, repeated up to <see cref="LeastProbes"/>, in random order.</summary>
    public static TKey[] Probes<TKey>(TKey[] keys, int most = int.MaxValue)
    {
        TKey[] probes = [.. Enumerable.Range(0, Math.Max(keys.Length, LeastProbes)).Select(n => keys[n % keys.Length])];
        new Random(1).Shuffle(probes);
        probes = probes[..Math.Min(most, probes.Length)];

        // A string probe is a copy, as one read from input would be, so that no map finds it by its address.
        return probes is Word[] words ? (TKey[])(object)Array.ConvertAll(words, word => new Word(new(word.Text))) : probes;
    }

    private static string AnyWord(Random random) => RealText.Vocabulary[random.Next(RealText.Vocabulary.Length)];

    private static KeySet<TKey> Split<TKey>(TKey[] keys) => new(keys[..(keys.Length / 2)], keys[(keys.Length / 2)..]);
}
