namespace Collections.Family;

internal enum Refusal
{
    None,
    Full,
    Foreign,
    Closed,
}

// An add needs a permit, which guarantees a free slot. It takes a free one, or evicts one exited thread's entry and inherits its
// permit. The evicted value goes to the caller, who disposes it once the add is over.
//
// Of threads racing to add one key, each goes Pending and then scans the key's run. It yields to a stored entry or an earlier Pending
// slot, and knocks a later Pending one back to Held, whose commit then fails. So one wins, and nobody waits. Going Pending is a full
// fence, so of two racers at least one sees the other's Reach, key and state.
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

    /// <summary>Adds a key that this thread does not own, or gives a null reference and the reason.</summary>
    public ref OwnedSlot<TValue> Add(nuint key, uint hash, long thread, TValue value, scoped ref Displaced<TValue> evicted, out Refusal refusal)
    {
        refusal = Reserve(key, hash, thread, ref evicted, out int stripe);
        if (refusal != Refusal.None)
            return ref Unsafe.NullRef<OwnedSlot<TValue>>();

        uint step = 0;
        long state;
        while (((state = Volatile.Read(in At(hash + step).State)) & Phase) != Free || !Move(ref At(hash + step), state, Held))
            step = (step + 1) & ((uint)_slots.Length - 2);

        ref var slot = ref At(hash + step);
        (slot.Key, slot.Thread, slot.Stripe) = (key, Thread.CurrentThread, stripe);
        slot.Own.Set(value);
        for (uint reach; (reach = Volatile.Read(in At(hash).Reach)) < step;)
            Interlocked.CompareExchange(ref At(hash).Reach, step, reach);

        slot.Owner = OwnedSlot<TValue>.OwnerOf(key, thread);
        Interlocked.Exchange(ref slot.State, state + Pending);

        // Closing hides entries, so after it a key may only seem to be free.
        if (Prevails(key, hash, step) && !IsClosed && Move(ref slot, state + Pending, Ready))
            return ref slot;

        _permits.Return(Vacate(ref slot));
        refusal = IsClosed ? Refusal.Closed : Refusal.Foreign;
        return ref Unsafe.NullRef<OwnedSlot<TValue>>();
    }

    /// <summary>Swaps the value of this thread's entry, unless the map's disposal has taken it first.</summary>
    public static bool TryReplace(ref OwnedSlot<TValue> slot, TValue value, ref Displaced<TValue> replaced)
    {
        long state = Volatile.Read(in slot.State);
        if ((state & Phase) != Ready || !Move(ref slot, state, Replacing))
            return false;

        TValue old = slot.Own.Value;
        slot.Own.Set(value);
        Interlocked.Exchange(ref slot.State, state);
        if (!OwnedValue<TValue>.AreOneResource(old, value))
            replaced = new(old);

        return true;
    }

    // An exited thread's entry under the wanted key must go anyway, so it goes before any permit is taken.
    private Refusal Reserve(nuint key, uint hash, long thread, ref Displaced<TValue> evicted, out int stripe)
    {
        for (stripe = 0; ;)
        {
            ref var victim = ref FindAnyones(key, hash, out long state, out Thread? owner);
            if (owner is { IsAlive: true })
                return Refusal.Foreign;

            if (owner is null)
            {
                if (_permits.TryTake(thread, out stripe))
                    return Refusal.None;

                victim = ref FindExited(out state);
            }

            if (Unsafe.IsNullRef(ref victim))
            {
                if (IsFull(thread))
                    return IsOwned(key, hash) ? Refusal.Foreign : Refusal.Full;
            }
            else if (TryTake(ref victim, state))
            {
                evicted = new(victim.Own.Value);
                stripe = Vacate(ref victim);
                return Refusal.None;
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
    private bool Prevails(nuint key, uint hash, uint mine)
    {
        for (uint step = 0, reach = Volatile.Read(in At(hash).Reach); key != 0 && step <= reach; step++)
        {
            ref var rival = ref At(hash + step);
            while (step != mine && Inspect(ref rival, out long state, out nuint held, out _) && held == key)
            {
                if ((state & Phase) != Pending || step < mine)
                    return false;

                Move(ref rival, state, Held);
            }
        }

        return true;
    }
}

/// <summary>A value that has left the map and is still to be disposed. The default is none: a default struct must not be disposed in its place.</summary>
internal readonly struct Displaced<TValue>(TValue value)
{
    private readonly bool _exists = true;

    public void Dispose()
    {
        if (_exists)
            OwnedValue<TValue>.Dispose(value);
    }
}
