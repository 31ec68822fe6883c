namespace Collections.Family;

// The protocol: linear probing at a load of at most one quarter. Entries never move.
//
//   Free --claim--> Held --> Pending --commit--> Ready --take--> Held --> Free, in the next generation
//                               \--an earlier Pending slot with the same key--> Held
//
// A state is a generation and a phase in one word, so a compare-and-swap never mistakes a later use of the slot. Only the thread
// that made a slot Held writes its other fields, and once it is Ready only its owner does. So a thread finds its own entry by
// Owner and Key alone, with no atomic instruction.
//
// Of threads racing to add one key, each goes Pending and then scans the key's run. It yields to a Ready slot or an earlier Pending
// one, and knocks a later Pending one back to Held, whose commit then fails. So one wins, and nobody waits.
//
// Reach, kept in a key's home slot, is the furthest that any key from there was ever placed. It is what ends a miss.
//
// Ordering, which matters on Arm64: going Pending is an interlocked exchange, a full fence, so of two racers at least one sees
// the other's Reach, key and state. Another thread's fields are read between an acquire load of the state and a read barrier
// before the state is checked again. A slot is freed with a release store.
internal sealed class OwnedSlots<TValue>(int capacity)
{
    private const long Free = 0, Held = 1, Pending = 2, Ready = 3, Phase = 3;

    private readonly OwnedSlot<TValue>[] _slots = new OwnedSlot<TValue>[BitOperations.RoundUpToPowerOf2((uint)Math.Max(1, 4 * capacity))];
    private readonly Permits _permits = new(capacity);
    private volatile bool _closed;

    public int Capacity => capacity;

    public int Count => capacity - (int)_permits.Sum();

    /// <summary>The entry that this thread owns, or a null reference. Key zero is a thread's keyless entry.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public ref OwnedSlot<TValue> FindOwn(nuint key, uint hash, long thread)
    {
        ref var home = ref At(hash);
        if (home.Owner == thread && home.Key == key && thread != 0)
            return ref home;

        return ref FindOwnFurther(key, hash, thread);
    }

    /// <summary>The slot that is likeliest to be the key's. An eighth of the keys are not at home, and most of those are in the next slot.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public ref OwnedSlot<TValue> Likeliest(nuint key, uint hash)
    {
        ref var first = ref MemoryMarshal.GetArrayDataReference(_slots);
        nuint last = (uint)_slots.Length - 1, home = hash & last;
        return ref Unsafe.Add(ref first, key == 0 ? home : (home + Unsafe.BitCast<bool, byte>(Unsafe.Add(ref first, home).Key != key)) & last);
    }

    /// <summary>Refuses a key that a live thread owns or is adding. An exited thread's entry counts as absent.</summary>
    public void ThrowIfForeign(nuint key, uint hash)
    {
        for (uint step = 0, reach = Volatile.Read(in At(hash).Reach); key != 0 && step <= reach; step++)
        {
            if (Holds(ref At(hash + step), key, out _, out Thread? owner) && owner.IsAlive)
                throw Foreign(key);
        }
    }

    /// <summary>Refuses at once if there is no room, so that no factory runs in vain.</summary>
    public void ThrowIfFull(nuint key, uint hash, long thread)
    {
        if (!_permits.SeemsFree(thread))
            _permits.Return(TakePermit(key, hash, thread));
    }

    /// <summary>Adds a key that this thread does not own.</summary>
    public ref OwnedSlot<TValue> Add(nuint key, uint hash, long thread, TValue value)
    {
        int stripe = TakePermit(key, hash, thread);
        uint step = 0;
        long state;

        // The permit guarantees a free slot, until the slots are closed.
        while (((state = Volatile.Read(in At(hash + step).State)) & Phase) != Free || !Move(ref At(hash + step), state, Held))
        {
            ObjectDisposedException.ThrowIf(_closed, typeof(AtomicTlsMap<TValue>));
            step = (step + 1) & ((uint)_slots.Length - 1);
        }

        ref var slot = ref At(hash + step);
        (slot.Key, slot.Thread, slot.Stripe, slot.Own.Value) = (key, Thread.CurrentThread, stripe, value);
        slot.Own.Publish();
        for (uint reach; (reach = Volatile.Read(in At(hash).Reach)) < step;)
            Interlocked.CompareExchange(ref At(hash).Reach, step, reach);

        slot.Owner = thread;
        Interlocked.Exchange(ref slot.State, state + Pending);
        bool won = false;
        try
        {
            won = Prevails(key, hash, step) && Move(ref slot, state + Pending, Ready);
        }
        finally
        {
            if (!won)
                Release(ref slot);
        }

        if (!won)
            throw Foreign(key);

        return ref slot;
    }

    /// <summary>Removes an entry of the current thread, unless the map's disposal has taken it first.</summary>
    public bool TryRemove(ref OwnedSlot<TValue> slot, [MaybeNullWhen(false)] out TValue value) => TryTake(ref slot, Volatile.Read(in slot.State), out value);

    /// <summary>Removes the entries that no running code can reach, without disposing them, and tells whether that was all of them.</summary>
    public bool TryForgetAll(long thread)
    {
        foreach (ref var slot in _slots.AsSpan())
        {
            if (IsReady(ref slot, out _, out Thread? owner) && (slot.Owner == thread ? slot.Own.HasOpenReference : owner.IsAlive))
                return false;
        }

        foreach (ref var slot in _slots.AsSpan())
        {
            if (IsReady(ref slot, out long state, out Thread? owner) && (slot.Owner == thread || !owner.IsAlive))
                TryTake(ref slot, state, out _);
        }

        return true;
    }

    /// <summary>Takes every value for disposal. The slots stay Held for good, since their owners may still have references open.</summary>
    public List<TValue> Close()
    {
        _closed = true;
        List<TValue> values = [];
        foreach (ref var slot in _slots.AsSpan())
        {
            if (!IsReady(ref slot, out long state, out Thread? owner) || !Move(ref slot, state, Held))
                continue;

            values.Add(owner == Thread.CurrentThread || !owner.IsAlive ? slot.Own.Value : slot.Own.ReadAsOther());
            Volatile.Write(ref slot.Owner, 0);
            _permits.Return(slot.Stripe);
        }

        return values;
    }

    public List<TValue> List()
    {
        List<TValue> values = [];
        foreach (ref var slot in _slots.AsSpan())
        {
            if (!IsReady(ref slot, out long state, out _))
                continue;

            TValue value = slot.Own.ReadAsOther();
            Volatile.ReadBarrier();
            if (Volatile.Read(in slot.State) == state)
                values.Add(value);
        }

        return values;
    }

    private static InvalidOperationException Foreign(nuint key) => new($"The key {key} belongs to another thread.");

    private static bool Move(ref OwnedSlot<TValue> slot, long state, long phase) => Interlocked.CompareExchange(ref slot.State, (state & ~Phase) | phase, state) == state;

    private static bool IsReady(ref OwnedSlot<TValue> slot, out long state, [NotNullWhen(true)] out Thread? owner) =>
        Inspect(ref slot, out state, out _, out owner) && (state & Phase) == Ready;

    private static bool Holds(ref OwnedSlot<TValue> slot, nuint key, out long state, [NotNullWhen(true)] out Thread? owner) =>
        Inspect(ref slot, out state, out nuint held, out owner) && held == key;

    // Reads a Pending or Ready slot's key and thread as they were in one state.
    private static bool Inspect(ref OwnedSlot<TValue> slot, out long state, out nuint key, [NotNullWhen(true)] out Thread? owner)
    {
        do
        {
            state = Volatile.Read(in slot.State);
            (key, owner) = (slot.Key, slot.Thread);
            Volatile.ReadBarrier();
        }
        while (Volatile.Read(in slot.State) != state);
        return (state & Phase) >= Pending && owner is not null;
    }

    // In bounds: the length is a power of two.
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private ref OwnedSlot<TValue> At(uint index) => ref Unsafe.Add(ref MemoryMarshal.GetArrayDataReference(_slots), index & ((uint)_slots.Length - 1));

    [MethodImpl(MethodImplOptions.NoInlining)]
    private ref OwnedSlot<TValue> FindOwnFurther(nuint key, uint hash, long thread)
    {
        for (uint step = 1, reach = At(hash).Reach; step <= reach && thread != 0; step++)
        {
            if (At(hash + step).Owner == thread && At(hash + step).Key == key)
                return ref At(hash + step);
        }

        return ref Unsafe.NullRef<OwnedSlot<TValue>>();
    }

    private bool Prevails(nuint key, uint hash, uint mine)
    {
        for (uint step = 0, reach = Volatile.Read(in At(hash).Reach); key != 0 && step <= reach; step++)
        {
            ref var rival = ref At(hash + step);
            while (step != mine && Holds(ref rival, key, out long state, out Thread? owner))
            {
                if ((state & Phase) == Ready ? owner.IsAlive : step < mine)
                    return false;

                if ((state & Phase) == Ready)
                    Reclaim(ref rival, state);
                else
                    Move(ref rival, state, Held);
            }
        }

        return true;
    }

    private int TakePermit(nuint key, uint hash, long thread)
    {
        int stripe;
        while (!_permits.TryTake(thread, out stripe))
        {
            long before = _permits.Sum();
            if ((int)before == 0 && !ReclaimOne(key, hash) && _permits.Sum() == before)
            {
                ThrowIfForeign(key, hash);
                Throw.Full(capacity);
            }
        }

        return stripe;
    }

    // An exited thread's entry under the wanted key must go anyway, so it goes first.
    private bool ReclaimOne(nuint key, uint hash)
    {
        for (int pass = key == 0 ? 1 : 0; pass < 2; pass++)
        {
            for (uint step = 0; step <= (pass == 0 ? Volatile.Read(in At(hash).Reach) : (uint)_slots.Length - 1); step++)
            {
                ref var slot = ref At(hash + step);
                if (IsReady(ref slot, out long state, out Thread? owner) && (pass == 1 || slot.Key == key) && !owner.IsAlive && Reclaim(ref slot, state))
                    return true;
            }
        }

        return false;
    }

    private bool Reclaim(ref OwnedSlot<TValue> slot, long state)
    {
        if (!TryTake(ref slot, state, out TValue? value))
            return false;

        OwnedValue<TValue>.Dispose(value);
        return true;
    }

    private bool TryTake(ref OwnedSlot<TValue> slot, long state, [MaybeNullWhen(false)] out TValue value)
    {
        if ((state & Phase) != Ready || !Move(ref slot, state, Held))
        {
            value = default;
            return false;
        }

        value = slot.Own.Value;
        Release(ref slot);
        return true;
    }

    private void Release(ref OwnedSlot<TValue> slot)
    {
        int stripe = slot.Stripe;
        (slot.Owner, slot.Thread, slot.Own.Closes, slot.Own.Value) = (0, null, slot.Own.Opens, default!);
        slot.Own.Publish();
        Volatile.Write(ref slot.State, (Volatile.Read(in slot.State) | Phase) + 1);
        _permits.Return(stripe);
    }
}
