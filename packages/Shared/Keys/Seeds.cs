namespace Collections.Family;

/// <summary>Gives each table a seed of its own, for less than a random number would cost: a counter from a random start, mixed.</summary>
internal static class Seeds
{
    private const string FixedSwitch = "Collections.Family.FixedSeeds";

    // Stays zero for as long as the seeds are fixed.
    [ThreadStatic]
    private static ulong s_counter;

    /// <summary>
    /// An odd number, so that it also serves as a multiplier. It differs from <paramref name="previous"/> even if the seeds are fixed.
    /// </summary>
    public static ulong Next(ulong previous = 0)
    {
        const ulong Step = 0x9E3779B97F4A7C15;
        ulong seed = s_counter;
        if (seed != 0 || !AppContext.TryGetSwitch(FixedSwitch, out bool isFixed) || !isFixed)
            s_counter = seed = (seed != 0 ? seed : (ulong)Random.Shared.NextInt64()) + Step;

        seed += previous + Step;
        seed = (seed ^ (seed >> 32)) * 0xD6E8FEB86659FD93;
        seed = (seed ^ (seed >> 32)) * 0xD6E8FEB86659FD93;
        return (seed ^ (seed >> 32)) | 1;
    }
}
