namespace Collections.Family;

public sealed partial class PolyMap<TKey>
{
    /// <summary>
    /// Adds each pair in turn, with the value type <typeparamref name="T"/>; those before a failure stay. One lookup a pair.
    /// </summary>
    /// <exception cref="ArgumentException">A key is present.</exception>
    public void AddRange<T>(IEnumerable<KeyValuePair<TKey, T>> pairs)
    {
        ArgumentNullException.ThrowIfNull(pairs);
        foreach (var (key, value) in pairs)
            Add(key, value);
    }

    /// <summary>
    /// Adds each of another map's entries in turn, with the type that it has there; those before a failure stay. One lookup an entry.
    /// </summary>
    /// <exception cref="ArgumentException">A key is present.</exception>
    public void AddRange(PolyMap<TKey> other) => CopyFrom(other, overwrites: false);

    /// <summary>
    /// Adds or overwrites each pair in turn, with the value type <typeparamref name="T"/>; those before a failure stay. One lookup a
    /// pair.
    /// </summary>
    /// <exception cref="InvalidCastException">A key has a value of another type.</exception>
    public void SetRange<T>(IEnumerable<KeyValuePair<TKey, T>> pairs)
    {
        ArgumentNullException.ThrowIfNull(pairs);
        foreach (var (key, value) in pairs)
            Set(key, value);
    }

    /// <summary>
    /// Adds or overwrites each of another map's entries in turn, with the type that it has there; those before a failure stay. One lookup
    /// an entry.
    /// </summary>
    /// <exception cref="InvalidCastException">A key has a value of another type.</exception>
    public void SetRange(PolyMap<TKey> other) => CopyFrom(other, overwrites: true);

    /// <summary>Removes the entries whose key and value type fail the predicate, and returns their number. One enumeration.</summary>
    /// <param name="predicate">Returns true for an entry that is to stay.</param>
    /// <returns>The number of entries that were removed.</returns>
    /// <exception cref="InvalidOperationException">The predicate added to the map.</exception>
    public int Retain(Func<TKey, Type, bool> predicate)
    {
        ArgumentNullException.ThrowIfNull(predicate);
        return Retain(static (key, type, keep) => keep(key, type), predicate);
    }

    /// <inheritdoc cref="Retain(Func{TKey, Type, bool})"/>
    public int Retain<TState>(Func<TKey, Type, TState, bool> predicate, TState state)
        where TState : allows ref struct
    {
        ArgumentNullException.ThrowIfNull(predicate);
        int removed = 0;
        for (var keys = Keys.GetEnumerator(); keys.MoveNext();)
        {
            if (!predicate(keys.Current, TypeAt(keys.Position), state) && Remove(keys.Current))
                removed++;
        }

        return removed;
    }

    /// <summary>
    /// Removes and yields, with their values boxed, the entries whose key and value type pass the predicate. It works as the result
    /// is enumerated, so entries that are not reached stay in the map. One enumeration.
    /// </summary>
    /// <param name="predicate">Returns true for an entry that is to be removed.</param>
    /// <exception cref="InvalidOperationException">The map was added to meanwhile.</exception>
    public IEnumerable<KeyValuePair<TKey, object?>> ExtractIf(Func<TKey, Type, bool> predicate)
    {
        ArgumentNullException.ThrowIfNull(predicate);
        return Extract(predicate);
    }

    /// <summary>
    /// Empties the map at once, keeping its capacity, and returns the entries it held, with their values boxed. One enumeration.
    /// </summary>
    public KeyValuePair<TKey, object?>[] Drain()
    {
        KeyValuePair<TKey, object?>[] pairs = [.. this];
        Clear();
        return pairs;
    }

    /// <summary>
    /// Whether each map holds all the other's entries, with the same types, by the values' own equality. Two lookups an entry; structs
    /// are boxed.
    /// </summary>
    public bool MapEquals(PolyMap<TKey> other)
    {
        ArgumentNullException.ThrowIfNull(other);

        // Both directions, because the two maps may compare keys differently.
        return Count == other.Count && HoldsAll(other) && other.HoldsAll(this);
    }

    private Type TypeAt(int position) => _table.ValueAt(position).Kind.Type;

    private object? BoxAt(int position)
    {
        var field = _table.ValueAt(position);
        return field.Kind.Box(field.Place, _data);
    }

    private bool HoldsAll(PolyMap<TKey> other)
    {
        for (var keys = other.Keys.GetEnumerator(); keys.MoveNext();)
        {
            int position = _table.IndexOf(keys.Current);
            if (position < 0 || TypeAt(position) != other.TypeAt(keys.Position) || !Equals(BoxAt(position), other.BoxAt(keys.Position)))
                return false;
        }

        return true;
    }

    private void CopyFrom(PolyMap<TKey> other, bool overwrites)
    {
        ArgumentNullException.ThrowIfNull(other);
        for (var keys = other.Keys.GetEnumerator(); keys.MoveNext();)
        {
            var field = other._table.ValueAt(keys.Position);
            field.Kind.CopyTo(field.Place, other._data, this, keys.Current, overwrites);
        }
    }

    // The predicate may remove the entry, so it is looked up again.
    private IEnumerable<KeyValuePair<TKey, object?>> Extract(Func<TKey, Type, bool> predicate)
    {
        for (var keys = Keys.GetEnumerator(); keys.MoveNext();)
        {
            if (predicate(keys.Current, TypeAt(keys.Position)) && _table.IndexOf(keys.Current) is >= 0 and int position)
            {
                KeyValuePair<TKey, object?> pair = new(keys.Current, BoxAt(position));
                RemoveAt(position);
                yield return pair;
            }
        }
    }
}
