namespace Collections.Family;

internal struct OwnedSlot<TValue>
{
    public long State;
    public long Owner;
    public nuint Key;
    public Thread? Thread;

    public int Stripe;
    public uint Reach;

    // The owner writes Own on every use, while other threads read the fields above as they probe. The gaps keep them on
    // separate cache lines; the runtime lays struct fields out after the others, in this order.
#pragma warning disable CS0169, IDE0051
    private readonly InlineArray8<long> _gapBefore;
    public OwnedValue<TValue> Own;
    private readonly InlineArray8<long> _gapAfter;
#pragma warning restore CS0169, IDE0051
}

internal struct OwnedValue<TValue>
{
    private static readonly bool MayBeDisposable = !typeof(TValue).IsValueType || typeof(IDisposable).IsAssignableFrom(Nullable.GetUnderlyingType(typeof(TValue)) ?? typeof(TValue));

    // References opened and closed by the owner. One counter would make each close wait for its open's store.
    public int Opens, Closes;
    public TValue Value;

    // The owner writes Value through a plain reference, so other threads read a wide struct from this copy instead.
    private Published<TValue> _shown;

    public readonly bool HasOpenReference => Opens != Closes;

    public static void Dispose(TValue value)
    {
        if (MayBeDisposable)
            (value as IDisposable)?.Dispose();
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Publish()
    {
        if (typeof(TValue).IsValueType && !Published<TValue>.IsAtomic)
            _shown.Write(Value);
    }

    public readonly TValue ReadAsOther() => Published<TValue>.IsAtomic ? Value : _shown.Read();
}
