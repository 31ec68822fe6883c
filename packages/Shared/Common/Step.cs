namespace Collections.Family;

internal static class Step
{
    /// <summary>The step after the last entry.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static MapStep<TKey, TValue> End<TKey, TValue>() => new(-1, 0, default!, default!);
}
