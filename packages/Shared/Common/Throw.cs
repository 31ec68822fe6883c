namespace Collections.Family;

/// <summary>Builds exceptions away from the hot paths, with one wording for the whole family.</summary>
[StackTraceHidden]
internal static partial class Throw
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

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static void IfNoRoom(Array array, int arrayIndex, int count)
    {
        if (array is null || arrayIndex < 0 || array.Length - arrayIndex < count)
            NoRoom(array, arrayIndex, count);
    }

    /// <summary>Makes the real key for a read that missed, so that the exception can name it. Bad UTF-8 makes none.</summary>
    public static TKey UnlessKey<TAlternate, TKey>(IAlternateEqualityComparer<TAlternate, TKey> comparer, TAlternate key)
        where TAlternate : allows ref struct
    {
        try
        {
            return comparer.Create(key);
        }
        catch (ArgumentException invalid) when (typeof(TAlternate) == typeof(ReadOnlySpan<byte>))
        {
            throw new KeyNotFoundException(invalid.Message, invalid);
        }
    }

    [DoesNotReturn]
    public static void KeyNotFound<TKey>(TKey key) => throw new KeyNotFoundException($"The key '{key}' is not in the map.");

    [DoesNotReturn]
    public static void DuplicateKey<TKey>(TKey key) => throw new ArgumentException($"The key '{key}' is already in the map.", nameof(key));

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
