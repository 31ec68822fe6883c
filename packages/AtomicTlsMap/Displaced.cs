namespace Collections.Family;

/// <summary>
/// A value that has left the map and is still to be disposed. The default is none: a default struct must not be disposed in its place.
/// </summary>
internal readonly struct Displaced<TValue>(TValue value, bool evicted = false)
{
    public bool Exists { get; } = true;

    public void Dispose(Action<TValue>? onEvicted = null)
    {
        if (!Exists)
            return;

        try
        {
            if (evicted)
                onEvicted?.Invoke(value);
        }
        finally
        {
            OwnedValue<TValue>.Dispose(value);
        }
    }
}
