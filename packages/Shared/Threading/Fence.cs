namespace Collections.Family;

/// <summary>
/// One-way memory barriers. Use these and never <see cref="Volatile.ReadBarrier"/> or <see cref="Volatile.WriteBarrier"/>: before
/// .NET 10.0.12, those overflow the stack in Mono's interpreter, which runs browser and mobile apps. There a full barrier serves.
/// </summary>
internal static class Fence
{
    // A constant in optimised code. IsLinux is false on Android, and IsMacOS on Mac Catalyst.
    private static bool IsDesktop
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get => OperatingSystem.IsLinux() || OperatingSystem.IsWindows() || OperatingSystem.IsMacOS();
    }

    /// <summary>No earlier read moves after this.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static void AfterReads()
    {
        if (IsDesktop)
            Volatile.ReadBarrier();
        else
            Interlocked.MemoryBarrier();
    }

    /// <summary>No later write moves before this.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static void BeforeWrites()
    {
        if (IsDesktop)
            Volatile.WriteBarrier();
        else
            Interlocked.MemoryBarrier();
    }
}
