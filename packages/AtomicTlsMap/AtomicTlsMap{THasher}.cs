namespace Collections.Family;

// The protocol is in OwnedSlots. Here, Dispose sets _disposed and then sweeps the slots, while an add commits and then reads
// _disposed. Both first steps are full fences, so on Arm64 too one of them sees the other, and no value escapes disposal.

/// <summary>An <see cref="AtomicTlsMap{TValue}"/> with a hasher of your choice.</summary>
/// <typeparam name="TValue">The value type.</typeparam>
/// <typeparam name="THasher">The hasher.</typeparam>
[DebuggerDisplay("Count = {Count}")]
public class AtomicTlsMap<TValue, THasher> : IDisposable
    where THasher : struct, IHasher<nuint>
{
    private const int MaxCapacity = 1 << 20;

    private readonly ulong _seed = TableHash.NewSeed();
    private volatile OwnedSlots<TValue> _slots;
    private int _disposed;

    /// <summary>Creates an empty map for exactly <paramref name="capacity"/> entries. O(capacity).</summary>
    /// <exception cref="ArgumentOutOfRangeException"><paramref name="capacity"/> is negative or past the limit of 2^20.</exception>
    public AtomicTlsMap(int capacity)
    {
        Throw.IfBadCapacity(capacity, MaxCapacity);
        _slots = new(capacity);
    }

    /// <summary>The most entries that the map can hold. O(1).</summary>
    public int Capacity => _slots.Capacity;

    /// <summary>The number of entries of all threads, with those being added and those of exited threads. O(1).</summary>
    public int Count => _slots.Count;

    /// <summary>Whether there are no entries. O(1).</summary>
    public bool IsEmpty => Count == 0;

    /// <summary>
    /// A copy of the values of all threads, with exited ones until their slots are reclaimed. A struct other than a primitive
    /// shows as it was when a reference to it was last closed, and so is never torn. O(Capacity).
    /// </summary>
    /// <exception cref="ObjectDisposedException">The map is disposed.</exception>
    public IReadOnlyList<TValue> Values => Live().List();

    /// <summary>Whether this thread has a value for the key. Expected O(1).</summary>
    /// <exception cref="ArgumentOutOfRangeException">The key is zero.</exception>
    /// <exception cref="ObjectDisposedException">The map is disposed.</exception>
    public bool ContainsKey(nuint key) => !Unsafe.IsNullRef(ref Live().FindOwn(key, Hash(key), ThreadToken.CurrentOrZero));

    /// <summary>Whether this thread has a keyless value. Expected O(1).</summary>
    /// <exception cref="ObjectDisposedException">The map is disposed.</exception>
    public bool ContainsCurrentThread() => !Unsafe.IsNullRef(ref Live().FindOwn(0, ThreadHash(ThreadToken.CurrentOrZero), ThreadToken.CurrentOrZero));

    /// <summary>Copies this thread's value for a key, or gives false. It opens no reference, and so is the quickest read. Expected O(1).</summary>
    /// <exception cref="ArgumentOutOfRangeException">The key is zero.</exception>
    /// <exception cref="InvalidOperationException">The key belongs to another thread.</exception>
    /// <exception cref="ObjectDisposedException">The map is disposed.</exception>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool TryGetValue(nuint key, [MaybeNullWhen(false)] out TValue value) => TryRead(ThreadToken.CurrentOrZero, key, Hash(key), out value);

    /// <summary>Copies this thread's keyless value, or gives false. Expected O(1).</summary>
    /// <exception cref="ObjectDisposedException">The map is disposed.</exception>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool TryGetValue([MaybeNullWhen(false)] out TValue value)
    {
        long thread = ThreadToken.CurrentOrZero;
        return TryRead(thread, 0, ThreadHash(thread), out value);
    }

    /// <summary>Opens a reference to this thread's value for a key, or gives false. Expected O(1).</summary>
    /// <exception cref="ArgumentOutOfRangeException">The key is zero.</exception>
    /// <exception cref="InvalidOperationException">The key belongs to another thread.</exception>
    /// <exception cref="ObjectDisposedException">The map is disposed.</exception>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool TryGet(nuint key, out TlsReference<TValue> reference) => TryOpen(key, Hash(key), out reference);

    /// <summary>Opens a reference to this thread's keyless value, or gives false. Expected O(1).</summary>
    /// <exception cref="ObjectDisposedException">The map is disposed.</exception>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool TryGet(out TlsReference<TValue> reference) => TryOpen(0, ThreadHash(ThreadToken.CurrentOrZero), out reference);

    /// <summary>
    /// Opens a reference to this thread's value for a key, storing the factory's result if there is none. The factory may use
    /// the map; if it throws, nothing is stored. A result that cannot be stored, because another thread has taken the key or the
    /// last slot meanwhile, is disposed. Expected O(1), or O(Capacity) to reclaim an exited thread's slot.
    /// </summary>
    /// <exception cref="ArgumentOutOfRangeException">The key is zero.</exception>
    /// <exception cref="InvalidOperationException">The key belongs to another thread, or the map is full.</exception>
    /// <exception cref="ObjectDisposedException">The map is disposed.</exception>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public TlsReference<TValue> GetOrAdd(nuint key, Func<nuint, TValue> factory)
    {
        ArgumentNullException.ThrowIfNull(factory);
        ref var slot = ref _slots.FindOwn(key, Hash(key), ThreadToken.CurrentOrZero);
        return new(ref Unsafe.IsNullRef(ref slot) ? ref Add(key, static (k, create) => create(k), factory) : ref slot);
    }

    /// <inheritdoc cref="GetOrAdd(nuint, Func{nuint, TValue})"/>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public TlsReference<TValue> GetOrAdd<TState>(nuint key, Func<nuint, TState, TValue> factory, TState state)
        where TState : allows ref struct
    {
        ArgumentNullException.ThrowIfNull(factory);
        ref var slot = ref _slots.FindOwn(key, Hash(key), ThreadToken.CurrentOrZero);
        return new(ref Unsafe.IsNullRef(ref slot) ? ref Add(key, factory, state) : ref slot);
    }

    /// <summary>As <see cref="GetOrAdd(nuint, Func{nuint, TValue})"/>, for this thread's keyless value.</summary>
    /// <exception cref="InvalidOperationException">The map is full.</exception>
    /// <exception cref="ObjectDisposedException">The map is disposed.</exception>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public TlsReference<TValue> GetOrAdd(Func<TValue> factory)
    {
        ArgumentNullException.ThrowIfNull(factory);
        long thread = ThreadToken.CurrentOrZero;
        ref var slot = ref _slots.FindOwn(0, ThreadHash(thread), thread);
        return new(ref Unsafe.IsNullRef(ref slot) ? ref Add(0, static (_, create) => create(), factory) : ref slot);
    }

    /// <inheritdoc cref="GetOrAdd(Func{TValue})"/>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public TlsReference<TValue> GetOrAdd<TState>(Func<TState, TValue> factory, TState state)
    {
        ArgumentNullException.ThrowIfNull(factory);
        long thread = ThreadToken.CurrentOrZero;
        ref var slot = ref _slots.FindOwn(0, ThreadHash(thread), thread);
        return new(ref Unsafe.IsNullRef(ref slot) ? ref Add(0, static (_, call) => call.factory(call.state), (factory, state)) : ref slot);
    }

    /// <summary>Removes and gives this thread's value for a key, without disposing it, or gives false. Expected O(1).</summary>
    /// <exception cref="ArgumentOutOfRangeException">The key is zero.</exception>
    /// <exception cref="InvalidOperationException">The key belongs to another thread, or a reference to its value is open.</exception>
    /// <exception cref="ObjectDisposedException">The map is disposed.</exception>
    public bool Remove(nuint key, [MaybeNullWhen(false)] out TValue value) => Remove(key, Hash(key), out value);

    /// <summary>Removes and gives this thread's keyless value, without disposing it, or gives false. Expected O(1).</summary>
    /// <exception cref="InvalidOperationException">A reference to the value is open.</exception>
    /// <exception cref="ObjectDisposedException">The map is disposed.</exception>
    public bool Remove([MaybeNullWhen(false)] out TValue value) => Remove(0, ThreadHash(ThreadToken.CurrentOrZero), out value);

    /// <summary>
    /// Empties the map without disposing its values. If another live thread has an entry, or this one has a reference open, the
    /// map takes a new table so that those references stay safe; it is the one call that may allocate. O(Capacity).
    /// </summary>
    /// <exception cref="ObjectDisposedException">The map is disposed.</exception>
    public void ForgetAll()
    {
        if (!Live().TryForgetAll(ThreadToken.Current))
            _slots = new(Capacity);
    }

    /// <summary>Disposes the values of all threads that are <see cref="IDisposable"/>, each once, and closes the map. O(Capacity).</summary>
    /// <exception cref="AggregateException">Some values threw. The others were still disposed.</exception>
    public void Dispose()
    {
        GC.SuppressFinalize(this);
        Interlocked.Exchange(ref _disposed, 1);
        DisposeValues(_slots);
    }

    private static void DisposeValues(OwnedSlots<TValue> slots)
    {
        List<Exception> errors = [];
        foreach (TValue value in slots.Close())
        {
            try
            {
                OwnedValue<TValue>.Dispose(value);
            }
            catch (Exception error)
            {
                errors.Add(error);
            }
        }

        if (errors.Count != 0)
            throw new AggregateException(errors);
    }

    // Tokens are consecutive, so threads take separate slots.
    private static uint ThreadHash(long thread) => (uint)thread;

    [DoesNotReturn]
    private static void ThrowZero(string name) => throw new ArgumentOutOfRangeException(name, "A key must not be zero.");

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private uint Hash(nuint key)
    {
        if (key == 0)
            ThrowZero(nameof(key));

        return TableHash.Of<nuint, THasher>(key, _seed);
    }

    private OwnedSlots<TValue> Live()
    {
        ObjectDisposedException.ThrowIf(Volatile.Read(in _disposed) != 0, this);
        return _slots;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private bool TryOpen(nuint key, uint hash, out TlsReference<TValue> reference)
    {
        ref var slot = ref _slots.FindOwn(key, hash, ThreadToken.CurrentOrZero);
        if (!Unsafe.IsNullRef(ref slot))
        {
            reference = new(ref slot);
            return true;
        }

        Live().ThrowIfForeign(key, hash);
        reference = default;
        return false;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private bool TryRead(long thread, nuint key, uint hash, [MaybeNullWhen(false)] out TValue value)
    {
        ref var slot = ref _slots.Likeliest(key, hash);
        if (slot.Owner != thread || slot.Key != key || thread == 0)
            return Slot.Read(ref ValueAnywhere(thread, key, hash), out value);

        value = slot.Own.Value;
        return true;
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    private ref TValue ValueAnywhere(long thread, nuint key, uint hash)
    {
        ref var slot = ref _slots.FindOwn(key, hash, thread);
        if (!Unsafe.IsNullRef(ref slot))
            return ref slot.Own.Value;

        Live().ThrowIfForeign(key, hash);
        return ref Unsafe.NullRef<TValue>();
    }

    private bool Remove(nuint key, uint hash, [MaybeNullWhen(false)] out TValue value)
    {
        var slots = Live();
        ref var slot = ref slots.FindOwn(key, hash, ThreadToken.CurrentOrZero);
        if (Unsafe.IsNullRef(ref slot))
        {
            slots.ThrowIfForeign(key, hash);
            value = default;
            return false;
        }

        return !slot.Own.HasOpenReference ? slots.TryRemove(ref slot, out value) : throw new InvalidOperationException($"A reference to the value{(key == 0 ? "" : $" of key {key}")} is still open.");
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    private ref OwnedSlot<TValue> Add<TState>(nuint key, Func<nuint, TState, TValue> factory, TState state)
        where TState : allows ref struct
    {
        long thread = ThreadToken.Current;
        uint hash = key == 0 ? ThreadHash(thread) : Hash(key);
        Live().ThrowIfForeign(key, hash);
        _slots.ThrowIfFull(key, hash, thread);
        TValue value = factory(key, state);

        var slots = _slots;
        ref var slot = ref slots.FindOwn(key, hash, thread);
        bool stored = false;
        try
        {
            // The factory may have added this key itself.
            Live();
            if (Unsafe.IsNullRef(ref slot))
                slot = ref slots.Add(key, hash, thread, value);
            else
                slot.Own.Value = value;

            stored = true;
        }
        finally
        {
            if (!stored)
                OwnedValue<TValue>.Dispose(value);
        }

        if (Volatile.Read(in _disposed) != 0)
            DisposeValues(slots);

        Live();
        return ref slot;
    }
}
