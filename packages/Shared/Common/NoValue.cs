namespace Collections.Family;

/// <summary>The value type of a set. Even an empty struct takes a byte, so the engines test for this one and store nothing.</summary>
internal readonly struct NoValue
{
    private static NoValue s_shared;

    /// <summary>The value of every item of every set. <typeparamref name="TValue"/> must be this type.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static ref TValue Shared<TValue>()
    {
        Debug.Assert(typeof(TValue) == typeof(NoValue));
        return ref Unsafe.As<NoValue, TValue>(ref s_shared);
    }
}
