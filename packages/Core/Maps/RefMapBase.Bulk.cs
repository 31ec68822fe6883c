namespace Collections.Family;

// A call that fits these and the inherited forms alike, such as one with a null predicate, binds here and does the same.
public abstract partial class RefMapBase<TKey, TValue>
{
    /// <summary>
    /// Removes the entries that fail the predicate, which may change a value in place, and returns their number. One enumeration.
    /// </summary>
    /// <param name="predicate">Returns true for an entry that is to stay.</param>
    /// <returns>The number of entries that were removed.</returns>
    /// <exception cref="InvalidOperationException">The predicate added to the map.</exception>
    public int Retain(EntryPredicate<TKey, TValue> predicate)
    {
        ArgumentNullException.ThrowIfNull(predicate);
        return Retain(static (key, ref value, keep) => keep(key, ref value), predicate);
    }

    /// <inheritdoc cref="Retain(EntryPredicate{TKey, TValue})"/>
    public int Retain<TState>(EntryPredicate<TKey, TValue, TState> predicate, TState state)
        where TState : allows ref struct
    {
        ArgumentNullException.ThrowIfNull(predicate);
        int removed = 0;
        foreach (var entry in Entries)
        {
            if (!predicate(entry.Key, ref entry.Value, state) && Remove(entry.Key))
                removed++;
        }

        return removed;
    }

    /// <summary>
    /// Removes and yields the entries that pass the predicate, which may change a value in place. It works as the result is
    /// enumerated, so entries that are not reached stay as they are. One lookup an entry.
    /// </summary>
    /// <param name="predicate">Returns true for an entry that is to be removed.</param>
    /// <exception cref="InvalidOperationException">The map was added to meanwhile.</exception>
    public IEnumerable<KeyValuePair<TKey, TValue>> ExtractIf(EntryPredicate<TKey, TValue> predicate)
    {
        ArgumentNullException.ThrowIfNull(predicate);
        return ExtractIf((TKey key, TValue _) => predicate(key, ref GetValueRefOrNullRef(key)));
    }
}
