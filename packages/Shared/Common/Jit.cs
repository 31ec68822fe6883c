namespace Collections.Family;

/// <summary>
/// Options for a method that is optimised at its first call. A process runs unoptimised code for its first fifth of a second or so,
/// and Dictionary, which is precompiled, would be several times as fast meanwhile. The programs' "first run" rows show it.
/// </summary>
/// <remarks>Such a method is never profiled. A call to a comparer needs its profile to be inlined, so it stays outside them.</remarks>
internal static class Jit
{
    /// <summary>One optimised call from unoptimised code, and no call from optimised code.</summary>
    public const MethodImplOptions OptimizedInline = MethodImplOptions.AggressiveInlining | MethodImplOptions.AggressiveOptimization;

    /// <summary>Always one optimised call.</summary>
    public const MethodImplOptions OptimizedCall = MethodImplOptions.NoInlining | MethodImplOptions.AggressiveOptimization;
}
