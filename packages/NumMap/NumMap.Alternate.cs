namespace Collections.Family;

public sealed partial class NumMap<TKey, TValue>
{
    /// <summary>A way to use the map by keys of another type, such as <c>ReadOnlySpan&lt;char&gt;</c> for strings. O(1).</summary>
    /// <exception cref="InvalidOperationException">
    /// The comparer is no <see cref="IAlternateEqualityComparer{TAlternate, T}"/> for that type.
    /// </exception>
    /// <remarks>Ordinal strings, with or without case, are also found by their UTF-8, as <c>ReadOnlySpan&lt;byte&gt;</c>.</remarks>
    public AlternateLookup<TAlternate> GetAlternateLookup<TAlternate>()
        where TAlternate : notnull, allows ref struct => new(this);

    /// <summary>As <see cref="GetAlternateLookup"/>, but returns false if the comparer does not support the type. O(1).</summary>
    public bool TryGetAlternateLookup<TAlternate>(out AlternateLookup<TAlternate> lookup)
        where TAlternate : notnull, allows ref struct
    {
        bool supported = Alternate.Supports<TAlternate, TKey>(Comparer);
        lookup = supported ? GetAlternateLookup<TAlternate>() : default;
        return supported;
    }

    /// <inheritdoc cref="MapBase{TKey, TValue}.AlternateLookup{TAlternate}"/>
    /// <example><code><![CDATA[
    /// var counts = new NumMap<string, int>();
    /// counts.GetAlternateLookup<ReadOnlySpan<char>>().Increment("ash tree".AsSpan(0, 3));
    /// Console.WriteLine(counts["ash"]); // 1
    /// ]]></code></example>
    public new readonly struct AlternateLookup<TAlternate>
        where TAlternate : notnull, allows ref struct
    {
        private readonly NumMap<TKey, TValue> _map;
        private readonly MapBase<TKey, TValue>.AlternateLookup<TAlternate> _lookup;

        internal AlternateLookup(NumMap<TKey, TValue> map) =>
            (_map, _lookup) = (map, map.CreateLookup(Alternate.Of<TAlternate, TKey>(map.Comparer)));

        /// <summary>The map that is searched. O(1).</summary>
        public NumMap<TKey, TValue> Dictionary => _map;

        /// <inheritdoc cref="NumMap{TKey, TValue}.this[TKey]"/>
        public TValue this[TAlternate key]
        {
            get => TryGetValue(key, out TValue? value) ? value : TValue.Zero;
            set => _lookup[key] = value;
        }

        /// <inheritdoc cref="MapBase{TKey, TValue}.ContainsKey"/>
        public bool ContainsKey(TAlternate key) => _lookup.ContainsKey(key);

        /// <inheritdoc cref="MapBase{TKey, TValue}.TryGetValue"/>
        public bool TryGetValue(TAlternate key, [MaybeNullWhen(false)] out TValue value) => _lookup.TryGetValue(key, out value);

        /// <inheritdoc cref="MapBase{TKey, TValue}.TryGetEntry"/>
        public bool TryGetValue(TAlternate key, [MaybeNullWhen(false)] out TKey actualKey, [MaybeNullWhen(false)] out TValue value) =>
            _lookup.TryGetValue(key, out actualKey, out value);

        /// <inheritdoc cref="MapBase{TKey, TValue}.TryAdd"/>
        public bool TryAdd(TAlternate key, TValue value) => _lookup.TryAdd(key, value);

        /// <inheritdoc cref="MapBase{TKey, TValue}.GetOrAdd(TKey, TValue)"/>
        public TValue GetOrAdd(TAlternate key, TValue value) => _lookup.GetOrAdd(key, value);

        /// <inheritdoc cref="MapBase{TKey, TValue}.AlternateLookup{TAlternate}.GetOrAdd(TAlternate, Func{TKey, TValue})"/>
        public TValue GetOrAdd(TAlternate key, Func<TKey, TValue> factory) => _lookup.GetOrAdd(key, factory);

        /// <inheritdoc cref="GetOrAdd(TAlternate, Func{TKey, TValue})"/>
        public TValue GetOrAdd<TState>(TAlternate key, Func<TKey, TState, TValue> factory, TState state)
            where TState : allows ref struct => _lookup.GetOrAdd(key, factory, state);

        /// <inheritdoc cref="MapBase{TKey, TValue}.Remove(TKey)"/>
        public bool Remove(TAlternate key) => _lookup.Remove(key);

        /// <inheritdoc cref="MapBase{TKey, TValue}.Remove(TKey, out TKey, out TValue)"/>
        public bool Remove(TAlternate key, [MaybeNullWhen(false)] out TKey actualKey, [MaybeNullWhen(false)] out TValue value) =>
            _lookup.Remove(key, out actualKey, out value);

        /// <inheritdoc cref="NumMap{TKey, TValue}.Increment(TKey)"/>
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public TValue Increment(TAlternate key) => Increment(key, TValue.One);

        /// <inheritdoc cref="NumMap{TKey, TValue}.Increment(TKey, TValue)"/>
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public TValue Increment(TAlternate key, TValue amount)
        {
            int index = _map._table.IndexOfAlternate(key);
            if (index < 0)
                return Add(_map, key, amount);

            ref TValue slot = ref _map._table.ValueAt(index);
            return _map.Store(ref slot, index, checked(slot + amount));
        }

        // Making the key runs the comparer's code, so the first search no longer counts.
        [MethodImpl(MethodImplOptions.NoInlining)]
        private static TValue Add(NumMap<TKey, TValue> map, TAlternate key, TValue amount) =>
            map.Increment(Alternate.Of<TAlternate, TKey>(map.Comparer).Create(key), amount);
    }
}
