namespace Collections.Family;

/// <summary>
/// Carries the writes of a struct map's copies to one box while System.Text.Json fills the map. When that library refuses
/// duplicate properties, it adds each entry to a new copy and drops it. The relay travels in the place of the comparer, which
/// every copy shares, so it costs a map no field. A map that holds one is empty, and compares nothing.
/// </summary>
internal sealed class Relay<TKey, TValue>(IDictionary<TKey, TValue> target) : IComparer<TKey>, IEqualityComparer<TKey>
{
    public IDictionary<TKey, TValue> Target => target;

    int IComparer<TKey>.Compare(TKey? x, TKey? y) => throw Unfinished();

    bool IEqualityComparer<TKey>.Equals(TKey? x, TKey? y) => throw Unfinished();

    int IEqualityComparer<TKey>.GetHashCode(TKey obj) => throw Unfinished();

    private static InvalidOperationException Unfinished() =>
        new("The map is still being deserialized: OnDeserialized has not been called.");
}
