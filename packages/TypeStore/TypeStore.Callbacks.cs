namespace Collections.Family;

public sealed partial class TypeStore
{
    /// <summary>Reads a value while no writer can change it. O(1).</summary>
    /// <exception cref="KeyNotFoundException">The type has no value.</exception>
    public void With<T>(Action<T> read)
    {
        if (!TryWith(read))
            ThrowMissing<T>();
    }

    /// <inheritdoc cref="With{T}(Action{T})"/>
    public TResult With<T, TResult>(Func<T, TResult> read)
    {
        if (!TryWith(read, out TResult? result))
            ThrowMissing<T>();

        return result;
    }

    /// <summary>Reads a value while no writer can change it, or returns false if the type has none. O(1).</summary>
    public bool TryWith<T>(Action<T> read)
    {
        ArgumentNullException.ThrowIfNull(read);
        return TryWith<T, Action<T>, bool>(Callbacks.Run, read, out _);
    }

    /// <inheritdoc cref="TryWith{T}(Action{T})"/>
    public bool TryWith<T, TResult>(Func<T, TResult> read, [MaybeNullWhen(false)] out TResult result)
    {
        ArgumentNullException.ThrowIfNull(read);
        return TryWith<T, Func<T, TResult>, TResult>(Callbacks.Run, read, out result);
    }

    /// <summary>
    /// Changes a value atomically: readers get the old value until the callback returns. If it throws, the value goes back to what
    /// the callback last <see cref="Set"/>, or else to what it found. Changes inside an object that the value refers to are not
    /// undone, and are guarded only against <c>With</c> and <c>Update</c>. O(1).
    /// </summary>
    /// <exception cref="KeyNotFoundException">The type has no value.</exception>
    public void Update<T>(Updater<T> update)
    {
        if (!TryUpdate(update))
            ThrowMissing<T>();
    }

    /// <inheritdoc cref="Update{T}(Updater{T})"/>
    public TResult Update<T, TResult>(Updater<T, TResult> update)
    {
        if (!TryUpdate(update, out TResult? result))
            ThrowMissing<T>();

        return result;
    }

    /// <summary>As <see cref="Update{T}(Updater{T})"/>, but returns false if the type has no value. O(1).</summary>
    public bool TryUpdate<T>(Updater<T> update)
    {
        ArgumentNullException.ThrowIfNull(update);
        return TryUpdate<T, Updater<T>, bool>(Callbacks.Run, update, out _);
    }

    /// <inheritdoc cref="TryUpdate{T}(Updater{T})"/>
    public bool TryUpdate<T, TResult>(Updater<T, TResult> update, [MaybeNullWhen(false)] out TResult result)
    {
        ArgumentNullException.ThrowIfNull(update);
        return TryUpdate<T, Updater<T, TResult>, TResult>(Callbacks.Run, update, out result);
    }

    private bool TryWith<T, TCallback, TResult>(
        Func<T, TCallback, TResult> run, TCallback callback, [MaybeNullWhen(false)] out TResult result)
    {
        lock (_lock)
        {
            var cell = Find<T>();
            result = cell is null ? default : run(cell.Value.Working, callback);
            return cell is not null;
        }
    }

    private bool TryUpdate<T, TCallback, TResult>(
        Change<T, TCallback, TResult> change, TCallback callback, [MaybeNullWhen(false)] out TResult result)
    {
        lock (_lock)
        {
            if (Find<T>() is not { } cell)
            {
                result = default;
                return false;
            }

            // Only the outermost update commits, and not to a cell that its callback removed: a reader may still be on it.
            result = cell.Value.Update(change, callback);
            if (!cell.Value.IsUpdating && cell == Find<T>())
                Commit(cell, cell.Value.Working);

            return true;
        }
    }
}
