using System.Text.Json.Serialization;

namespace Collections.Family;

// The protocol is in OwnedSlots. Dispose swaps the table for an empty, closed one and then sweeps the old. A call that is still on
// the old table may miss what the sweep has taken, so every answer but a hit is followed by a check that the map is live.

/// <summary>An <see cref="AtomicTlsMap{TValue}"/> with a hasher of your choice.</summary>
/// <remarks>This type is thread-safe.</remarks>
/// <typeparam name="TValue">The value type.</typeparam>
/// <typeparam name="THasher">The hasher.</typeparam>
/// <example><code><![CDATA[
/// using var map = new AtomicTlsMap<string, FxHasher<nuint>>(capacity: 64);
/// using var name = map.GetOrAdd(7, key => $"worker {key}");
/// Console.WriteLine(name.Value); // worker 7
/// ]]></code></example>
[DebuggerDisplay("Count = {Count}")]
[DebuggerTypeProxy(typeof(AtomicTlsMapDebugView<,>))]
public partial class AtomicTlsMap<TValue, THasher> : IDisposable, IJsonOnDeserializing
    where THasher : struct, IHasher<nuint>
{
    private const int MaxCapacity = 1 << 20;

    private static readonly OwnedSlots<TValue> Disposed = OwnedSlots<TValue>.CreateClosed();

    private readonly ulong _seed = Seeds.Next();
    private readonly Action<TValue>? _onEvicted;
    private volatile OwnedSlots<TValue> _slots;

    /// <summary>Creates an empty map for exactly <paramref name="capacity"/> entries. O(capacity).</summary>
    /// <exception cref="ArgumentOutOfRangeException"><paramref name="capacity"/> is negative or past the limit of 2^20.</exception>
    [JsonConstructor]
    public AtomicTlsMap(int capacity)
    {
        Throw.IfBadCapacity(capacity, MaxCapacity);
        (Capacity, _slots) = (capacity, new(capacity));
    }

    /// <summary>Creates an empty map that reports the values which it evicts, so that a total survives its threads. O(capacity).</summary>
    /// <param name="capacity">The most entries that the map can hold.</param>
    /// <param name="onEvicted">
    /// Called once with each exited thread's value whose slot or key an add reclaims, before that value is disposed. It runs on the
    /// adding thread, so it must be thread-safe. The add has taken effect by then, and stands whatever the callback does: an exception
    /// comes out of the add, and the callback may use the map but cannot remove the new entry, to which a reference is open.
    /// </param>
    /// <exception cref="ArgumentOutOfRangeException"><paramref name="capacity"/> is negative or past the limit of 2^20.</exception>
    /// <exception cref="ArgumentNullException"><paramref name="onEvicted"/> is null.</exception>
    public AtomicTlsMap(int capacity, Action<TValue> onEvicted)
        : this(capacity)
    {
        ArgumentNullException.ThrowIfNull(onEvicted);
        _onEvicted = onEvicted;
    }

    /// <summary>The most entries that the map can hold. O(1).</summary>
    public int Capacity { get; }

    /// <summary>The number of entries of all threads, with those being added and those of exited threads. O(1).</summary>
    public int Count => _slots.Count;

    /// <summary>Whether there are no entries. O(1).</summary>
    public bool IsEmpty => Count == 0;

    /// <summary>
    /// Whether an add would find no room. The entries of exited threads count as room, so this can be false when
    /// <see cref="Count"/> is at the capacity. O(1) below it, and O(Capacity) at it.
    /// </summary>
    /// <exception cref="ObjectDisposedException">The map is disposed.</exception>
    public bool IsFull => UnlessDisposed(_slots.IsFull(ThreadToken.CurrentOrZero));

    /// <summary>
    /// A copy of the values of all threads, with exited ones until their slots are reclaimed. A struct other than a primitive
    /// shows as it was when a reference to it was last closed, and so is never torn. O(Capacity).
    /// </summary>
    /// <exception cref="ObjectDisposedException">The map is disposed.</exception>
    public IReadOnlyList<TValue> Values => UnlessDisposed(Entries.Select(entry => entry.Value).ToList());

    internal IEnumerable<(nuint Key, Thread Owner, TValue Value)> Entries => _slots.Entries();

    /// <summary>Whether this thread has a value for the key. Expected O(1).</summary>
    /// <exception cref="ArgumentOutOfRangeException">The key is zero.</exception>
    /// <exception cref="ObjectDisposedException">The map is disposed.</exception>
    [CLSCompliant(false)]
    public bool ContainsKey(nuint key) => Owns(key, Hash(key));

    /// <summary>Whether this thread has a keyless value. Expected O(1).</summary>
    /// <exception cref="ObjectDisposedException">The map is disposed.</exception>
    public bool ContainsCurrentThread() => Owns(0, ThreadHash(ThreadToken.CurrentOrZero));

    /// <summary>
    /// Copies this thread's value for a key, or returns false. It opens no reference, and so is the quickest read. Expected O(1).
    /// </summary>
    /// <exception cref="ArgumentOutOfRangeException">The key is zero.</exception>
    /// <exception cref="InvalidOperationException">The key belongs to another thread.</exception>
    /// <exception cref="ObjectDisposedException">The map is disposed.</exception>
    [CLSCompliant(false)]
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool TryGetValue(nuint key, [MaybeNullWhen(false)] out TValue value) =>
        TryRead(key, Hash(key), ThreadToken.CurrentOrZero, out value);

    /// <summary>Copies this thread's keyless value, or returns false. Expected O(1).</summary>
    /// <exception cref="ObjectDisposedException">The map is disposed.</exception>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool TryGetValue([MaybeNullWhen(false)] out TValue value)
    {
        long thread = ThreadToken.CurrentOrZero;
        return TryRead(0, ThreadHash(thread), thread, out value);
    }

    /// <summary>Opens a reference to this thread's value for a key, or returns false. Expected O(1).</summary>
    /// <exception cref="ArgumentOutOfRangeException">The key is zero.</exception>
    /// <exception cref="InvalidOperationException">The key belongs to another thread.</exception>
    /// <exception cref="ObjectDisposedException">The map is disposed.</exception>
    [CLSCompliant(false)]
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool TryGet(nuint key, out TlsReference<TValue> reference) => TryOpen(key, Hash(key), out reference);

    /// <summary>Opens a reference to this thread's keyless value, or returns false. Expected O(1).</summary>
    /// <exception cref="ObjectDisposedException">The map is disposed.</exception>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool TryGet(out TlsReference<TValue> reference) => TryOpen(0, ThreadHash(ThreadToken.CurrentOrZero), out reference);

    /// <summary>Removes this thread's value for a key, without disposing it, or returns false. Expected O(1).</summary>
    /// <inheritdoc cref="Remove(nuint, out TValue)" path="/exception"/>
    [CLSCompliant(false)]
    public bool Remove(nuint key) => Remove(key, out _);

    /// <summary>Removes this thread's keyless value, without disposing it, or returns false. Expected O(1).</summary>
    /// <inheritdoc cref="Remove(out TValue)" path="/exception"/>
    public bool Remove() => Remove(out _);

    /// <summary>Removes and returns this thread's value for a key, without disposing it, or returns false. Expected O(1).</summary>
    /// <exception cref="ArgumentOutOfRangeException">The key is zero.</exception>
    /// <exception cref="InvalidOperationException">The key belongs to another thread, or a reference to its value is open.</exception>
    /// <exception cref="ObjectDisposedException">The map is disposed.</exception>
    [CLSCompliant(false)]
    public bool Remove(nuint key, [MaybeNullWhen(false)] out TValue value) => Remove(key, Hash(key), out value);

    /// <summary>Removes and returns this thread's keyless value, without disposing it, or returns false. Expected O(1).</summary>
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
        var slots = UnlessDisposed(_slots);
        if (!slots.TryForgetAll())
            Interlocked.CompareExchange(ref _slots, new(Capacity), slots);
    }

    /// <summary>
    /// Disposes the values of all threads that are <see cref="IDisposable"/>, each once, and closes the map. O(Capacity).
    /// </summary>
    /// <exception cref="AggregateException">Some values threw. The others were still disposed.</exception>
    public void Dispose()
    {
        GC.SuppressFinalize(this);
        List<Exception> errors = [];
        foreach (TValue value in Interlocked.Exchange(ref _slots, Disposed).Close())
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

    // Without this the serializer would call the constructor, skip Values, and give an empty map.
#pragma warning disable CA1033
    void IJsonOnDeserializing.OnDeserializing() =>
        throw new NotSupportedException(
            "An AtomicTlsMap cannot be read from JSON: its entries belong to the threads that added them. Serialize its Values instead.");
#pragma warning restore CA1033

    /// <summary>This thread's keyless entry, or a null reference.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    internal ref OwnedSlot<TValue> FindKeyless()
    {
        long thread = ThreadToken.CurrentOrZero;
        return ref _slots.FindOwn(0, ThreadHash(thread), thread);
    }

    private static InvalidOperationException Foreign(nuint key) => new($"The key {key} belongs to another thread.");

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

    // The answer is worked out first, so it stands only if the map was live after that.
    private T UnlessDisposed<T>(T answer)
    {
        Fence.AfterReads();
        ObjectDisposedException.ThrowIf(_slots.IsClosed, this);
        return answer;
    }

    private bool Owns(nuint key, uint hash) => UnlessDisposed(!Unsafe.IsNullRef(ref _slots.FindOwn(key, hash, ThreadToken.CurrentOrZero)));

    // What follows every miss.
    [MethodImpl(MethodImplOptions.NoInlining)]
    private void ThrowIfForeign(nuint key, uint hash)
    {
        if (UnlessDisposed(_slots.IsOwned(key, hash)))
            throw Foreign(key);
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

        ThrowIfForeign(key, hash);
        reference = default;
        return false;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private bool TryRead(nuint key, uint hash, long thread, [MaybeNullWhen(false)] out TValue value)
    {
        ref var slot = ref _slots.FindOwn(key, hash, thread);
        if (!Unsafe.IsNullRef(ref slot))
        {
            value = slot.Own.Value;
            return true;
        }

        ThrowIfForeign(key, hash);
        value = default;
        return false;
    }

    private bool Remove(nuint key, uint hash, [MaybeNullWhen(false)] out TValue value)
    {
        var slots = _slots;
        ref var slot = ref slots.FindOwn(key, hash, ThreadToken.CurrentOrZero);
        if (!Unsafe.IsNullRef(ref slot))
        {
            if (slot.References.Any)
                throw new InvalidOperationException($"A reference to the value{(key == 0 ? "" : $" of key {key}")} is still open.");

            if (slots.TryRemove(ref slot, out value))
                return true;
        }

        ThrowIfForeign(key, hash);
        value = default;
        return false;
    }
}
