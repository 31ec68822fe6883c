namespace Collections.Family;

/// <summary>
/// Options for a method that is to be optimised at its first call. A process runs unoptimised code for its first fifth of a second or so,
/// and Dictionary, which is precompiled, would be several times as fast meanwhile.
/// </summary>
/// <remarks>Such a method is never profiled. A search of indexed entries needs its profile to inline a key's or a comparer's members, so it takes neither.</remarks>
internal static class Jit
{
    /// <summary>One optimised call from unoptimised code, and no call from optimised code.</summary>
    public const MethodImplOptions Hot = MethodImplOptions.AggressiveInlining | MethodImplOptions.AggressiveOptimization;

    /// <summary>Always one optimised call.</summary>
    public const MethodImplOptions Apart = MethodImplOptions.NoInlining | MethodImplOptions.AggressiveOptimization;
}
