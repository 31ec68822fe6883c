namespace Collections.Family;

public abstract partial class RefMapBase<TKey, TValue>
{
    /// <inheritdoc cref="MapBase{TKey, TValue}.CreateLookup"/>
    protected new AlternateLookup<TAlternate> CreateLookup<TAlternate>(IAlternateEqualityComparer<TAlternate, TKey> comparer)
        where TAlternate : notnull, allows ref struct => new(base.CreateLookup(comparer));

    /// <inheritdoc cref="MapBase{TKey, TValue}.AlternateLookup{TAlternate}"/>
    public new readonly struct AlternateLookup<TAlternate>
        where TAlternate : notnull, allows ref struct
    {
        private readonly MapBase<TKey, TValue>.AlternateLookup<TAlternate> _lookup;

        internal AlternateLookup(MapBase<TKey, TValue>.AlternateLookup<TAlternate> lookup) => _lookup = lookup;

        /// <summary>The map that is searched. O(1).</summary>
        public RefMapBase<TKey, TValue> Dictionary => (RefMapBase<TKey, TValue>)_lookup.Dictionary;

        /// <inheritdoc cref="MapBase{TKey, TValue}.this[TKey]"/>
        public TValue this[TAlternate key]
        {
            get => _lookup[key];
            set => _lookup[key] = value;
        }

        /// <inheritdoc cref="MapBase{TKey, TValue}.ContainsKey"/>
        public bool ContainsKey(TAlternate key) => _lookup.ContainsKey(key);

        /// <inheritdoc cref="MapBase{TKey, TValue}.TryGetValue"/>
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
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

        /// <inheritdoc cref="RefMapBase{TKey, TValue}.GetValueRefOrNullRef"/>
        public ref TValue GetValueRefOrNullRef(TAlternate key) => ref _lookup.ValueOrNull(key);

        /// <inheritdoc cref="RefMapBase{TKey, TValue}.GetValueRefOrAddDefault"/>
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public ref TValue? GetValueRefOrAddDefault(TAlternate key, out bool exists)
        {
            ref TValue value = ref _lookup.ValueOrNull(key);
            if (!Unsafe.IsNullRef(ref value))
            {
                exists = true;
                return ref value!;
            }

            // Out of line and through a copy, so that the caller's loop stays in registers: see Thin's "word count" rows.
            ref TValue? added = ref Add(_lookup, key, out bool copy);
            exists = copy;
            return ref added;
        }

        [MethodImpl(MethodImplOptions.NoInlining)]
        private static ref TValue? Add(MapBase<TKey, TValue>.AlternateLookup<TAlternate> lookup, TAlternate key, scoped out bool exists) =>
            ref ((RefMapBase<TKey, TValue>)lookup.Dictionary).GetValueRefOrAddDefault(lookup.Create(key), out exists);
    }
}
