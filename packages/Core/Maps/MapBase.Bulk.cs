namespace Collections.Family;

public abstract partial class MapBase<TKey, TValue>
{
    /// <summary>Adds each pair in turn; those before a failure stay. One lookup a pair.</summary>
    /// <exception cref="ArgumentException">A key is present.</exception>
    public void AddRange(IEnumerable<KeyValuePair<TKey, TValue>> pairs)
    {
        ArgumentNullException.ThrowIfNull(pairs);
        int expected = IsEmpty && pairs.TryGetNonEnumeratedCount(out int count) ? count : 0;
        foreach (var pair in pairs)
        {
            // Room is made after the first add, so that a call that fails at once changes nothing.
            Add(pair.Key, pair.Value);
            if (expected > 1)
                ExpectEntries(expected);

            expected = 0;
        }
    }

    /// <summary>Adds or overwrites each pair in turn; those before a failure stay. One lookup a pair.</summary>
    public void SetRange(IEnumerable<KeyValuePair<TKey, TValue>> pairs)
    {
        ArgumentNullException.ThrowIfNull(pairs);
        foreach (var pair in pairs)
            this[pair.Key] = pair.Value;
    }

    /// <summary>Removes the entries that fail the predicate, and returns their number. One enumeration.</summary>
    /// <param name="predicate">Returns true for an entry that is to stay.</param>
    /// <returns>The number of entries that were removed.</returns>
    /// <exception cref="InvalidOperationException">The predicate added to the map.</exception>
    public int Retain(Func<TKey, TValue, bool> predicate)
    {
        ArgumentNullException.ThrowIfNull(predicate);
        return Retain(static (key, value, keep) => keep(key, value), predicate);
    }

    /// <inheritdoc cref="Retain(Func{TKey, TValue, bool})"/>
    public int Retain<TState>(Func<TKey, TValue, TState, bool> predicate, TState state)
        where TState : allows ref struct
    {
        ArgumentNullException.ThrowIfNull(predicate);
        int removed = 0;
        foreach (var pair in this)
        {
            if (!predicate(pair.Key, pair.Value, state) && Remove(pair.Key))
                removed++;
        }

        return removed;
    }

    /// <summary>
    /// Removes and yields the entries that pass the predicate. It works as the result is enumerated, so entries that are
    /// not reached stay in the map. One enumeration.
    /// </summary>
    /// <param name="predicate">Returns true for an entry that is to be removed.</param>
    /// <exception cref="InvalidOperationException">The map was added to meanwhile.</exception>
    public IEnumerable<KeyValuePair<TKey, TValue>> ExtractIf(Func<TKey, TValue, bool> predicate)
    {
        ArgumentNullException.ThrowIfNull(predicate);
        return Extract(predicate);
    }

    /// <summary>Empties the map at once, keeping its capacity, and returns the entries it held. One enumeration.</summary>
    public KeyValuePair<TKey, TValue>[] Drain()
    {
        var pairs = new KeyValuePair<TKey, TValue>[Count];
        CopyTo(pairs, 0);
        Clear();
        return pairs;
    }

    /// <summary>Whether any entry has this value. One enumeration.</summary>
    [MethodImpl(MethodImplOptions.NoInlining)]
    public virtual bool ContainsValue(TValue value)
    {
        for (var values = Values.GetEnumerator(); values.MoveNext();)
        {
            if (EqualityComparer<TValue>.Default.Equals(values.Current, value))
                return true;
        }

        return false;
    }

    /// <summary>Whether each map holds all the other's entries, in any order. Two lookups an entry.</summary>
    /// <param name="other">Any dictionary.</param>
    /// <param name="valueComparer">Compares values; their default equality if null.</param>
    public bool MapEquals(IReadOnlyDictionary<TKey, TValue> other, IEqualityComparer<TValue>? valueComparer = null)
    {
        ArgumentNullException.ThrowIfNull(other);

        // Both directions, because the two maps may compare keys differently.
        return Count == other.Count && HoldsAll(this, other, valueComparer) && HoldsAll(other, this, valueComparer);
    }

    /// <summary>Copies the entries into an array, from <paramref name="arrayIndex"/> on. One enumeration.</summary>
    /// <exception cref="ArgumentOutOfRangeException">The index is outside the array.</exception>
    /// <exception cref="ArgumentException">The entries do not fit.</exception>
    [MethodImpl(MethodImplOptions.NoInlining)]
    public void CopyTo(KeyValuePair<TKey, TValue>[] array, int arrayIndex)
    {
        Throw.IfNoRoom(array, arrayIndex, Count);
        for (var items = GetEnumerator(); items.MoveNext();)
            array[arrayIndex++] = items.Current;
    }

    /// <summary>
    /// Tells a map that was empty how many entries a range call is about to leave in it. By default a growable map makes room. O(count).
    /// </summary>
    protected virtual void ExpectEntries(int count) => (this as IResizableMap)?.TryEnsureCapacity(count);

    private static bool Holds(IReadOnlyDictionary<TKey, TValue> map, KeyValuePair<TKey, TValue> pair,
        IEqualityComparer<TValue>? comparer) =>
        map.TryGetValue(pair.Key, out TValue? value) && (comparer ?? EqualityComparer<TValue>.Default).Equals(value, pair.Value);

    private static bool HoldsAll(IReadOnlyDictionary<TKey, TValue> map, IReadOnlyDictionary<TKey, TValue> pairs,
        IEqualityComparer<TValue>? comparer)
    {
        foreach (var pair in pairs)
        {
            if (!Holds(map, pair, comparer))
                return false;
        }

        return true;
    }

    private IEnumerable<KeyValuePair<TKey, TValue>> Extract(Func<TKey, TValue, bool> predicate)
    {
        foreach (var pair in this)
        {
            if (predicate(pair.Key, pair.Value) && Remove(pair.Key, out TValue? value))
                yield return new(pair.Key, value);
        }
    }
}
