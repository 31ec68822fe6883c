namespace Collections.Family;

// The indexer again, with no virtual call. Where an argument holds a conditional, as in map[key] = found ? n + 1 : 1, the JIT loses
// track of the map's class, and would make a virtual call even to a sealed member. See the "Collatz" row.
//
// Methods must not be hidden in this way: Expression.Call, given a name, would find two.
public partial class ThinMap<TKey, TValue> : IDictionary<TKey, TValue>, IReadOnlyDictionary<TKey, TValue>
{
    /// <inheritdoc cref="MapBase{TKey, TValue}.this"/>
    public new TValue this[TKey key]
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get
        {
            if (!_table.TryGetValue(key, out TValue? value))
                Throw.KeyNotFound(key);

            return value;
        }

        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        set => _table.FindOrAdd(key, out _) = value;
    }
}
