namespace Collections.Family;

public partial struct CompactMap<TKey, TValue, TStorage>
{
    /// <summary>
    /// A way to use the map by keys of another type, such as <c>ReadOnlySpan&lt;char&gt;</c> for strings. It refers to this very
    /// struct, so to write through it, take it from a variable or field: a property gives a copy of the map. O(1).
    /// </summary>
    /// <exception cref="InvalidOperationException">The comparer is no <see cref="IAlternateEqualityComparer{TAlternate, T}"/> for that type.</exception>
    [UnscopedRef]
    public readonly AlternateLookup<TAlternate> GetAlternateLookup<TAlternate>()
        where TAlternate : notnull, allows ref struct => new(ref Unsafe.AsRef(in this), Alternate.Of<TAlternate, TKey>(Comparer));

    /// <summary>As <see cref="GetAlternateLookup"/>, but gives false if the comparer does not support the type. O(1).</summary>
    [UnscopedRef]
    public readonly bool TryGetAlternateLookup<TAlternate>(out AlternateLookup<TAlternate> lookup)
        where TAlternate : notnull, allows ref struct
    {
        bool supported = Comparer is IAlternateEqualityComparer<TAlternate, TKey>;
        lookup = supported ? GetAlternateLookup<TAlternate>() : default;
        return supported;
    }

    /// <inheritdoc cref="MapBase{TKey, TValue}.AlternateLookup{TAlternate}"/>
    public readonly ref struct AlternateLookup<TAlternate>
        where TAlternate : notnull, allows ref struct
    {
        private readonly ref CompactMap<TKey, TValue, TStorage> _map;
        private readonly IAlternateEqualityComparer<TAlternate, TKey> _comparer;

        internal AlternateLookup(ref CompactMap<TKey, TValue, TStorage> map, IAlternateEqualityComparer<TAlternate, TKey> comparer)
        {
            _map = ref map;
            _comparer = comparer;
        }

        /// <inheritdoc cref="MapBase{TKey, TValue}.this[TKey]"/>
        public TValue this[TAlternate key]
        {
            get => TryGetValue(key, out TValue? value) ? value : _map[_comparer.Create(key)];
            set => GetValueRefOrAddDefault(key, out _) = value;
        }

        /// <inheritdoc cref="MapBase{TKey, TValue}.ContainsKey"/>
        public bool ContainsKey(TAlternate key) => Find(key) >= 0;

        /// <inheritdoc cref="MapBase{TKey, TValue}.TryGetValue"/>
        public bool TryGetValue(TAlternate key, [MaybeNullWhen(false)] out TValue value) => _map.Read(Find(key), out _, out value);

        /// <inheritdoc cref="MapBase{TKey, TValue}.TryGetEntry"/>
        public bool TryGetValue(TAlternate key, [MaybeNullWhen(false)] out TKey actualKey, [MaybeNullWhen(false)] out TValue value) => _map.Read(Find(key), out actualKey, out value);

        /// <inheritdoc cref="MapBase{TKey, TValue}.TryAdd"/>
        public bool TryAdd(TAlternate key, TValue value) => !ContainsKey(key) && _map.TryAdd(_comparer.Create(key), value);

        /// <inheritdoc cref="MapBase{TKey, TValue}.Remove(TKey)"/>
        public bool Remove(TAlternate key) => Remove(key, out _, out _);

        /// <inheritdoc cref="MapBase{TKey, TValue}.Remove(TKey, out TKey, out TValue)"/>
        public bool Remove(TAlternate key, [MaybeNullWhen(false)] out TKey actualKey, [MaybeNullWhen(false)] out TValue value) => TryGetValue(key, out actualKey, out value) && _map.Remove(actualKey);

        /// <inheritdoc cref="RefMapBase{TKey, TValue}.GetValueRefOrNullRef"/>
        public ref TValue GetValueRefOrNullRef(TAlternate key) => ref Find(key) is >= 0 and int position ? ref _map.ValueAt(position) : ref Unsafe.NullRef<TValue>();

        /// <inheritdoc cref="RefMapBase{TKey, TValue}.GetValueRefOrAddDefault"/>
        public ref TValue? GetValueRefOrAddDefault(TAlternate key, out bool exists)
        {
            int position = Find(key);
            exists = position >= 0;
            if (exists)
                return ref _map.ValueAt(position)!;

            return ref _map.FindOrAdd(_comparer.Create(key), out exists)!;
        }

        private int Find(TAlternate key) => _map.FindAlternate(key, _comparer);
    }
}
