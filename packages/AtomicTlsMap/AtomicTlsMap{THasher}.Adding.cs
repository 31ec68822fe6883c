namespace Collections.Family;

public partial class AtomicTlsMap<TValue, THasher>
{
    /// <summary>
    /// Opens a reference to this thread's value for a key, storing the factory's result if there is none. The factory may use
    /// the map; if it throws, nothing changes. A result that cannot be stored, because another thread has taken the key or the
    /// last slot meanwhile, is disposed. So is a value that the result displaces: an exited thread's, or one that the factory added
    /// under this key. If that value's <c>Dispose</c> throws, the exception comes out here, with the result stored and no reference
    /// open. Expected O(1), or O(Capacity) to reclaim an exited thread's slot.
    /// </summary>
    /// <param name="key">Any key but zero.</param>
    /// <param name="factory">Makes the value from the key.</param>
    /// <returns>An open reference, which the caller must dispose.</returns>
    /// <exception cref="ArgumentOutOfRangeException">The key is zero.</exception>
    /// <exception cref="InvalidOperationException">The key belongs to another thread, or the map is full.</exception>
    /// <exception cref="ObjectDisposedException">The map is disposed.</exception>
    [CLSCompliant(false)]
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public TlsReference<TValue> GetOrAdd(nuint key, Func<nuint, TValue> factory)
    {
        ArgumentNullException.ThrowIfNull(factory);
        uint hash = Hash(key);
        ref var slot = ref _slots.FirstCandidate(key, hash);
        return new(ref slot.Is(key, ThreadToken.CurrentOrZero) ? ref slot : ref FindOrAdd(key, hash, factory));
    }

    /// <inheritdoc cref="GetOrAdd(nuint, Func{nuint, TValue})"/>
    [CLSCompliant(false)]
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public TlsReference<TValue> GetOrAdd<TState>(nuint key, Func<nuint, TState, TValue> factory, TState state)
        where TState : allows ref struct
    {
        ArgumentNullException.ThrowIfNull(factory);
        uint hash = Hash(key);
        ref var slot = ref _slots.FirstCandidate(key, hash);
        return new(ref slot.Is(key, ThreadToken.CurrentOrZero) ? ref slot : ref FindOrAdd(key, hash, factory, state));
    }

    /// <summary>As <see cref="GetOrAdd(nuint, Func{nuint, TValue})"/>, for this thread's keyless value.</summary>
    /// <exception cref="InvalidOperationException">The map is full.</exception>
    /// <exception cref="ObjectDisposedException">The map is disposed.</exception>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public TlsReference<TValue> GetOrAdd(Func<TValue> factory)
    {
        ArgumentNullException.ThrowIfNull(factory);
        long thread = ThreadToken.CurrentOrZero;
        ref var slot = ref _slots.FirstCandidate(0, ThreadHash(thread));
        return new(ref slot.Is(0, thread) ? ref slot : ref FindOrAdd(factory));
    }

    /// <inheritdoc cref="GetOrAdd(Func{TValue})"/>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public TlsReference<TValue> GetOrAdd<TState>(Func<TState, TValue> factory, TState state)
    {
        ArgumentNullException.ThrowIfNull(factory);
        long thread = ThreadToken.CurrentOrZero;
        ref var slot = ref _slots.FirstCandidate(0, ThreadHash(thread));
        return new(ref slot.Is(0, thread) ? ref slot : ref FindOrAdd(factory, state));
    }

    /// <summary>
    /// As <see cref="GetOrAdd(nuint, Func{nuint, TValue})"/>, but returns false if the key is absent and the map is full.
    /// </summary>
    /// <exception cref="ArgumentOutOfRangeException">The key is zero.</exception>
    /// <exception cref="InvalidOperationException">The key belongs to another thread.</exception>
    /// <exception cref="ObjectDisposedException">The map is disposed.</exception>
    [CLSCompliant(false)]
    public bool TryGetOrAdd(nuint key, Func<nuint, TValue> factory, out TlsReference<TValue> reference)
    {
        ArgumentNullException.ThrowIfNull(factory);
        return TryGetOrAdd(key, static (k, create) => create(k), factory, out reference);
    }

    /// <inheritdoc cref="TryGetOrAdd(nuint, Func{nuint, TValue}, out TlsReference{TValue})"/>
    [CLSCompliant(false)]
    public bool TryGetOrAdd<TState>(nuint key, Func<nuint, TState, TValue> factory, scoped TState state, out TlsReference<TValue> reference)
        where TState : allows ref struct
    {
        ArgumentNullException.ThrowIfNull(factory);
        return TryGetOrAdd(key, Hash(key), factory, state, out reference);
    }

    /// <summary>
    /// As <see cref="GetOrAdd(Func{TValue})"/>, but returns false if this thread has no keyless value and the map is full.
    /// </summary>
    /// <exception cref="ObjectDisposedException">The map is disposed.</exception>
    public bool TryGetOrAdd(Func<TValue> factory, out TlsReference<TValue> reference)
    {
        ArgumentNullException.ThrowIfNull(factory);
        return TryGetOrAdd(static create => create(), factory, out reference);
    }

    /// <inheritdoc cref="TryGetOrAdd(Func{TValue}, out TlsReference{TValue})"/>
    public bool TryGetOrAdd<TState>(Func<TState, TValue> factory, TState state, out TlsReference<TValue> reference)
    {
        ArgumentNullException.ThrowIfNull(factory);
        uint hash = ThreadHash(ThreadToken.Current);
        return TryGetOrAdd(0, hash, static (_, call) => call.factory(call.state), (factory, state), out reference);
    }

    /// <summary>
    /// Adds a value, or returns false if this thread has the key or the map is full. A value that is refused stays the caller's, and
    /// is not disposed. An exited thread's value is displaced as in <see cref="GetOrAdd(nuint, Func{nuint, TValue})"/>, at the same cost.
    /// </summary>
    /// <exception cref="ArgumentOutOfRangeException">The key is zero.</exception>
    /// <exception cref="InvalidOperationException">The key belongs to another thread.</exception>
    /// <exception cref="ObjectDisposedException">The map is disposed.</exception>
    [CLSCompliant(false)]
    public bool TryAdd(nuint key, TValue value) => TryAdd(key, Hash(key), value);

    /// <summary>As <see cref="TryAdd(nuint, TValue)"/>, for this thread's keyless value.</summary>
    /// <exception cref="ObjectDisposedException">The map is disposed.</exception>
    public bool TryAdd(TValue value) => TryAdd(0, ThreadHash(ThreadToken.Current), value);

    private bool TryAdd(nuint key, uint hash, TValue value) =>
        !Owns(key, hash) && !Unsafe.IsNullRef(ref Store(key, hash, ThreadToken.Current, value, ifNotStored: default));

    private bool TryGetOrAdd<TState>(
        nuint key, uint hash, Func<nuint, TState, TValue> factory, scoped TState state, out TlsReference<TValue> reference)
        where TState : allows ref struct
    {
        ref var slot = ref FindOrAddIfRoom(key, hash, factory, state);
        reference = Unsafe.IsNullRef(ref slot) ? default : new(ref slot);
        return !Unsafe.IsNullRef(ref slot);
    }

    // Each form of GetOrAdd makes one call when its first probe misses. More code in its caller's loop slows the rows
    // "get through a reference" and "add one to the current thread's value" by a tenth.
    [MethodImpl(MethodImplOptions.NoInlining)]
    private ref OwnedSlot<TValue> FindOrAdd(Func<TValue> factory) =>
        ref FindOrAdd(0, ThreadHash(ThreadToken.Current), static (_, create) => create(), factory);

    [MethodImpl(MethodImplOptions.NoInlining)]
    private ref OwnedSlot<TValue> FindOrAdd<TState>(Func<TState, TValue> factory, TState state) =>
        ref FindOrAdd(0, ThreadHash(ThreadToken.Current), static (_, call) => call.factory(call.state), (factory, state));

    [MethodImpl(MethodImplOptions.NoInlining)]
    private ref OwnedSlot<TValue> FindOrAdd(nuint key, uint hash, Func<nuint, TValue> factory) =>
        ref FindOrAdd(key, hash, static (k, create) => create(k), factory);

    [MethodImpl(MethodImplOptions.NoInlining)]
    private ref OwnedSlot<TValue> FindOrAdd<TState>(nuint key, uint hash, Func<nuint, TState, TValue> factory, scoped TState state)
        where TState : allows ref struct
    {
        ref var slot = ref FindOrAddIfRoom(key, hash, factory, state);
        if (Unsafe.IsNullRef(ref slot))
            Throw.Full(Capacity);

        return ref slot;
    }

    // Returns a null reference if the map is full.
    private ref OwnedSlot<TValue> FindOrAddIfRoom<TState>(nuint key, uint hash, Func<nuint, TState, TValue> factory, scoped TState state)
        where TState : allows ref struct
    {
        long thread = ThreadToken.Current;
        ref var slot = ref _slots.FindOwn(key, hash, thread);
        if (!Unsafe.IsNullRef(ref slot))
            return ref slot;

        // No factory runs for an add that is sure to fail.
        bool isFull = _slots.IsFull(thread);
        ThrowIfForeign(key, hash);
        if (isFull)
            return ref Unsafe.NullRef<OwnedSlot<TValue>>();

        TValue value = factory(key, state);
        return ref Store(key, hash, thread, value, ifNotStored: new(value));
    }

    // Returns a null reference if the map is full. User code runs only once the table is settled.
    private ref OwnedSlot<TValue> Store(nuint key, uint hash, long thread, TValue value, Displaced<TValue> ifNotStored)
    {
        var slots = _slots;
        Displaced<TValue> displaced = default, unstored = default;
        var result = AddResult.Success;

        // The factory may have added this key.
        ref var slot = ref slots.FindOwn(key, hash, thread);
        if (Unsafe.IsNullRef(ref slot))
            slot = ref slots.Add(key, hash, thread, value, ref displaced, out result);
        else if (!OwnedSlots<TValue>.TryReplace(ref slot, value, ref displaced))
            result = AddResult.Closed;

        // The sweep of a racing Dispose may have passed this slot already, and then its value is ours to dispose.
        if (result != AddResult.Success)
            unstored = ifNotStored;
        else if (slots.IsClosed && OwnedSlots<TValue>.TryClose(ref slot, out _))
            unstored = new(value);

        if (displaced.Exists || unstored.Exists)
            Discard(ref slot, displaced, unstored);

        if (result != AddResult.Success && UnlessDisposed(result) == AddResult.Foreign)
            throw Foreign(key);

        return ref slot;
    }

    // The open reference keeps user code from removing the new entry, whose slot the caller is about to use.
    private void Discard(ref OwnedSlot<TValue> added, Displaced<TValue> displaced, Displaced<TValue> unstored)
    {
        using TlsReference<TValue> pin = Unsafe.IsNullRef(ref added) ? default : new(ref added);
        try
        {
            displaced.Dispose(_onEvicted);
        }
        finally
        {
            unstored.Dispose();
        }
    }
}
