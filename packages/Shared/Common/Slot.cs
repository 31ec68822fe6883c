namespace Collections.Family;

/// <summary>Builds a map's by-value members, such as TryGetValue and Set, from a reference to the value.</summary>
internal static class Slot
{
    /// <summary>Reads through a reference that may be null.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static bool Read<TValue>(scoped ref readonly TValue slot, [MaybeNullWhen(false)] out TValue value)
    {
        if (Unsafe.IsNullRef(in slot))
        {
            value = default;
            return false;
        }

        value = slot;
        return true;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static bool Add<TValue>(ref TValue? slot, bool exists, TValue value)
    {
        if (!exists)
            slot = value;

        return !exists;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static bool Set<TValue>(ref TValue? slot, bool exists, TValue value, [MaybeNullWhen(false)] out TValue previous)
    {
        previous = slot!;
        slot = value;
        return exists;
    }

    // An absent primitive already reads as zero. The default of another number type may not. Joined by ||, the two tests would both be made
    // at run time.
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static TValue Increment<TValue>(ref TValue slot, bool exists, TValue amount)
        where TValue : INumberBase<TValue> =>
        slot = typeof(TValue).IsPrimitive ? checked(slot + amount) : exists ? checked(slot + amount) : amount;
}
