using System.Text;

namespace Collections.Family.Tour;

internal static class MuleStop
{
    public static IEnumerable<string> Visit(Corpus corpus)
    {
        // ASCII goes to the plain table, and the bytes of other characters to the hash table.
        var histogram = new MuleMap<byte, long>(tableMin: 0, tableSize: 128);
        histogram.IncrementAll(Encoding.UTF8.GetBytes(corpus.Text));

        yield return $"{histogram.Count} distinct bytes in UTF-8, {histogram.Keys.Count(key => key >= 128)} of them beyond ASCII";
        yield return Show.Top(histogram.Select(pair => (pair.Key is >= 32 and < 127 ? $"'{(char)pair.Key}'" : $"0x{pair.Key:X2}", pair.Value)));
    }
}
