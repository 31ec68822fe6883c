using System.Text;
using System.Text.Unicode;

namespace Collections.Family.Tour;

/// <summary>The text that the tour works on, the same whatever its encoding and line ends were.</summary>
internal sealed class Corpus
{
    private static readonly Encoding[] Utf16 =
    [
        new UnicodeEncoding(bigEndian: false, byteOrderMark: true, throwOnInvalidBytes: true),
        new UnicodeEncoding(bigEndian: true, byteOrderMark: true, throwOnInvalidBytes: true),
    ];

    private Corpus(byte[][] files)
    {
        List<string> words = [];
        foreach (byte[] file in files)
        {
            foreach (var word in new Utf8Words(file))
                words.Add(Encoding.UTF8.GetString(word).ToLowerInvariant());
        }

        Files = files;
        Text = string.Join('\n', files.Select(file => Encoding.UTF8.GetString(file).ReplaceLineEndings("\n").TrimEnd('\n')));
        Words = [.. words];
    }

    /// <summary>Each file as valid UTF-8, without a byte-order mark.</summary>
    public byte[][] Files { get; }

    public string Text { get; }

    /// <summary>The words in order, in lower case. There is at least one.</summary>
    public string[] Words { get; }

    /// <exception cref="InvalidDataException">A file cannot be read or decoded, or there are no words. The message is one line.</exception>
    public static Corpus Read(IEnumerable<string> paths)
    {
        var corpus = new Corpus([.. paths.Select(ReadFile)]);
        return corpus.Words.Length > 0 ? corpus : throw new InvalidDataException("There are no words in the text.");
    }

    private static byte[] ToUtf8(byte[] bytes)
    {
        if (Utf16.FirstOrDefault(encoding => bytes.AsSpan().StartsWith(encoding.Preamble)) is { } utf16)
            return Encoding.Convert(utf16, Encoding.UTF8, bytes[utf16.Preamble.Length..]);

        return bytes.AsSpan().StartsWith(Encoding.UTF8.Preamble) ? bytes[Encoding.UTF8.Preamble.Length..] : bytes;
    }

    private static byte[] ReadFile(string path)
    {
        try
        {
            byte[] bytes = ToUtf8(File.ReadAllBytes(path));

            // Binary files, UTF-32 and unmarked UTF-16 can all decode without error, but are full of NULs.
            return Utf8.IsValid(bytes) && !bytes.Contains((byte)0) ? bytes : throw new DecoderFallbackException();
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException or ArgumentException)
        {
            string reason = error switch
            {
                DecoderFallbackException => "it is not UTF-8 text, or UTF-16 with a byte-order mark.",
                FileNotFoundException or DirectoryNotFoundException => "there is no such file.",
                _ when Directory.Exists(path) => "it is a folder.",
                _ => error.Message,
            };
            throw new InvalidDataException($"Cannot read '{path}': {reason}", error);
        }
    }
}
