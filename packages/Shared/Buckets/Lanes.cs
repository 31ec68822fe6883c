using System.Runtime.Intrinsics;

namespace Collections.Family;

/// <summary>The engine's vector code: compares eight keys of 1, 2, 4 or 8 bytes with one, in the widest vectors there are.</summary>
internal static class Lanes
{
    /// <summary>A bit for each key that has these bits, and never a bit above the eighth.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static uint Match<TKey>(ref TKey keys, ulong word)
    {
        Debug.Assert(Unsafe.SizeOf<TKey>() is 1 or 2 or 4 or 8);
        if (Unsafe.SizeOf<TKey>() == 4 && Vector256.IsHardwareAccelerated)
        {
            var eight = Vector256.LoadUnsafe(ref Unsafe.As<TKey, uint>(ref keys));
            return Vector256.Equals(eight, Vector256.Create((uint)word)).ExtractMostSignificantBits();
        }

        if (!Vector128.IsHardwareAccelerated)
            return OneByOne(ref keys, word);

        if (Unsafe.SizeOf<TKey>() == 8)
            return Longs(ref Unsafe.As<TKey, ulong>(ref keys), word);

        if (Unsafe.SizeOf<TKey>() == 4)
            return Ints(ref Unsafe.As<TKey, uint>(ref keys), (uint)word);

        if (Unsafe.SizeOf<TKey>() == 2)
            return Equal(ref Unsafe.As<TKey, ushort>(ref keys), 0, Vector128.Create((ushort)word));

        return Bytes(ref Unsafe.As<TKey, byte>(ref keys), (byte)word);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static uint Bytes(ref byte keys, byte key) =>
        Vector128.Equals(Vector128.CreateScalar(Unsafe.ReadUnaligned<ulong>(ref keys)).AsByte(),
            Vector128.Create(key)).ExtractMostSignificantBits() & 0xFF;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static uint Ints(ref uint keys, uint key)
    {
        var wanted = Vector128.Create(key);
        return Equal(ref keys, 0, wanted) | (Equal(ref keys, 4, wanted) << 4);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static uint Longs(ref ulong keys, ulong key)
    {
        if (Vector512.IsHardwareAccelerated)
            return (uint)Vector512.Equals(Vector512.LoadUnsafe(ref keys), Vector512.Create(key)).ExtractMostSignificantBits();

        if (Vector256.IsHardwareAccelerated)
        {
            var wide = Vector256.Create(key);
            return Vector256.Equals(Vector256.LoadUnsafe(ref keys), wide).ExtractMostSignificantBits()
                | (Vector256.Equals(Vector256.LoadUnsafe(ref keys, 4), wide).ExtractMostSignificantBits() << 4);
        }

        var wanted = Vector128.Create(key);
        return Equal(ref keys, 0, wanted) | (Equal(ref keys, 2, wanted) << 2) | (Equal(ref keys, 4, wanted) << 4)
            | (Equal(ref keys, 6, wanted) << 6);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static uint Equal<T>(ref T keys, nuint first, Vector128<T> key) =>
        Vector128.Equals(Vector128.LoadUnsafe(ref keys, first), key).ExtractMostSignificantBits();

    private static uint OneByOne<TKey>(ref TKey keys, ulong word)
    {
        uint match = 0;
        for (int slot = 0; slot < 8; slot++)
            match |= (KeyBits<TKey>.Word(Unsafe.Add(ref keys, slot)) == word ? 1u : 0) << slot;

        return match;
    }
}
