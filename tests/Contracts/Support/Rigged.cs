namespace Collections.Family.Tests;

/// <summary>A hasher and comparer that the current thread can make collide or throw.</summary>
public readonly struct Rigged : IHasher<int>, IEqualityComparer<int>, IComparer<int>
{
    [ThreadStatic]
    private static int s_callsLeft;

    [ThreadStatic]
    private static bool s_collide;

    /// <summary>Runs an action with the nth call throwing, and tells whether it got that far.</summary>
    public static bool ThrowsOnCall(int n, Action action)
    {
        s_callsLeft = n;
        try
        {
            action();
            return false;
        }
        catch (RiggedException)
        {
            return true;
        }
        finally
        {
            s_callsLeft = 0;
        }
    }

    public static void WithOneHashCode(Action action)
    {
        s_collide = true;
        try
        {
            action();
        }
        finally
        {
            s_collide = false;
        }
    }

    public ulong Hash(int key, ulong seed) => (ulong)GetHashCode(key);

    public int GetHashCode(int obj) => Tick(s_collide ? 7 : obj);

    public bool Equals(int x, int y) => Tick(x == y);

    public int Compare(int x, int y) => Tick(x.CompareTo(y));

    /// <summary>Counts as one call, so that a callback can be made to throw too.</summary>
    public static T Tick<T>(T result) => s_callsLeft > 0 && --s_callsLeft == 0 ? throw new RiggedException() : result;
}

public sealed class RiggedException : Exception;
