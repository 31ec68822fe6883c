namespace Collections.Family;

/// <summary>A number for each thread that, unlike a managed thread id, is never reused and is quick to read.</summary>
internal static class ThreadToken
{
    [ThreadStatic]
    private static long s_token;

    private static long s_last;

    /// <summary>The current thread's token, or zero if it has not needed one yet. No entry's thread has the token zero.</summary>
    public static long CurrentOrZero => s_token;

    public static long Current => s_token != 0 ? s_token : s_token = Interlocked.Increment(ref s_last);
}
