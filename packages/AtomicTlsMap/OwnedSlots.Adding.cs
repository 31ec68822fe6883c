namespace Collections.Family;

// An add needs a permit, which guarantees a free slot. It takes a free one, or evicts one exited thread's entry and inherits its
// permit. The evicted value goes to the caller, who disposes it once the add is over.
//
// Of threads racing to add one key, each goes Pending and then scans the key's run. It yields to a stored entry or an earlier Pending
// slot, and knocks a later Pending one back to Held, whose commit then fails. So one wins, and nobody waits. Going Pending is a full
// fence, so of two racers at least one sees the other's MaxProbe, key and state.
internal sealed partial class OwnedSlots<TValue>
{
    /// <summary>Whether there was a moment in the call when live threads held every permit. It evicts nothing.</summary>
    public bool IsFull(long thread)
    {
        while (!_permits.SeemsFree(thread))
        {
            long before = _permits.Sum();
            if ((int)before != 0 || !Unsafe.IsNullRef(ref FindExited(out _)))
                break;

            if (_permits.Sum() == before)
                return true;
        }

        return false;
    }

    /// <summary>Adds a key that this thread does not own, or returns a null reference and the reason.</summary>
    public ref OwnedSlot<TValue> Add(
        nuint key, uint hash, long thread, TValue value, scoped ref Displaced<TValue> evicted, out AddResult result)
    {
        result = Reserve(key, hash, thread, ref evicted, out int stripe);
        if (result != AddResult.Success)
            return ref Unsafe.NullRef<OwnedSlot<TValue>>();

        uint step = Claim(hash, out long state);
        ref var slot = ref At(hash + step);
        (slot.Key, slot.Thread, slot.Stripe) = (key, Thread.CurrentThread, stripe);
        slot.Own.Set(value);
        RaiseMaxProbe(ref At(hash), step);
        slot.Owner = OwnedSlot<TValue>.OwnerOf(key, thread);
        Interlocked.Exchange(ref slot.State, state + Pending);

        // Closing hides entries, so after it a key may only seem to be free.
        if (WinsRace(key, hash, step) && !IsClosed && TryTransition(ref slot, state + Pending, Ready))
            return ref slot;

        _permits.Return(Release(ref slot));
        result = IsClosed ? AddResult.Closed : AddResult.Foreign;
        return ref Unsafe.NullRef<OwnedSlot<TValue>>();
    }

    /// <summary>Swaps the value of this thread's entry, unless the map's disposal has taken it first.</summary>
    public static bool TryReplace(ref OwnedSlot<TValue> slot, TValue value, ref Displaced<TValue> replaced)
    {
        long state = Volatile.Read(in slot.State);
        if ((state & Phase) != Ready || !TryTransition(ref slot, state, Replacing))
            return false;

        TValue old = slot.Own.Value;
        slot.Own.Set(value);
        Interlocked.Exchange(ref slot.State, state);
        if (!OwnedValue<TValue>.AreOneResource(old, value))
            replaced = new(old);

        return true;
    }

    private static void RaiseMaxProbe(ref OwnedSlot<TValue> home, uint step)
    {
        for (uint seen; (seen = Volatile.Read(in home.MaxProbe)) < step;)
            Interlocked.CompareExchange(ref home.MaxProbe, step, seen);
    }

    // Makes a free slot Held, and returns its distance from the home slot. The caller's permit guarantees that there is one.
    private uint Claim(uint hash, out long freeState)
    {
        for (uint step = 0; ; step = (step + 1) & Mask)
        {
            ref var slot = ref At(hash + step);
            freeState = Volatile.Read(in slot.State);
            if ((freeState & Phase) == Free && TryTransition(ref slot, freeState, Held))
                return step;
        }
    }

    // An exited thread's entry under the wanted key must go anyway, so it goes before any permit is taken.
    private AddResult Reserve(nuint key, uint hash, long thread, ref Displaced<TValue> evicted, out int stripe)
    {
        for (stripe = 0; ;)
        {
            ref var victim = ref FindWithAnyOwner(key, hash, out long state, out Thread? owner);
            if (owner is { IsAlive: true })
                return AddResult.Foreign;

            if (owner is null)
            {
                if (_permits.TryTake(thread, out stripe))
                    return AddResult.Success;

                victim = ref FindExited(out state);
            }

            if (Unsafe.IsNullRef(ref victim))
            {
                if (IsFull(thread))
                    return IsOwned(key, hash) ? AddResult.Foreign : AddResult.Full;
            }
            else if (TryTake(ref victim, state))
            {
                evicted = new(victim.Own.Value, evicted: true);
                stripe = Release(ref victim);
                return AddResult.Success;
            }
        }
    }

    private ref OwnedSlot<TValue> FindExited(out long state)
    {
        foreach (ref var slot in _slots.AsSpan())
        {
            if (IsStored(ref slot, out state, out _, out Thread? owner) && !owner.IsAlive)
                return ref slot;
        }

        state = Free;
        return ref Unsafe.NullRef<OwnedSlot<TValue>>();
    }

    // A stored rival came after Reserve looked, so its thread was alive during this call.
    private bool WinsRace(nuint key, uint hash, uint mine)
    {
        for (uint step = 0, maxProbe = Volatile.Read(in At(hash).MaxProbe); key != 0 && step <= maxProbe; step++)
        {
            ref var rival = ref At(hash + step);
            while (step != mine && TryReadHeader(ref rival, out long state, out nuint held, out _) && held == key)
            {
                if ((state & Phase) != Pending || step < mine)
                    return false;

                TryTransition(ref rival, state, Held);
            }
        }

        return true;
    }
}
