namespace Collections.Family;

/// <summary>Builds exceptions away from the hot paths, with one wording for the whole family.</summary>
[StackTraceHidden]
internal static class Throw
{
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static void IfNull<TKey>([NotNull] TKey key, [CallerArgumentExpression(nameof(key))] string? name = null)
    {
        if (IsNull(key))
            ArgumentNull(name);
    }

    /// <summary>Tests for null without boxing a struct.</summary>
    /// <remarks>
    /// A Debug build boxes unless the type is tested first. The JIT's first tier boxes unless the test is a branch, which the last clause
    /// makes it.
    /// </remarks>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static bool IsNull<TKey>([NotNullWhen(false)] TKey key) =>
#if DEBUG
        (!typeof(TKey).IsValueType || Nullable.GetUnderlyingType(typeof(TKey)) is not null) &&
#endif
        key is null && default(TKey) is null;

    /// <summary>Refuses a capacity that is negative or past the map's limit.</summary>
    public static void IfBadCapacity(int capacity, int limit, [CallerArgumentExpression(nameof(capacity))] string? name = null)
    {
        if ((uint)capacity > (uint)limit)
            BadCapacity(capacity, limit, name);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static void IfNoRoom(Array array, int arrayIndex, int count)
    {
        if (array is null || arrayIndex < 0 || array.Length - arrayIndex < count)
            NoRoom(array, arrayIndex, count);
    }

    [DoesNotReturn]
    public static void KeyNotFound<TKey>(TKey key) => throw new KeyNotFoundException($"The key '{key}' is not in the map.");

    [DoesNotReturn]
    public static void DuplicateKey<TKey>(TKey key) => throw new ArgumentException($"The key '{key}' is already in the map.", nameof(key));

    [DoesNotReturn]
    public static void Full(int capacity) => throw new InvalidOperationException($"The map is full: its capacity is {capacity} entries.");

    public static NotSupportedException ReadOnlyView() => new("A view of keys or values is read-only. Change the map instead.");

    public static InvalidOperationException NoCurrent() => new("The enumerator is before the first entry or after the last.");

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static void IfChanged(int version, int currentVersion)
    {
        if (version != currentVersion)
            Changed();
    }

    [DoesNotReturn]
    public static void Changed() => throw new InvalidOperationException("The map was changed while it was being enumerated.");

    [DoesNotReturn]
    public static void SetChanged() =>
        throw new InvalidOperationException("The set was added to or resized while it was being enumerated.");

    [DoesNotReturn]
    public static void ConcurrentWrite() =>
        throw new InvalidOperationException("The map is corrupt: it was written by two threads at once, or a key's hash code changed.");

    [DoesNotReturn]
    private static void BadCapacity(int capacity, int limit, string? name) =>
        throw new ArgumentOutOfRangeException(name, capacity, $"The capacity must be between 0 and this map's limit of {limit}.");

    [DoesNotReturn]
    private static void NoRoom(Array? array, int arrayIndex, int count)
    {
        ArgumentNullException.ThrowIfNull(array);
        ArgumentOutOfRangeException.ThrowIfNegative(arrayIndex);
        ArgumentOutOfRangeException.ThrowIfGreaterThan(arrayIndex, array.Length);
        throw new ArgumentException($"The array has room for {array.Length - arrayIndex} of the {count} entries.", nameof(array));
    }

    [DoesNotReturn]
    private static void ArgumentNull(string? name) => throw new ArgumentNullException(name);
}
