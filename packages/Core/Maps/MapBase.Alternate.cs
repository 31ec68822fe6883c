namespace Collections.Family;

public abstract partial class MapBase<TKey, TValue>
{
    /// <summary>Makes a lookup for a map that overrides <see cref="FindAlternate"/>, with the map's own comparer. O(1).</summary>
    protected AlternateLookup<TAlternate> CreateLookup<TAlternate>(IAlternateEqualityComparer<TAlternate, TKey> comparer)
        where TAlternate : notnull, allows ref struct => new(this, comparer);

    /// <summary>
    /// The position of the entry whose key equals this one, for <see cref="KeyAt"/> and <see cref="ValueAt"/>; zero or less if none. One
    /// lookup.
    /// </summary>
    /// <exception cref="NotSupportedException">The map has no alternate lookups.</exception>
    protected virtual long FindAlternate<TAlternate>(TAlternate key)
        where TAlternate : notnull, allows ref struct => throw new NotSupportedException($"{GetType().Name} has no alternate lookups.");

    /// <summary>As <see cref="FindAlternate"/> for text. Overriding it spares the cost of a generic virtual call.</summary>
    protected virtual long FindText(ReadOnlySpan<char> key) => FindAlternate(key);

    /// <summary>
    /// Searches a map by a key of another type, such as a span of characters for a string. A real key is made only to add it.
    /// Reading is one lookup, and writing two. Members throw as the map's own do.
    /// </summary>
    /// <typeparam name="TAlternate">The other key type.</typeparam>
    public readonly struct AlternateLookup<TAlternate>
        where TAlternate : notnull, allows ref struct
    {
        private readonly MapBase<TKey, TValue> _map;
        private readonly IAlternateEqualityComparer<TAlternate, TKey> _comparer;

        internal AlternateLookup(MapBase<TKey, TValue> map, IAlternateEqualityComparer<TAlternate, TKey> comparer) =>
            (_map, _comparer) = (map, comparer);

        /// <summary>The map that is searched. O(1).</summary>
        public MapBase<TKey, TValue> Dictionary => _map;

        /// <inheritdoc cref="MapBase{TKey, TValue}.this[TKey]"/>
        public TValue this[TAlternate key]
        {
            get => TryGetValue(key, out TValue? value) ? value : _map[Create(key)];
            set => _map[TryGetValue(key, out TKey? storedKey, out _) ? storedKey : Create(key)] = value;
        }

        /// <inheritdoc cref="MapBase{TKey, TValue}.ContainsKey"/>
        public bool ContainsKey(TAlternate key) => Find(key) > 0;

        /// <inheritdoc cref="MapBase{TKey, TValue}.TryGetValue"/>
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public bool TryGetValue(TAlternate key, [MaybeNullWhen(false)] out TValue value) => Slot.Read(ref ValueOrNull(key), out value);

        /// <inheritdoc cref="MapBase{TKey, TValue}.TryGetEntry"/>
        public bool TryGetValue(TAlternate key, [MaybeNullWhen(false)] out TKey actualKey, [MaybeNullWhen(false)] out TValue value)
        {
            long position = Find(key);
            (actualKey, value) = position > 0 ? (_map.KeyAt(position), _map.ValueAt(position)) : default;
            return position > 0;
        }

        /// <inheritdoc cref="MapBase{TKey, TValue}.TryAdd"/>
        public bool TryAdd(TAlternate key, TValue value) => !ContainsKey(key) && _map.TryAdd(Create(key), value);

        /// <inheritdoc cref="MapBase{TKey, TValue}.Remove(TKey)"/>
        public bool Remove(TAlternate key) => Remove(key, out _, out _);

        /// <inheritdoc cref="MapBase{TKey, TValue}.Remove(TKey, out TKey, out TValue)"/>
        public bool Remove(TAlternate key, [MaybeNullWhen(false)] out TKey actualKey, [MaybeNullWhen(false)] out TValue value) =>
            TryGetValue(key, out actualKey, out value) && _map.Remove(actualKey);

        internal TKey Create(TAlternate key) => _comparer.Create(key);

        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        internal ref TValue ValueOrNull(TAlternate key) =>
            ref Find(key) is > 0 and long position ? ref _map.ValueAt(position) : ref Unsafe.NullRef<TValue>();

        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        private long Find(TAlternate key) =>
            typeof(TAlternate) == typeof(ReadOnlySpan<char>)
                ? _map.FindText(Unsafe.BitCast<TAlternate, ReadOnlySpan<char>>(key))
                : _map.FindAlternate(key);
    }
}
