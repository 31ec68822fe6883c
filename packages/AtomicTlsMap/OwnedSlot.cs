namespace Collections.Family;

internal struct OwnedSlot<TValue>
{
    public long State;
    public long Owner;
    public nuint Key;
    public Thread? Thread;

    public int Stripe;
    public uint MaxProbe;

    // The owner writes Own and the head of References on every use, while other threads read the fields above as they probe.
    // The gap and the seldom written tail of References keep them on separate cache lines; the runtime lays struct fields out
    // after the others, in this order.
#pragma warning disable CS0169, IDE0051
    private readonly InlineArray8<long> _gap;
#pragma warning restore CS0169, IDE0051
    public OwnedValue<TValue> Own;
    public OpenReferences References;

    /// <summary>
    /// What <see cref="Owner"/> holds, in a slot that is owned. It is never zero, even for a thread without a token, and it tells
    /// a keyless entry by itself.
    /// </summary>
    public static long OwnerOf(nuint key, long thread) => key == 0 ? ~thread : thread + 1;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public readonly bool Is(nuint key, long thread) => key == 0 ? Owner == ~thread : Owner == thread + 1 && Key == key;
}
