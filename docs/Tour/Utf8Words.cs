using System.Globalization;
using System.Text;

namespace Collections.Family.Tour;

/// <summary>Enumerates the words of UTF-8 text, as spans of its bytes. A word is a letter, then letters and combining marks.</summary>
internal ref struct Utf8Words(ReadOnlySpan<byte> text)
{
    private ReadOnlySpan<byte> _rest = text;

    public ReadOnlySpan<byte> Current { get; private set; }

    public readonly Utf8Words GetEnumerator() => this;

    public bool MoveNext()
    {
        _rest = _rest[LengthWhile(static rune => !Rune.IsLetter(rune))..];
        Current = _rest[..LengthWhile(static rune => Rune.IsLetter(rune) || IsMark(rune))];
        _rest = _rest[Current.Length..];
        return !Current.IsEmpty;
    }

    private static bool IsMark(Rune rune) => Rune.GetUnicodeCategory(rune)
        is UnicodeCategory.NonSpacingMark or UnicodeCategory.SpacingCombiningMark or UnicodeCategory.EnclosingMark;

    private readonly int LengthWhile(Func<Rune, bool> matches)
    {
        int length = 0;
        while (length < _rest.Length)
        {
            Rune.DecodeFromUtf8(_rest[length..], out Rune rune, out int size);
            if (!matches(rune))
                break;

            length += size;
        }

        return length;
    }
}
