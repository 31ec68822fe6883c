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
    /// A reference to the value of the entry whose key equals these bytes, or a null reference. One lookup. Overriding it spares the cost
    /// of a generic virtual call to <see cref="FindAlternate"/>, and of a call to <see cref="ValueAt"/>.
    /// </summary>
    protected virtual ref TValue FindValueByBytes(ReadOnlySpan<byte> key) => ref ValueOrNullAt(FindAlternate(key));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private ref TValue ValueOrNullAt(long position) => ref position > 0 ? ref ValueAt(position) : ref Unsafe.NullRef<TValue>();

    /// <summary>
    /// Searches a map by a key of another type, such as a span of characters for a string. A real key is made only to add it.
    /// Reading is one lookup, and writing two. Members throw as the map's own do. Bytes that are not valid UTF-8 equal no string, and
    /// adding them throws <see cref="ArgumentException"/>.
    /// </summary>
    /// <remarks>This type is not thread-safe. No thread may use the map while another writes to it or through a lookup.</remarks>
    /// <typeparam name="TAlternate">The other key type.</typeparam>
    /// <example><code><![CDATA[
    /// var counts = new ThinMap<string, int> { ["ash"] = 1 };
    /// Console.WriteLine(counts.GetAlternateLookup<ReadOnlySpan<char>>()["ash tree".AsSpan(0, 3)]); // 1
    /// Console.WriteLine(counts.GetAlternateLookup<ReadOnlySpan<byte>>()["ash"u8]); // 1
    /// ]]></code></example>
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
            get => TryGetValue(key, out TValue? value) ? value : _map[Throw.UnlessKey(_comparer, key)];
            set => _map[TryGetValue(key, out TKey? storedKey, out _) ? storedKey : Create(key)] = value;
        }

        /// <inheritdoc cref="MapBase{TKey, TValue}.ContainsKey"/>
        public bool ContainsKey(TAlternate key) =>
            typeof(TAlternate) == typeof(ReadOnlySpan<byte>) ? !Unsafe.IsNullRef(ref ValueOrNull(key)) : Find(key) > 0;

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

        /// <inheritdoc cref="MapBase{TKey, TValue}.GetOrAdd(TKey, TValue)"/>
        public TValue GetOrAdd(TAlternate key, TValue value) => TryGetValue(key, out TValue? found) ? found : _map[Create(key)] = value;

        /// <summary>
        /// Gets a key's value, storing the factory's result if it is absent. One lookup, and two more to store. The factory is passed the
        /// real key, and may use the map; if it throws, nothing is stored.
        /// </summary>
        public TValue GetOrAdd(TAlternate key, Func<TKey, TValue> factory)
        {
            ArgumentNullException.ThrowIfNull(factory);
            return TryGetValue(key, out TValue? found) ? found : _map.GetOrAdd(Create(key), factory);
        }

        /// <inheritdoc cref="GetOrAdd(TAlternate, Func{TKey, TValue})"/>
        public TValue GetOrAdd<TState>(TAlternate key, Func<TKey, TState, TValue> factory, TState state)
            where TState : allows ref struct
        {
            ArgumentNullException.ThrowIfNull(factory);
            return TryGetValue(key, out TValue? found) ? found : _map.GetOrAdd(Create(key), factory, state);
        }

        /// <inheritdoc cref="MapBase{TKey, TValue}.Remove(TKey)"/>
        public bool Remove(TAlternate key) => Remove(key, out _, out _);

        /// <inheritdoc cref="MapBase{TKey, TValue}.Remove(TKey, out TKey, out TValue)"/>
        public bool Remove(TAlternate key, [MaybeNullWhen(false)] out TKey actualKey, [MaybeNullWhen(false)] out TValue value) =>
            TryGetValue(key, out actualKey, out value) && _map.Remove(actualKey);

        internal TKey Create(TAlternate key) => _comparer.Create(key);

        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        internal ref TValue ValueOrNull(TAlternate key)
        {
            if (typeof(TAlternate) == typeof(ReadOnlySpan<byte>))
                return ref _map.FindValueByBytes(Unsafe.BitCast<TAlternate, ReadOnlySpan<byte>>(key));

            return ref _map.ValueOrNullAt(Find(key));
        }

        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        private long Find(TAlternate key) =>
            typeof(TAlternate) == typeof(ReadOnlySpan<char>)
                ? _map.FindText(Unsafe.BitCast<TAlternate, ReadOnlySpan<char>>(key))
                : _map.FindAlternate(key);
    }
}
