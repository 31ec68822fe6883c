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

    public static bool Run<T>(T value, Action<T> read)
    {
        read(value);
        return true;
    }

    public static TResult Run<T, TResult>(T value, Func<T, TResult> read) => read(value);
}
