namespace Collections.Family;

public partial struct CompactMap<TKey, TValue, TStorage>
{
    /// <summary>
    /// A way to read the map by keys of another type, such as <c>ReadOnlySpan&lt;char&gt;</c> for strings. To write by such a key,
    /// pass the lookup to the map's <c>GetValueRefOrAddDefault</c>, <c>TryAdd</c> or <c>Remove</c>, which the compiler can check. O(1).
    /// </summary>
    /// <exception cref="InvalidOperationException">The comparer is no <see cref="IAlternateEqualityComparer{TAlternate, T}"/> for that type.</exception>
    [UnscopedRef]
    public readonly AlternateLookup<TAlternate> GetAlternateLookup<TAlternate>()
        where TAlternate : notnull, allows ref struct => new(in this, Alternate.Of<TAlternate, TKey>(Comparer));

    /// <summary>As <see cref="GetAlternateLookup"/>, but gives false if the comparer does not support the type. O(1).</summary>
    [UnscopedRef]
    public readonly bool TryGetAlternateLookup<TAlternate>(out AlternateLookup<TAlternate> lookup)
        where TAlternate : notnull, allows ref struct
    {
        bool supported = Comparer is IAlternateEqualityComparer<TAlternate, TKey>;
        lookup = supported ? GetAlternateLookup<TAlternate>() : default;
        return supported;
    }

    /// <summary>Reads a map by a key of another type, without making a real key. Each member is one lookup.</summary>
    /// <typeparam name="TAlternate">The other key type.</typeparam>
    public readonly ref struct AlternateLookup<TAlternate>
        where TAlternate : notnull, allows ref struct
    {
        private readonly ref readonly CompactMap<TKey, TValue, TStorage> _map;
        private readonly IAlternateEqualityComparer<TAlternate, TKey> _comparer;

        internal AlternateLookup(in CompactMap<TKey, TValue, TStorage> map, IAlternateEqualityComparer<TAlternate, TKey> comparer)
        {
            _map = ref map;
            _comparer = comparer;
        }

        /// <inheritdoc cref="MapBase{TKey, TValue}.this[TKey]"/>
        public TValue this[TAlternate key] => TryGetValue(key, out TValue? value) ? value : _map[_comparer.Create(key)];

        /// <inheritdoc cref="MapBase{TKey, TValue}.ContainsKey"/>
        public bool ContainsKey(TAlternate key) => Find(key) >= 0;

        /// <inheritdoc cref="MapBase{TKey, TValue}.TryGetValue"/>
        public bool TryGetValue(TAlternate key, [MaybeNullWhen(false)] out TValue value) => _map.Read(Find(key), out _, out value);

        /// <inheritdoc cref="MapBase{TKey, TValue}.TryGetEntry"/>
        public bool TryGetValue(TAlternate key, [MaybeNullWhen(false)] out TKey actualKey, [MaybeNullWhen(false)] out TValue value) => _map.Read(Find(key), out actualKey, out value);

        internal TKey Create(TAlternate key) => _comparer.Create(key);

        internal int FindIn(in CompactMap<TKey, TValue, TStorage> map, TAlternate key) =>
            Unsafe.AreSame(in map, in _map) ? Find(key) : throw new ArgumentException("The lookup was taken from another map, or from a copy of this one.");

        private int Find(TAlternate key) => _map.FindAlternate(key, _comparer);
    }
}
