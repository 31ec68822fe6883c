namespace Collections.Family;

internal delegate TResult Change<T, in TCallback, out TResult>(ref T value, TCallback callback);

/// <summary>Gives the callbacks with and without a result one shape, and allocates no closure to do so.</summary>
internal static class Callbacks
{
    public static bool Run<T>(ref T value, Updater<T> update)
    {
        update(ref value);
        return true;
    }

    public static TResult Run<T, TResult>(ref T value, Updater<T, TResult> update) => update(ref value);
}

internal abstract class Cell
{
    public abstract KeyValuePair<Type, object?> Pair { get; }

    public abstract Cell Clone();
}

/// <summary>
/// A <see cref="TypeStore"/>'s value, twice: callbacks change the working copy under the store's lock, and readers get the
/// published one. Nested updates share the working copy, so neither is lost.
/// </summary>
internal sealed class Cell<T> : Cell
{
    public Published<T> Published;
    public T Working;
    private int _depth;

    public Cell(T value) => Published.Write(Working = value);

    public override KeyValuePair<Type, object?> Pair => new(typeof(T), Published.Read());

    public override Cell Clone() => new Cell<T>(Published.Read());

    public void Write(T value) => Published.Write(Working = value);

    // Only the outermost update publishes. One that throws goes back to what it found, or to what its callback has Set.
    public TResult Update<TCallback, TResult>(Change<T, TCallback, TResult> change, TCallback callback)
    {
        T before = Working;
        bool done = false;
        _depth++;
        try
        {
            TResult result = change(ref Working, callback);
            done = true;
            return result;
        }
        finally
        {
            if (--_depth == 0)
                Write(done ? Working : Published.Read());
            else if (!done)
                Working = before;
        }
    }
}
