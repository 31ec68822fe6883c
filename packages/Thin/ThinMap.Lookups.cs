namespace Collections.Family;

// The commonest members again, as ones that are not virtual. Where an argument holds a conditional, as in map[key] = found ? n + 1 : 1,
// the JIT loses track of the map's class, and would make a virtual call even to a sealed member.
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

    /// <inheritdoc cref="MapBase{TKey, TValue}.TryGetValue"/>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public new bool TryGetValue(TKey key, [MaybeNullWhen(false)] out TValue value) => _table.TryGetValue(key, out value);

    /// <inheritdoc cref="MapBase{TKey, TValue}.ContainsKey"/>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public new bool ContainsKey(TKey key) => _table.TryGetValue(key, out _);
}
