using System.Buffers;
using System.Runtime.Intrinsics;
using System.Text.Unicode;

namespace Collections.Family;

/// <summary>The characters of a UTF-8 key, for one search. They are in the caller's buffer, or in a pooled one until disposal.</summary>
internal readonly ref struct Utf8Key
{
    /// <summary>The length of the buffer that a caller allocates on its stack.</summary>
    public const int BufferLength = 128;

    private const ulong NonAsciiBits = 0x8080_8080_8080_8080;

    private readonly char[]? _rented;

    private Utf8Key(ReadOnlySpan<char> chars, bool isValid, char[]? rented)
    {
        Chars = chars;
        IsValid = isValid;
        _rented = rented;
    }

    public ReadOnlySpan<char> Chars { get; }

    /// <summary>Whether the bytes were UTF-8. If not, they equal no string, and <see cref="Chars"/> means nothing.</summary>
    public bool IsValid { get; }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Utf8Key Decode(ReadOnlySpan<byte> bytes, Span<char> buffer) =>
        TryWidenWord(bytes, buffer) ? new(buffer[..bytes.Length], isValid: true, rented: null) : DecodeAny(bytes, buffer);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Dispose()
    {
        if (_rented is not null)
            ArrayPool<char>.Shared.Return(_rented);
    }

    /// <summary>Decodes 1 to 16 bytes of ASCII into a buffer of 16 or more characters, or returns false for any other key.</summary>
    /// <remarks>
    /// The branches on the length are those of StringHasher and Text.Equal, which come next and are then predicted. The characters are
    /// stored at once, so that their overlapping reads do not stall. See the rows "word count, UTF-8 keys".
    /// </remarks>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static bool TryWidenWord(ReadOnlySpan<byte> bytes, Span<char> buffer)
    {
        ref byte start = ref MemoryMarshal.GetReference(bytes);
        int length = bytes.Length;
        ulong low, high = 0;
        if (length is >= 2 and <= 8)
        {
            int step = ((length + 4) >> 2) & 2, last = length - 2;
            Debug.Assert(step <= last);
            low = PairInPlace(ref start, 0) | PairInPlace(ref start, step) | PairInPlace(ref start, last - step)
                | PairInPlace(ref start, last);
        }
        else if (length is >= 9 and <= 16)
        {
            low = Unsafe.ReadUnaligned<ulong>(ref start);
            high = Unsafe.ReadUnaligned<ulong>(ref Unsafe.Add(ref start, length - 8)) >> (8 * (16 - length));
        }
        else if (length == 1)
        {
            low = start;
        }
        else
        {
            return false;
        }

        if (((low | high) & NonAsciiBits) != 0 || !BitConverter.IsLittleEndian)
            return false;

        Vector256.WidenLower(Vector128.Create(low, high).AsByte().ToVector256Unsafe()).CopyTo(MemoryMarshal.Cast<char, ushort>(buffer));
        return true;
    }

    // Two bytes, at the same offset in a word as in the key.
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static ulong PairInPlace(ref byte start, int offset) =>
        (ulong)Unsafe.ReadUnaligned<ushort>(ref Unsafe.Add(ref start, (uint)offset)) << (8 * offset);

    [MethodImpl(Jit.OptimizedCall)]
    private static Utf8Key DecodeAny(ReadOnlySpan<byte> bytes, Span<char> buffer)
    {
        // No text has more UTF-16 characters than UTF-8 bytes.
        char[]? rented = null;
        if (bytes.Length > buffer.Length)
            buffer = rented = ArrayPool<char>.Shared.Rent(bytes.Length);

        var status = Utf8.ToUtf16(bytes, buffer, out _, out int length, replaceInvalidSequences: false);
        return new(buffer[..length], status == OperationStatus.Done, rented);
    }
}
