using System.Text;
using System.Text.RegularExpressions;

namespace Collections.Family.Tour;

/// <summary>The text that the tour works on, the same whatever its encoding and line ends were.</summary>
internal sealed partial class Corpus
{
    private static readonly Encoding Utf8 = new UTF8Encoding(encoderShouldEmitUTF8Identifier: true, throwOnInvalidBytes: true);

    private static readonly Encoding[] Marked =
    [
        Utf8,
        new UnicodeEncoding(bigEndian: false, byteOrderMark: true, throwOnInvalidBytes: true),
        new UnicodeEncoding(bigEndian: true, byteOrderMark: true, throwOnInvalidBytes: true),
    ];

    private Corpus(string text)
    {
        Text = text;
        Words = [.. Word().Matches(text).Select(match => match.Value.ToLowerInvariant())];
    }

    public string Text { get; }

    /// <summary>The words in order, in lower case. There is at least one.</summary>
    public string[] Words { get; }

    /// <exception cref="InvalidDataException">A file cannot be read or decoded, or there are no words. The message is one line.</exception>
    public static Corpus Read(IEnumerable<string> paths)
    {
        var corpus = new Corpus(string.Join('\n', paths.Select(path => ReadFile(path).ReplaceLineEndings("\n").TrimEnd('\n'))));
        return corpus.Words.Length > 0 ? corpus : throw new InvalidDataException("There are no words in the text.");
    }

    [GeneratedRegex(@"\p{L}[\p{L}\p{M}]*")]
    public static partial Regex Word();

    private static string ReadFile(string path)
    {
        try
        {
            byte[] bytes = File.ReadAllBytes(path);
            var marked = Marked.FirstOrDefault(encoding => bytes.AsSpan().StartsWith(encoding.Preamble));
            string text = (marked ?? Utf8).GetString(bytes.AsSpan(marked?.Preamble.Length ?? 0));

            // Binary files, UTF-32 and unmarked UTF-16 can all decode without error, but are full of NULs.
            return text.Contains('\0') ? throw new DecoderFallbackException() : text;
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
