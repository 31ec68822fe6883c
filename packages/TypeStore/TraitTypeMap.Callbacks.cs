namespace Collections.Family;

public sealed partial class TraitTypeMap<TKey>
{
    /// <summary>Reads a value by its concrete type, while no writer can change it. One lookup.</summary>
    /// <exception cref="KeyNotFoundException">The key is absent.</exception>
    /// <exception cref="InvalidCastException">The value was set with another type.</exception>
    public void With<TConcrete>(TKey key, Action<TConcrete> read)
    {
        lock (_lock)
            Check<TConcrete>(key, TryWith(key, read));
    }

    /// <inheritdoc cref="With{TConcrete}(TKey, Action{TConcrete})"/>
    public TResult With<TConcrete, TResult>(TKey key, Func<TConcrete, TResult> read)
    {
        lock (_lock)
            return TryWith(key, read, out TResult? result) ? result : throw Mismatch<TConcrete>(key);
    }

    /// <summary>Reads a value by its concrete type, or returns false if the key is absent or the type is another. One lookup.</summary>
    public bool TryWith<TConcrete>(TKey key, Action<TConcrete> read)
    {
        ArgumentNullException.ThrowIfNull(read);
        lock (_lock)
            return Find<TConcrete>(key) is { } cell && Callbacks.Run(cell.Value, read);
    }

    /// <inheritdoc cref="TryWith{TConcrete}(TKey, Action{TConcrete})"/>
    public bool TryWith<TConcrete, TResult>(TKey key, Func<TConcrete, TResult> read, [MaybeNullWhen(false)] out TResult result)
    {
        ArgumentNullException.ThrowIfNull(read);
        lock (_lock)
        {
            var cell = Find<TConcrete>(key);
            result = cell is null ? default : read(cell.Value);
            return cell is not null;
        }
    }

    /// <summary>
    /// Reads a value by its interface, while no writer can change it. One lookup; a struct is boxed if it was written since the last such
    /// read.
    /// </summary>
    /// <exception cref="KeyNotFoundException">The key is absent.</exception>
    /// <exception cref="InvalidCastException">The value was set with another interface.</exception>
    public void WithTrait<TTrait>(TKey key, Action<TTrait> read)
        where TTrait : class?
    {
        lock (_lock)
            Check<TTrait>(key, TryWithTrait(key, read));
    }

    /// <inheritdoc cref="WithTrait{TTrait}(TKey, Action{TTrait})"/>
    public TResult WithTrait<TTrait, TResult>(TKey key, Func<TTrait, TResult> read)
        where TTrait : class?
    {
        lock (_lock)
            return TryWithTrait(key, read, out TResult? result) ? result : throw Mismatch<TTrait>(key);
    }

    /// <summary>Reads a value by its interface, or returns false if the key is absent or the interface is another. One lookup.</summary>
    public bool TryWithTrait<TTrait>(TKey key, Action<TTrait> read)
        where TTrait : class?
    {
        ArgumentNullException.ThrowIfNull(read);
        lock (_lock)
            return FindTrait<TTrait>(key)?.WithTrait<TTrait, Action<TTrait>, bool>(Callbacks.Run, read) ?? false;
    }

    /// <inheritdoc cref="TryWithTrait{TTrait}(TKey, Action{TTrait})"/>
    public bool TryWithTrait<TTrait, TResult>(TKey key, Func<TTrait, TResult> read, [MaybeNullWhen(false)] out TResult result)
        where TTrait : class?
    {
        ArgumentNullException.ThrowIfNull(read);
        lock (_lock)
        {
            var cell = FindTrait<TTrait>(key);
            result = cell is null ? default : cell.WithTrait<TTrait, Func<TTrait, TResult>, TResult>(Callbacks.Run, read);
            return cell is not null;
        }
    }

    /// <summary>
    /// Changes a value atomically, by its concrete type. If the callback throws, the value goes back to what the callback last
    /// <see cref="Set"/>, or else to what it found. One lookup.
    /// </summary>
    /// <exception cref="KeyNotFoundException">The key is absent.</exception>
    /// <exception cref="InvalidCastException">The value was set with another type.</exception>
    public void Update<TConcrete>(TKey key, Updater<TConcrete> update)
    {
        lock (_lock)
            Check<TConcrete>(key, TryUpdate(key, update));
    }

    /// <inheritdoc cref="Update{TConcrete}(TKey, Updater{TConcrete})"/>
    public TResult Update<TConcrete, TResult>(TKey key, Updater<TConcrete, TResult> update)
    {
        ArgumentNullException.ThrowIfNull(update);
        lock (_lock)
            return Required<TConcrete>(key).Update<Updater<TConcrete, TResult>, TResult>(Callbacks.Run, update);
    }

    /// <summary>As <c>Update</c>, but returns false if the key is absent or the type is another. One lookup.</summary>
    public bool TryUpdate<TConcrete>(TKey key, Updater<TConcrete> update)
    {
        ArgumentNullException.ThrowIfNull(update);
        lock (_lock)
            return Find<TConcrete>(key)?.Update<Updater<TConcrete>, bool>(Callbacks.Run, update) ?? false;
    }

    /// <inheritdoc cref="TryUpdate{TConcrete}(TKey, Updater{TConcrete})"/>
    public bool TryUpdate<TConcrete, TResult>(TKey key, Updater<TConcrete, TResult> update, [MaybeNullWhen(false)] out TResult result)
    {
        ArgumentNullException.ThrowIfNull(update);
        lock (_lock)
        {
            var cell = Find<TConcrete>(key);
            result = cell is null ? default : cell.Update<Updater<TConcrete, TResult>, TResult>(Callbacks.Run, update);
            return cell is not null;
        }
    }

    private TraitCell? FindTrait<TTrait>(TKey key) => _table.TryGetValue(key, out var cell) && cell.Trait == typeof(TTrait) ? cell : null;

    private void Check<T>(TKey key, bool found)
    {
        if (!found)
            throw Mismatch<T>(key);
    }
}
