using System.Runtime.CompilerServices;

namespace Collections.Family.Tests;

public static class Memory
{
    /// <summary>The bytes that an action allocates, after runs that pay for statics and the JIT.</summary>
    public static long AllocatedBy(Action action)
    {
        long least = long.MaxValue;
        for (int run = 0; run < 4; run++)
        {
            long before = GC.GetAllocatedBytesForCurrentThread();
            action();
            least = Math.Min(least, GC.GetAllocatedBytesForCurrentThread() - before);
        }

        return least;
    }

    /// <summary>Hands a new object to <paramref name="use"/> in a frame of its own, so that no local keeps it alive.</summary>
    [MethodImpl(MethodImplOptions.NoInlining)]
    public static WeakReference Track<T>(Func<T> create, Action<T> use)
    {
        T item = create();
        use(item);
        return new WeakReference(item);
    }

    public static bool IsCollected(WeakReference reference)
    {
        for (int round = 0; round < 10 && reference.IsAlive; round++)
        {
            GC.Collect();
            GC.WaitForPendingFinalizers();
        }

        return !reference.IsAlive;
    }
}
