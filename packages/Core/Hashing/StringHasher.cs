namespace Collections.Family;

/// <summary>Seeded hashes of text, sixteen bytes at a time. Results may differ between versions, so do not store them.</summary>
/// <remarks>This type has no state, and is thread-safe.</remarks>
/// <example><code><![CDATA[
/// ulong seed = (ulong)Random.Shared.NextInt64();
/// Console.WriteLine(StringHasher.HashIgnoreCase("Ash", seed) == StringHasher.HashIgnoreCase("ASH", seed)); // True
/// ]]></code></example>
[CLSCompliant(false)]
public static class StringHasher
{
    private const ulong EachCharacter = 0x0001_0001_0001_0001, NonAsciiBits = 0xFF80 * EachCharacter;

    /// <summary>Hashes text for ordinal equality, as <see cref="DefaultHasher{T}"/> does a string. O(length).</summary>
    /// <param name="text">The text.</param>
    /// <param name="seed">Any number, best a random one. Only hashes under the same seed can be compared.</param>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static ulong Hash(ReadOnlySpan<char> text, ulong seed) => Hash(text, seed, foldsCase: false, out _);

    /// <summary>Hashes text for <see cref="StringComparison.OrdinalIgnoreCase"/> equality. O(length), and quickest for ASCII.</summary>
    /// <param name="text">The text.</param>
    /// <param name="seed">Any number, best a random one. Only hashes under the same seed can be compared.</param>
    public static ulong HashIgnoreCase(ReadOnlySpan<char> text, ulong seed)
    {
        // Under ordinal casing no other character equals an ASCII one, so the two kinds of text may hash differently.
        ulong hash = Hash(text, seed, foldsCase: true, out ulong seen);
        return (seen & NonAsciiBits) == 0
            ? hash
            : default(DefaultMixer).Hash((uint)string.GetHashCode(text, StringComparison.OrdinalIgnoreCase), seed);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static ulong Hash(ReadOnlySpan<char> text, ulong seed, bool foldsCase, out ulong seen)
    {
        // Each branch below reads only within the lengths that it has tested for.
        ref byte start = ref Unsafe.As<char, byte>(ref MemoryMarshal.GetReference(text));
        nuint length = (uint)text.Length;
        ulong secret = KeyWords.Secret(seed);
        ulong state = seed ^ KeyWords.Golden;
        ulong first, second;
        seen = 0;
        if (length - 2 <= 6)
        {
            // Four overlapping reads of two characters cover 2 to 8, which is most words, without a branch on the length.
            nuint step = ((length + 4) >> 1) & 4;
            first = Unsafe.ReadUnaligned<uint>(ref start) | ((ulong)Unsafe.ReadUnaligned<uint>(ref Unsafe.Add(ref start, step)) << 32);
            second = Unsafe.ReadUnaligned<uint>(ref Unsafe.Add(ref start, (2 * length) - 4))
                | ((ulong)Unsafe.ReadUnaligned<uint>(ref Unsafe.Add(ref start, (2 * length) - 4 - step)) << 32);
        }
        else if (length < 2)
        {
            first = second = length == 0 ? 0u : Unsafe.As<byte, char>(ref start);
        }
        else
        {
            for (nuint offset = 0; offset + 8 < length; offset += 8)
            {
                first = Unsafe.ReadUnaligned<ulong>(ref Unsafe.Add(ref start, 2 * offset));
                second = Unsafe.ReadUnaligned<ulong>(ref Unsafe.Add(ref start, (2 * offset) + 8));
                seen |= first | second;
                state = KeyWords.Fold((foldsCase ? Lower(first) : first) ^ secret, (foldsCase ? Lower(second) : second) ^ state);
            }

            first = Unsafe.ReadUnaligned<ulong>(ref Unsafe.Add(ref start, (2 * length) - 16));
            second = Unsafe.ReadUnaligned<ulong>(ref Unsafe.Add(ref start, (2 * length) - 8));
        }

        seen |= first | second;
        return (KeyWords.Fold((foldsCase ? Lower(first) : first) ^ secret,
            (foldsCase ? Lower(second) : second) ^ state) ^ length) * KeyWords.Golden;
    }

    // Of four ASCII characters, bit 7 differs between the two sums in those from A to Z alone.
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static ulong Lower(ulong four) =>
        four | ((((four + ((0x80 - 'A') * EachCharacter)) ^ (four + ((0x7F - 'Z') * EachCharacter))) >> 2) & (0x20 * EachCharacter));
}
