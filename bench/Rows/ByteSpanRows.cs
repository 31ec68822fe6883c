using System.Text;

namespace Collections.Family.Bench;

/// <summary>Counts the words of UTF-8 text, each passed to the map as a span of its bytes.</summary>
public static class ByteSpanRows
{
    private const int WordCount = 400_000;

    public static IEnumerable<Row> All()
    {
        yield return NumMapRow("word count, UTF-8 keys", null).Aims(1.2, 2);
        yield return NumMapRow("word count, UTF-8 keys, OrdinalIgnoreCase", StringComparer.OrdinalIgnoreCase).Aims(1, 1.5);
        yield return new Row("Thin", "word count, UTF-8 keys", new("ThinMap", ThinBytes), new("Dictionary", size => DictionaryDecoding(size, null)))
            .At(WordCount).Aims(1.2, 2);
        yield return new Row("Thin", "word count, byte keys with a custom comparer", new("ThinMap", ThinCustom), new("Dictionary", DictionaryCustom))
            .At(WordCount).Aims(1, 1.3);
    }

    private static Row NumMapRow(string work, StringComparer? comparer) =>
        new Row("NumMap", work, new("NumMap", size => NumMapBytes(size, comparer)), new("Dictionary", size => DictionaryDecoding(size, comparer)))
            .At(WordCount);

    private static Trial NumMapBytes(int size, StringComparer? comparer)
    {
        var counts = new NumMap<string, int>(comparer);
        return Batches.Over(Utf8Text.Words[..size], words =>
        {
            var (lookup, text, sum) = (counts.GetAlternateLookup<ReadOnlySpan<byte>>(), Utf8Text.Bytes, 0L);
            foreach (Range word in words)
                sum += lookup.Increment(text.AsSpan(word));

            return sum;
        });
    }

    private static Trial ThinBytes(int size)
    {
        var counts = new ThinMap<string, int>();
        return Batches.Over(Utf8Text.Words[..size], words =>
        {
            var (lookup, text, sum) = (counts.GetAlternateLookup<ReadOnlySpan<byte>>(), Utf8Text.Bytes, 0L);
            foreach (Range word in words)
                sum += lookup.Increment(text.AsSpan(word));

            return sum;
        });
    }

    private static Trial DictionaryDecoding(int size, StringComparer? comparer)
    {
        var counts = new Dictionary<string, int>(comparer);
        return Batches.Over(Utf8Text.Words[..size], words =>
        {
            var (lookup, text, sum) = (counts.GetAlternateLookup<ReadOnlySpan<char>>(), Utf8Text.Bytes, 0L);
            Span<char> buffer = stackalloc char[256];
            foreach (Range word in words)
            {
                int length = Encoding.UTF8.GetChars(text.AsSpan(word), buffer);
                sum += ++CollectionsMarshal.GetValueRefOrAddDefault(lookup, buffer[..length], out _);
            }

            return sum;
        });
    }

    private static Trial ThinCustom(int size)
    {
        var counts = new ThinMap<byte[], int>(new ByContents());
        return Batches.Over(Utf8Text.Words[..size], words =>
        {
            var (lookup, text, sum) = (counts.GetAlternateLookup<ReadOnlySpan<byte>>(), Utf8Text.Bytes, 0L);
            foreach (Range word in words)
                sum += ++lookup.GetValueRefOrAddDefault(text.AsSpan(word), out _);

            return sum;
        });
    }

    private static Trial DictionaryCustom(int size)
    {
        var counts = new Dictionary<byte[], int>(new ByContents());
        return Batches.Over(Utf8Text.Words[..size], words =>
        {
            var (lookup, text, sum) = (counts.GetAlternateLookup<ReadOnlySpan<byte>>(), Utf8Text.Bytes, 0L);
            foreach (Range word in words)
                sum += ++CollectionsMarshal.GetValueRefOrAddDefault(lookup, text.AsSpan(word), out _);

            return sum;
        });
    }

    // The words of RealText in UTF-8, with spaces between them.
    private static class Utf8Text
    {
        public static byte[] Bytes { get; } = Encoding.UTF8.GetBytes(string.Join(' ', RealText.Words.Select(word => RealText.Text[word])));

        public static Range[] Words { get; } = [.. Bytes.AsSpan().Split((byte)' ')];
    }

    private sealed class ByContents : IEqualityComparer<byte[]>, IAlternateEqualityComparer<ReadOnlySpan<byte>, byte[]>
    {
        public byte[] Create(ReadOnlySpan<byte> alternate) => alternate.ToArray();

        public bool Equals(ReadOnlySpan<byte> alternate, byte[] other) => alternate.SequenceEqual(other);

        public int GetHashCode(ReadOnlySpan<byte> alternate)
        {
            var hash = default(HashCode);
            hash.AddBytes(alternate);
            return hash.ToHashCode();
        }

        public bool Equals(byte[]? x, byte[]? y) => x.AsSpan().SequenceEqual(y);

        public int GetHashCode(byte[] obj) => GetHashCode(obj.AsSpan());
    }
}
