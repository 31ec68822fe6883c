using System.Runtime.Intrinsics.Arm;
using System.Runtime.Intrinsics.X86;

namespace Collections.Family;

internal static class Scale
{
    /// <summary>2^64 over the golden ratio, as a multiplier that scatters consecutive numbers evenly.</summary>
    public const ulong GoldenRatio = 0x9E3779B97F4A7C15;

    /// <summary>A fraction of 64 bits times a length, rounded down: always an index below that length, unless it is zero.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static nuint Of(ulong fraction, uint length)
    {
        // Math.BigMul passes the low half through memory: see the "hits" rows.
        if (Bmi2.X64.IsSupported)
            return (nuint)Bmi2.X64.MultiplyNoFlags(fraction, length);

        if (ArmBase.Arm64.IsSupported)
            return (nuint)ArmBase.Arm64.MultiplyHigh(fraction, length);

        return (nuint)((((fraction >> 32) * length) + (((fraction & uint.MaxValue) * length) >> 32)) >> 32);
    }
}
