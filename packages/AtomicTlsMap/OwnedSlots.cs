namespace Collections.Family;

// The protocol: linear probing at a load of at most one quarter. Entries never move, and no user code runs in here.
//
//   Free --claim--> Held --> Pending --commit--> Ready --take--> Held --> Free, in the next generation
//                               |                 |  ^
//                               |               Replacing, while the owner swaps the value
//                               \--an earlier Pending slot with the same key--> Held
//
// A state is a generation and a phase in one word, so a compare-and-swap never mistakes a later use of the slot. Whoever moves a
// slot from Ready to Held has its value, which is why each is disposed once. Only the thread that made a slot Held writes its other
// fields, and once it is Ready only its owner does. So a thread finds its own entry by Owner and Key alone, with no atomic instruction.
//
// MaxProbe, kept in a key's home slot, is the furthest that any key from there was ever placed. It is what ends a miss.
//
// Ordering, which matters on Arm64: another thread's fields are read between an acquire load of the state and a read barrier
// before the state is checked again. A slot is freed with a release store. Close sets _closed and then sweeps, while an add makes
// its slot Ready and then reads _closed; both first steps are full fences, so one sees the other and no value escapes disposal.
internal sealed partial class OwnedSlots<TValue>(int capacity)
{
    private const long Free = 0, Held = 1, Pending = 2, Ready = 3, Replacing = 4, Phase = 7;

    // A power of two, and one spare that is never used.
    private readonly OwnedSlot<TValue>[] _slots =
        new OwnedSlot<TValue>[BitOperations.RoundUpToPowerOf2((uint)Math.Max(1, 4 * capacity)) + 1];

    private readonly Permits _permits = new(capacity);
    private bool _closed;

    public int Count => capacity - (int)_permits.Sum();

    public bool IsClosed => Volatile.Read(in _closed);

    private uint Mask => (uint)_slots.Length - 2;

    public static OwnedSlots<TValue> CreateClosed() => new(0) { _closed = true };

    /// <summary>The entry that this thread owns, or a null reference. Key zero is a thread's keyless entry.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public ref OwnedSlot<TValue> FindOwn(nuint key, uint hash, long thread)
    {
        ref var slot = ref FirstCandidate(key, hash);
        if (slot.Is(key, thread))
            return ref slot;

        return ref FindOwnSlow(key, hash, thread);
    }

    /// <summary>
    /// The slot to probe first. An eighth of the keys are not in their home slot, and most of those are in the next. Choosing between
    /// the two without a branch pays in the row "get, 1 and 2 threads".
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public ref OwnedSlot<TValue> FirstCandidate(nuint key, uint hash)
    {
        ref var home = ref At(hash);
        Debug.Assert(!Unsafe.AreSame(ref home, ref _slots[^1]), "The spare slot follows the last home slot.");
        return ref key == 0 ? ref home : ref Unsafe.Add(ref home, home.Key != key ? 1u : 0u);
    }

    /// <summary>Whether a live thread owns the key. An exited thread's entry counts as absent.</summary>
    public bool IsOwned(nuint key, uint hash)
    {
        FindWithAnyOwner(key, hash, out _, out Thread? owner);
        return owner is { IsAlive: true };
    }

    /// <summary>Removes an entry of the current thread, unless the map's disposal has taken it first.</summary>
    public bool TryRemove(ref OwnedSlot<TValue> slot, [MaybeNullWhen(false)] out TValue value) =>
        TryRemove(ref slot, Volatile.Read(in slot.State), out value);

    /// <summary>
    /// Removes the entries that no running code can reach, without disposing them, and tells whether that was all of them.
    /// </summary>
    public bool TryForgetAll()
    {
        foreach (ref var slot in _slots.AsSpan())
        {
            if (!IsStored(ref slot, out _, out _, out Thread? owner))
                continue;

            bool mayBeInUse = owner == Thread.CurrentThread ? slot.References.Any : owner.IsAlive;
            if (mayBeInUse)
                return false;
        }

        foreach (ref var slot in _slots.AsSpan())
        {
            if (IsStored(ref slot, out long state, out _, out Thread? owner) && IsQuiescent(owner))
                TryRemove(ref slot, state, out _);
        }

        return true;
    }

    /// <summary>Takes every value for disposal.</summary>
    public List<TValue> Close()
    {
        Interlocked.Exchange(ref _closed, true);
        List<TValue> values = [];
        foreach (ref var slot in _slots.AsSpan())
        {
            if (TryClose(ref slot, out TValue? value))
                values.Add(value);
        }

        return values;
    }

    /// <summary>Takes one value for disposal. The slot stays Held for good, with its value, since its owner may be reading it.</summary>
    public static bool TryClose(ref OwnedSlot<TValue> slot, [MaybeNullWhen(false)] out TValue value)
    {
        if (!IsStored(ref slot, out long state, out _, out Thread? owner) || !TryTake(ref slot, state))
        {
            value = default;
            return false;
        }

        value = IsQuiescent(owner) ? slot.Own.Value : slot.Own.ReadPublished();
        Volatile.Write(ref slot.Owner, 0);
        return true;
    }

    public IEnumerable<(nuint Key, Thread Owner, TValue Value)> Entries()
    {
        for (uint index = 0; index <= Mask; index++)
        {
            if (!IsStored(ref At(index), out long state, out nuint key, out Thread? owner))
                continue;

            TValue value = At(index).Own.ReadPublished();
            Fence.AfterReads();
            long now = Volatile.Read(in At(index).State);
            if ((now | Phase) == (state | Phase) && (now & Phase) >= Ready)
                yield return (key, owner, value);
        }
    }

    // Whether the thread cannot be using its entries at this moment.
    private static bool IsQuiescent(Thread owner) => owner == Thread.CurrentThread || !owner.IsAlive;

    private static bool TryTransition(ref OwnedSlot<TValue> slot, long state, long phase) =>
        Interlocked.CompareExchange(ref slot.State, (state & ~Phase) | phase, state) == state;

    private static bool TryTake(ref OwnedSlot<TValue> slot, long state) => (state & Phase) == Ready && TryTransition(ref slot, state, Held);

    private static bool IsStored(ref OwnedSlot<TValue> slot, out long state, out nuint key, [NotNullWhen(true)] out Thread? owner) =>
        TryReadHeader(ref slot, out state, out key, out owner) && (state & Phase) >= Ready;

    // Reads the key and thread of a slot that is at least Pending, as they were in one state.
    private static bool TryReadHeader(ref OwnedSlot<TValue> slot, out long state, out nuint key, [NotNullWhen(true)] out Thread? owner)
    {
        do
        {
            state = Volatile.Read(in slot.State);
            (key, owner) = (slot.Key, slot.Thread);
            Fence.AfterReads();
        }
        while (Volatile.Read(in slot.State) != state);
        return (state & Phase) >= Pending && owner is not null;
    }

    // Frees a Held slot, and returns the stripe of the permit that it had.
    private static int Release(ref OwnedSlot<TValue> slot)
    {
        int stripe = slot.Stripe;
        (slot.Owner, slot.Thread) = (0, null);
        slot.References.CloseAll();
        slot.Own.Set(default!);
        Volatile.Write(ref slot.State, (Volatile.Read(in slot.State) | Phase) + 1);
        return stripe;
    }

    // A bounds check slows the row "read the current thread's value".
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private ref OwnedSlot<TValue> At(uint index)
    {
        index &= Mask;
        Debug.Assert(index < _slots.Length);
        return ref Unsafe.Add(ref MemoryMarshal.GetArrayDataReference(_slots), index);
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    private ref OwnedSlot<TValue> FindOwnSlow(nuint key, uint hash, long thread)
    {
        for (uint step = 0, maxProbe = At(hash).MaxProbe; step <= maxProbe; step++)
        {
            if (At(hash + step).Is(key, thread))
                return ref At(hash + step);
        }

        return ref Unsafe.NullRef<OwnedSlot<TValue>>();
    }

    // The key's entry, whichever thread has it, or a null reference. Keyless entries are no rivals, and are never found.
    private ref OwnedSlot<TValue> FindWithAnyOwner(nuint key, uint hash, out long state, out Thread? owner)
    {
        for (uint step = 0, maxProbe = Volatile.Read(in At(hash).MaxProbe); key != 0 && step <= maxProbe; step++)
        {
            if (IsStored(ref At(hash + step), out state, out nuint held, out owner) && held == key)
                return ref At(hash + step);
        }

        (state, owner) = (Free, null);
        return ref Unsafe.NullRef<OwnedSlot<TValue>>();
    }

    private bool TryRemove(ref OwnedSlot<TValue> slot, long state, [MaybeNullWhen(false)] out TValue value)
    {
        if (!TryTake(ref slot, state))
        {
            value = default;
            return false;
        }

        value = slot.Own.Value;
        _permits.Return(Release(ref slot));
        return true;
    }
}
