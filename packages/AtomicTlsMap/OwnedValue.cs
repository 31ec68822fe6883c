namespace Collections.Family;

/// <summary>A value that its owner changes through a plain reference, and that other threads may read.</summary>
internal struct OwnedValue<TValue>
{
    private static readonly bool MayBeDisposable =
        !typeof(TValue).IsValueType || typeof(IDisposable).IsAssignableFrom(Nullable.GetUnderlyingType(typeof(TValue)) ?? typeof(TValue));

    private static readonly bool MayTear =
        typeof(TValue).IsValueType && !((typeof(TValue).IsPrimitive || typeof(TValue).IsEnum) && Unsafe.SizeOf<TValue>() <= IntPtr.Size);

    public TValue Value;

    // What other threads read, if the value may tear.
    private Published<TValue> _published;

    public static void Dispose(TValue? value)
    {
        if (MayBeDisposable)
            (value as IDisposable)?.Dispose();
    }

    /// <summary>
    /// Whether disposing one would dispose the other: the same object, or structs with the same bits. It runs no user code.
    /// </summary>
    public static bool AreOneResource(TValue left, TValue right) => MayBeDisposable && RuntimeHelpers.Equals(left, right);

    public void Set(TValue value)
    {
        Value = value;
        Publish();
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Publish()
    {
        if (typeof(TValue).IsValueType && MayTear)
            _published.Write(Value);
    }

    public readonly TValue ReadPublished() => MayTear ? _published.Read() : Value;
}
