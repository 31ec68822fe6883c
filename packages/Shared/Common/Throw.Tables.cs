namespace Collections.Family;

// The exceptions that only a table throws. Core, whose size is limited, does without this file.
internal static partial class Throw
{
    /// <summary>Refuses a capacity that is negative or past the map's limit.</summary>
    public static void IfBadCapacity(int capacity, int limit, [CallerArgumentExpression(nameof(capacity))] string? name = null)
    {
        if ((uint)capacity > (uint)limit)
            BadCapacity(capacity, limit, name);
    }

    [DoesNotReturn]
    public static void Full(int capacity) => throw new InvalidOperationException($"The collection is full: its capacity is {capacity}.");

    [DoesNotReturn]
    public static void SetChanged() =>
        throw new InvalidOperationException("The set was added to or resized while it was being enumerated.");

    [DoesNotReturn]
    public static void ConcurrentWrite() =>
        throw new InvalidOperationException("The map is corrupt: it was written by two threads at once, or a key's hash code changed.");

    [DoesNotReturn]
    private static void BadCapacity(int capacity, int limit, string? name) =>
        throw new ArgumentOutOfRangeException(name, capacity, $"The capacity must be between 0 and this map's limit of {limit}.");
}
