using System.Buffers;
using System.Text;
using System.Text.Unicode;

namespace Collections.Family;

/// <summary>
/// Compares UTF-8 with strings on behalf of .NET's ordinal comparers, which cannot. A hash table takes only new keys from it: to search,
/// it decodes a <see cref="Utf8Key"/> once and looks for the characters.
/// </summary>
internal sealed class Utf8Comparer(StringComparison comparison) : IAlternateEqualityComparer<ReadOnlySpan<byte>, string?>
{
    private static readonly Utf8Comparer Ordinal = new(StringComparison.Ordinal), IgnoreCase = new(StringComparison.OrdinalIgnoreCase);

    /// <summary>The one that agrees with a comparer, or null if that is not ordinal.</summary>
    public static Utf8Comparer? For(object comparer)
    {
        if (ReferenceEquals(comparer, EqualityComparer<string>.Default) || ReferenceEquals(comparer, StringComparer.Ordinal))
            return Ordinal;

        return ReferenceEquals(comparer, StringComparer.OrdinalIgnoreCase) ? IgnoreCase : null;
    }

    public bool Equals(ReadOnlySpan<byte> alternate, string? other)
    {
        if (other is null || other.Length > alternate.Length)
            return false;

        // Only ASCII has as many characters as bytes, and under ordinal casing no other character equals an ASCII one.
        if (other.Length == alternate.Length)
            return comparison == StringComparison.Ordinal ? Ascii.Equals(alternate, other) : Ascii.EqualsIgnoreCase(alternate, other);

        return !Ascii.IsValid(alternate) && EqualsDecoded(alternate, other);
    }

    public int GetHashCode(ReadOnlySpan<byte> alternate) =>
        throw new UnreachableException("A table hashes the decoded characters, with its own hash.");

    /// <exception cref="ArgumentException">The bytes are not UTF-8.</exception>
    public string Create(ReadOnlySpan<byte> alternate) =>
        Utf8.IsValid(alternate) ? Encoding.UTF8.GetString(alternate) : throw Invalid(alternate);

    private static ArgumentException Invalid(ReadOnlySpan<byte> bytes)
    {
        int offset = 0;
        while (Rune.DecodeFromUtf8(bytes[offset..], out _, out int length) == OperationStatus.Done)
            offset += length;

        return new($"The key is not valid UTF-8: the byte 0x{bytes[offset]:X2} at offset {offset} does not start a whole character.");
    }

    [SkipLocalsInit]
    private bool EqualsDecoded(ReadOnlySpan<byte> bytes, string other)
    {
        using var key = Utf8Key.Decode(bytes, stackalloc char[Utf8Key.BufferLength]);
        return key.IsValid && key.Chars.Equals(other, comparison);
    }
}
