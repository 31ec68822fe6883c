namespace Collections.Family;

// Leads from a hash code to the first entry of its chain. It never sees a key, so one copy of its code serves all types.
//
// A small table, of up to eight entries, has no array. One word holds a byte for each entry:
//
//   tags   | 1 ttttttt | 0 0000000 | ...     seven bits of the hash in an entry that starts a chain, and zero in any other
//
// A larger table has a prime number of heads, 1.6 or more for each entry:
//
//   heads  | index + 1, filter | ...         zero for an empty chain
//
// A hash code modulo that prime picks its head, so keys that go up in even steps never collide, and neighbours stay neighbours. The low
// bits, which the index does not need, are a filter: each hash in the chain sets one, so most misses read no entry. If chains run long,
// a random multiplier takes the place of the modulus.
internal struct ChainIndex
{
    public const int None = -1, SmallCapacity = 8;

    private const ulong EachByte = 0x0101_0101_0101_0101;

    private uint[]? _heads;

    // The tags while there are no heads, and then the multiplier that picks a head. With 2^64 over the prime as that, two multiplications
    // give the remainder: Lemire's fastmod.
    private ulong _word;

    /// <summary>An empty index for this many entries.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public ChainIndex(int capacity)
    {
        if (capacity <= SmallCapacity)
            return;

        _heads = new uint[HeadsFor(capacity)];
        _word = (ulong.MaxValue / (uint)_heads.Length) + 1;
    }

    public readonly bool IsSmall => _heads is null;

    public readonly int ChainCount => _heads?.Length ?? SmallCapacity;

    // For each power of two from 16, the first prime above the golden ratio times it. Near a power of two, packed coordinates would
    // collide.
    private static ReadOnlySpan<int> Primes =>
    [
        29, 53, 107, 211, 419, 829, 1657, 3319, 6637, 13259, 26513, 53047, 106087, 212081, 424163, 848321, 1696649, 3393311,
        6786529, 13573067, 27146107, 54292219, 108584447, 217168859, 434337707, 868675439, 1737350779,
    ];

    /// <summary>The first entry of the hash's chain, or <see cref="None"/> if no entry has this hash.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public readonly int First(int hash)
    {
        if (_heads is not { } heads)
            return FirstTagged(Tag(hash));

        uint head = Head(heads, hash);
        int width = FilterWidth(heads);
        if ((head & (1u << FilterBit(hash, width))) == 0)
            return None;

        return (int)(head >> width) - 1;
    }

    /// <summary>Makes an entry the first of its chain, and returns the one that was, or <see cref="None"/>.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public int Push(int hash, int index)
    {
        if (_heads is not { } heads)
            return PushTag(Tag(hash), index);

        ref uint head = ref Head(heads, hash);
        uint before = head;
        int width = FilterWidth(heads), first = (int)(before >> width) - 1;
        head = (before + (uint)((index - first) << width)) | (1u << FilterBit(hash, width));
        return first;
    }

    /// <summary>
    /// Takes the first entry off its chain, which then starts at <paramref name="next"/>. Filter bits stay until a chain is empty.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Pop(int hash, int index, int next)
    {
        if (_heads is not { } heads)
        {
            _word &= ~(0xFFUL << (8 * index));
            _word |= next == None ? 0 : Tag(hash) << (8 * next);
            return;
        }

        // Zero if the chain is now empty. A branch on that could not be predicted: see the "churn" rows.
        uint unlessEmpty = (uint)~(next >> 31);
        ref uint head = ref Head(heads, hash);
        head = (head + (uint)((next - index) << FilterWidth(heads))) & unlessEmpty;
    }

    /// <summary>Whether this index is large enough for a capacity.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public readonly bool Serves(int capacity) => capacity <= SmallCapacity || (_heads is not null && _heads.Length >= HeadsFor(capacity));

    public void Clear()
    {
        if (_heads is null)
            _word = 0;
        else
            Array.Clear(_heads);
    }

    /// <summary>Empties the index, and changes which hashes share a head.</summary>
    public void Reseed()
    {
        _word = Seeds.Next(_word);
        Clear();
    }

    public readonly ChainIndex Clone() => _heads is null ? this : this with { _heads = [.. _heads] };

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static int HeadsFor(int capacity) => Primes[BitOperations.Log2((uint)(capacity - 1) / SmallCapacity)];

    // A hash code need not be well mixed. The high bits of this product are.
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static uint Mix(int hash) => (uint)hash * 0x9E37_79B9;

    // An index plus one is at most the number of heads, so it never needs that number's leading zeros.
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static int FilterWidth(uint[] heads) => BitOperations.LeadingZeroCount((uint)heads.Length);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static int FilterBit(int hash, int width) => (int)(((ulong)Mix(hash) * (uint)width) >> 32);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static ulong Tag(int hash) => (Mix(hash) >> 25) | 0x80;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private readonly ref uint Head(uint[] heads, int hash)
    {
        // In bounds for any multiplier, since the product is scaled by this very array's length, which is never zero.
        nuint index = Scale.Of((uint)hash * _word, (uint)heads.Length);
        Debug.Assert(index < (uint)heads.Length);
        return ref Unsafe.Add(ref MemoryMarshal.GetArrayDataReference(heads), index);
    }

    // Compares all eight tags at once. A byte that equals the tag becomes zero, and the lowest zero byte is the first to borrow.
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private readonly int FirstTagged(ulong tag)
    {
        ulong differences = _word ^ (tag * EachByte);
        ulong matches = (differences - EachByte) & ~differences & (0x80 * EachByte);
        return matches == 0 ? None : BitOperations.TrailingZeroCount(matches) >> 3;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private int PushTag(ulong tag, int index)
    {
        int first = FirstTagged(tag);
        if (first != None)
            _word ^= tag << (8 * first);

        _word |= tag << (8 * index);
        return first;
    }
}
