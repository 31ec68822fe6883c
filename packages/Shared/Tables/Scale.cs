using System.Runtime.Intrinsics.Arm;
using System.Runtime.Intrinsics.X86;

namespace Collections.Family;

internal static class Scale
{
    /// <summary>A fraction of 64 bits times a length, rounded down: always an index below that length, unless it is zero.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static nuint Of(ulong fraction, uint length) => (nuint)(
        Bmi2.X64.IsSupported ? Bmi2.X64.MultiplyNoFlags(fraction, length)
        : ArmBase.Arm64.IsSupported ? ArmBase.Arm64.MultiplyHigh(fraction, length)
        : (((fraction >> 32) * length) + (((fraction & uint.MaxValue) * length) >> 32)) >> 32);

    /// <summary>The high half of a product.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static ulong High(ulong left, ulong right) => Bmi2.X64.IsSupported ? Bmi2.X64.MultiplyNoFlags(left, right) : Math.BigMul(left, right, out _);
}
