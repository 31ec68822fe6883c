namespace Collections.Family;

/// <summary>An open reference to the current thread's value in an <see cref="AtomicTlsMap{TValue}"/>. Dispose it to close it.</summary>
/// <remarks>This type is not thread-safe: it belongs to the thread that opened it.</remarks>
/// <typeparam name="TValue">The value type.</typeparam>
/// <inheritdoc cref="AtomicTlsMap{TValue}" path="/example"/>
public ref struct TlsReference<TValue> : IDisposable
{
    private readonly long _ticket;
    private ref OwnedSlot<TValue> _slot;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    internal TlsReference(ref OwnedSlot<TValue> slot)
    {
        _slot = ref slot;
        _ticket = slot.References.Open();
    }

    /// <summary>The value, in place. Do not keep the reference after closing. O(1).</summary>
    /// <exception cref="ObjectDisposedException">This reference is closed, or its map is disposed.</exception>
    public readonly ref TValue Value
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get
        {
            // Disposal disowns a slot before it disposes the value.
            if (Unsafe.IsNullRef(ref _slot) || !_slot.References.IsOpen(_ticket) || Volatile.Read(in _slot.Owner) == 0)
                ThrowClosed();

            return ref _slot.Own.Value;
        }
    }

    /// <summary>Closes the reference and its copies, if it is open. O(1).</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Dispose()
    {
        if (!Unsafe.IsNullRef(ref _slot) && _slot.References.Close(_ticket))
            _slot.Own.Publish();

        _slot = ref Unsafe.NullRef<OwnedSlot<TValue>>();
    }

    [DoesNotReturn]
    private static void ThrowClosed() =>
        throw new ObjectDisposedException(nameof(TlsReference<>), "The reference is closed, or its map is disposed.");
}
