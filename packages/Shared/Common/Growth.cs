namespace Collections.Family;

/// <summary>The capacity rules that all growable maps share.</summary>
internal static class Growth
{
    /// <summary>
    /// At least <paramref name="needed"/>, and at least double, so that reserving one more at a time stays amortised O(1).
    /// </summary>
    public static int Amortised(int capacity, int needed, int limit)
    {
        if (needed > limit)
            Throw.Full(limit);

        return (int)Math.Clamp(2L * capacity, needed, limit);
    }

    /// <summary>The capacity that a full table takes for one more entry.</summary>
    public static int ForAdd(int capacity, int limit) => Amortised(capacity, capacity + 1, limit);

    public static bool TryEnsure(IResizableMap map, int capacity, int limit)
    {
        ArgumentOutOfRangeException.ThrowIfNegative(capacity);
        if (capacity > limit)
            return false;

        try
        {
            map.EnsureCapacity(capacity);
            return true;
        }
        catch (OutOfMemoryException)
        {
            return false;
        }
    }
}
