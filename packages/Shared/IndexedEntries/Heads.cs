namespace Collections.Family;

/// <summary>The arithmetic of the entries' index, which is the same for all types.</summary>
internal static class Heads
{
    // For each power of two from 4, the first prime above the golden ratio times it. Near a power of two, packed coordinates would collide.
    private static ReadOnlySpan<int> Primes =>
    [
        7, 13, 29, 53, 107, 211, 419, 829, 1657, 3319, 6637, 13259, 26513, 53047, 106087, 212081, 424163,
        848321, 1696649, 3393311, 6786529, 13573067, 27146107, 54292219, 108584447, 217168859, 434337707, 868675439, 1737350779,
    ];

    public static uint[] For(int capacity) => new uint[LengthFor(capacity)];

    /// <summary>Whether there are enough heads for this capacity.</summary>
    public static bool Serve(uint[] heads, int capacity) => heads.Length >= LengthFor(capacity);

    /// <summary>The multiplier with which <see cref="Of"/> takes a hash modulo the length. Any other scatters the hashes.</summary>
    public static ulong Modulus(uint[] heads) => (ulong.MaxValue / (uint)heads.Length) + 1;

    /// <summary>In bounds for any multiplier: the product is scaled by the array's own length, which is never zero.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static ref uint Of(uint[] heads, int hash, ulong multiplier) =>
        ref Unsafe.Add(ref MemoryMarshal.GetArrayDataReference(heads), Scale.Of((uint)hash * multiplier, (uint)heads.Length));

    /// <summary>Which of the eight low bits of its head a hash sets.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static int FilterBit(int hash) => (int)(((uint)hash * 0x9E37_79B9) >> 29);

    /// <summary>Where a head's chain starts, or -1.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static int First(uint head, int filterBits) => (int)(head >> filterBits) + (int)((head - 1L) >> 63);

    /// <summary>A head whose chain starts with a new entry.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static uint With(uint head, int position, int hash, int filterBits) =>
        ((uint)position << filterBits) | (head & ((1u << filterBits) - 1)) | (1u << (FilterBit(hash) & (filterBits - 1)));

    /// <summary>A head once the first entry of its chain has gone. A filter bit stays until the chain is empty.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static uint Without(uint head, int position, int next, int filterBits) => (head + ((uint)(next - position) << filterBits)) & (uint)~(next >> 31);

    private static int LengthFor(int capacity) => Primes[BitOperations.Log2((uint)(capacity - 1) / 2)];
}
