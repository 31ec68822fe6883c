using System.ComponentModel;

namespace Collections.Family;

/// <summary>Is not used, and holds nothing. It remains so that the maps that were built against it still load.</summary>
/// <remarks>This type has no state, and is thread-safe.</remarks>
/// <typeparam name="TKey">The key type.</typeparam>
/// <typeparam name="TValue">The value type.</typeparam>
[EditorBrowsable(EditorBrowsableState.Never)]
public readonly struct EntryRun<TKey, TValue>
{
    /// <summary>Ignores its arguments. O(1).</summary>
    public EntryRun(object map, ref long stamp, long before, int length, bool isLast, HashEntry<TKey, TValue>[] entries, int first)
    {
    }

    /// <summary>Ignores its arguments. O(1).</summary>
    [CLSCompliant(false)]
    public EntryRun(object map, ref long stamp, long before, int length, bool isLast, ulong live, Array buckets, ref TKey firstKey)
    {
    }

    /// <summary>Ignores its arguments. O(1).</summary>
    [CLSCompliant(false)]
    public EntryRun(object map, ref long stamp, long before, int length, bool isLast, ulong live, TValue[] values, int first,
        ref TKey[] keys)
    {
    }

    /// <summary>Ignores its arguments. O(1).</summary>
    [CLSCompliant(false)]
    public EntryRun(object map, ref long stamp, long before, int length, bool isLast, ulong live, TValue[] values, int first,
        ref TKey leastKey)
    {
    }
}
