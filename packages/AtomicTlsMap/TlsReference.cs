namespace Collections.Family;

/// <summary>An open reference to the current thread's value in an <see cref="AtomicTlsMap{TValue}"/>. Dispose it to close it.</summary>
/// <typeparam name="TValue">The value type.</typeparam>
public ref struct TlsReference<TValue> : IDisposable
{
    private readonly long _state;
    private ref OwnedSlot<TValue> _slot;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    internal TlsReference(ref OwnedSlot<TValue> slot)
    {
        _slot = ref slot;
        _state = slot.State;
        slot.Own.Opens++;
    }

    /// <summary>The value, in place. Do not keep the reference after closing. O(1).</summary>
    /// <exception cref="ObjectDisposedException">This reference is closed, or its map is disposed.</exception>
    public readonly ref TValue Value
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get
        {
            if (!IsOpen)
                ThrowClosed();

            return ref _slot.Own.Value;
        }
    }

    // The state tells a copy of a closed reference from a later use of the slot.
    private readonly bool IsOpen
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get => !Unsafe.IsNullRef(ref _slot) && _slot.State == _state;
    }

    /// <summary>Closes the reference, if it is open. O(1).</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Dispose()
    {
        if (IsOpen && _slot.Own.HasOpenReference)
        {
            _slot.Own.Closes++;
            _slot.Own.Publish();
        }

        _slot = ref Unsafe.NullRef<OwnedSlot<TValue>>();
    }

    [DoesNotReturn]
    private static void ThrowClosed() => throw new ObjectDisposedException(nameof(TlsReference<>), "The reference is closed, or its map is disposed.");
}
