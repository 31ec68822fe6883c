using System.Runtime.Intrinsics;
using System.Runtime.Intrinsics.X86;

namespace Collections.Family;

/// <summary>The engine's vector code: compares eight lanes with one value, in the widest vectors there are, and gives a bit for each.</summary>
internal static class Lanes
{
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static uint Match(ref byte lanes, byte key) =>
        Vector128.Equals(Vector128.CreateScalar(Unsafe.ReadUnaligned<ulong>(ref lanes)).AsByte(), Vector128.Create(key)).ExtractMostSignificantBits() & 0xFF;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static uint Match(ref byte lanes, ushort key) => Equal(ref lanes, 0, Vector128.Create(key));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static uint Match(ref byte lanes, uint key) =>
        Vector256.IsHardwareAccelerated
            ? Equal(ref lanes, 0, Vector256.Create(key))
            : Equal(ref lanes, 0, Vector128.Create(key)) | (Equal(ref lanes, 16, Vector128.Create(key)) << 4);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static uint Match(ref byte lanes, ulong key) =>
        Vector512.IsHardwareAccelerated ? Equal(ref lanes, 0, Vector512.Create(key))
        : Vector256.IsHardwareAccelerated ? Words(ref lanes, 0, Vector256.Create(key))
        : Words(ref lanes, 0, Vector128.Create(key));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static uint Match(ref byte lanes, Vector128<ulong> key)
    {
        // A lane matches when both its halves do, so every second bit is then packed into a byte.
        uint halves;
        if (Avx512F.IsSupported)
        {
            var wide = key.ToVector256Unsafe().ToVector512Unsafe();
            wide = Avx512F.Shuffle4x128(wide, wide, 0);
            halves = Equal(ref lanes, 0, wide) | (Equal(ref lanes, 64, wide) << 8);
            return Bmi2.ParallelBitExtract(halves & (halves >> 1), 0x5555);
        }

        halves = Words(ref lanes, 0, key) | (Words(ref lanes, 64, key) << 8);
        uint slots = halves & (halves >> 1) & 0x5555;
        slots = (slots | (slots >> 1)) & 0x3333;
        slots = (slots | (slots >> 2)) & 0x0F0F;
        return (slots | (slots >> 4)) & 0xFF;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static uint Zero(ref byte lanes, int size) =>
        size == 1 ? Match(ref lanes, (byte)0)
        : size == 2 ? Match(ref lanes, (ushort)0)
        : size == 4 ? Match(ref lanes, 0u)
        : size == 8 ? Match(ref lanes, 0ul)
        : Match(ref lanes, Vector128<ulong>.Zero);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static uint Words(ref byte lanes, nuint offset, Vector256<ulong> key) => Equal(ref lanes, offset, key) | (Equal(ref lanes, offset + 32, key) << 4);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static uint Words(ref byte lanes, nuint offset, Vector128<ulong> key) =>
        Equal(ref lanes, offset, key) | (Equal(ref lanes, offset + 16, key) << 2)
        | (Equal(ref lanes, offset + 32, key) << 4) | (Equal(ref lanes, offset + 48, key) << 6);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static uint Equal<T>(ref byte lanes, nuint offset, Vector128<T> key) =>
        Vector128.Equals(Vector128.LoadUnsafe(ref lanes, offset).As<byte, T>(), key).ExtractMostSignificantBits();

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static uint Equal<T>(ref byte lanes, nuint offset, Vector256<T> key) =>
        Vector256.Equals(Vector256.LoadUnsafe(ref lanes, offset).As<byte, T>(), key).ExtractMostSignificantBits();

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static uint Equal<T>(ref byte lanes, nuint offset, Vector512<T> key) =>
        (uint)Vector512.Equals(Vector512.LoadUnsafe(ref lanes, offset).As<byte, T>(), key).ExtractMostSignificantBits();
}
