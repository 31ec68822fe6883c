namespace Collections.Family;

public static partial class CompactMapExtensions
{
    extension<TKey, TValue, TStorage>(ref CompactMap<TKey, TValue, TStorage> map)
        where TKey : notnull
        where TStorage : struct, IInlineStorage<TKey, TValue>
    {
        /// <inheritdoc cref="RefMapBase{TKey, TValue}.Entries"/>
        public CompactMap<TKey, TValue, TStorage>.EntryEnumerator Entries => new(ref map);

        /// <inheritdoc cref="MapBase{TKey, TValue}.Add"/>
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public void Add(TKey key, TValue value)
        {
            if (!map.AddIfAbsent(key, value))
                Throw.DuplicateKey(key);
        }

        /// <summary>Adds an entry, or gives false if the key is present or a map of fixed capacity is full. One lookup.</summary>
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public bool TryAdd(TKey key, TValue value) => !map.IsFull && map.AddIfAbsent(key, value);

        /// <inheritdoc cref="MapBase{TKey, TValue}.Set"/>
        public bool Set(TKey key, TValue value, [MaybeNullWhen(false)] out TValue previous) => Slot.Set(ref map.FindOrAdd(key, out bool exists)!, exists, value, out previous);

        /// <inheritdoc cref="RefMapBase{TKey, TValue}.GetValueRefOrNullRef"/>
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public ref TValue GetValueRefOrNullRef(TKey key) => ref map.Find(key) is >= 0 and int position ? ref map.ValueAt(position) : ref Unsafe.NullRef<TValue>();

        /// <inheritdoc cref="RefMapBase{TKey, TValue}.GetValueRefOrAddDefault"/>
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public ref TValue? GetValueRefOrAddDefault(TKey key, out bool exists) => ref map.FindOrAdd(key, out exists)!;

        /// <inheritdoc cref="MapBase{TKey, TValue}.GetOrAdd(TKey, TValue)"/>
        public TValue GetOrAdd(TKey key, TValue value) => map.TryGetValue(key, out TValue? found) ? found : map[key] = value;

        /// <inheritdoc cref="MapBase{TKey, TValue}.GetOrAdd(TKey, Func{TKey, TValue})"/>
        public TValue GetOrAdd(TKey key, Func<TKey, TValue> factory)
        {
            ArgumentNullException.ThrowIfNull(factory);
            return map.GetOrAdd(key, static (k, create) => create(k), factory);
        }

        /// <inheritdoc cref="MapBase{TKey, TValue}.GetOrAdd(TKey, Func{TKey, TValue})"/>
        public TValue GetOrAdd<TState>(TKey key, Func<TKey, TState, TValue> factory, TState state)
            where TState : allows ref struct
        {
            ArgumentNullException.ThrowIfNull(factory);
            return map.TryGetValue(key, out TValue? found) ? found : map[key] = factory(key, state);
        }

        /// <inheritdoc cref="MapBase{TKey, TValue}.AddOrUpdate(TKey, TValue, Func{TKey, TValue, TValue})"/>
        public TValue AddOrUpdate(TKey key, TValue addValue, Func<TKey, TValue, TValue> update)
        {
            ArgumentNullException.ThrowIfNull(update);
            return map[key] = map.TryGetValue(key, out TValue? found) ? update(key, found) : addValue;
        }

        /// <inheritdoc cref="MapBase{TKey, TValue}.AddOrUpdate(TKey, TValue, Func{TKey, TValue, TValue})"/>
        public TValue AddOrUpdate(TKey key, Func<TKey, TValue> factory, Func<TKey, TValue, TValue> update)
        {
            ArgumentNullException.ThrowIfNull(factory);
            ArgumentNullException.ThrowIfNull(update);
            return map[key] = map.TryGetValue(key, out TValue? found) ? update(key, found) : factory(key);
        }

        /// <inheritdoc cref="MapBase{TKey, TValue}.AddOrUpdate(TKey, TValue, Func{TKey, TValue, TValue})"/>
        public TValue AddOrUpdate<TState>(TKey key, Func<TKey, TState, TValue> factory, Func<TKey, TValue, TState, TValue> update, TState state)
            where TState : allows ref struct
        {
            ArgumentNullException.ThrowIfNull(factory);
            ArgumentNullException.ThrowIfNull(update);
            return map[key] = map.TryGetValue(key, out TValue? found) ? update(key, found, state) : factory(key, state);
        }

        /// <inheritdoc cref="MapBase{TKey, TValue}.Remove(TKey)"/>
        public bool Remove(TKey key) => map.Remove(key, out _, out _);

        /// <inheritdoc cref="MapBase{TKey, TValue}.Remove(TKey, out TValue)"/>
        public bool Remove(TKey key, [MaybeNullWhen(false)] out TValue value) => map.Remove(key, out _, out value);

        /// <inheritdoc cref="MapBase{TKey, TValue}.Remove(TKey, out TKey, out TValue)"/>
        public bool Remove(TKey key, [MaybeNullWhen(false)] out TKey storedKey, [MaybeNullWhen(false)] out TValue value)
        {
            int position = map.Find(key);
            if (!map.Read(position, out storedKey, out value))
                return false;

            map.RemoveAt(position);
            return true;
        }

        /// <summary>A reference to the value of a key of another type. A real key is made only to add it. One lookup; two to add.</summary>
        /// <exception cref="ArgumentException">The lookup is not this map's.</exception>
        public ref TValue? GetValueRefOrAddDefault<TAlternate>(scoped CompactMap<TKey, TValue, TStorage>.AlternateLookup<TAlternate> lookup, scoped TAlternate key, out bool exists)
            where TAlternate : notnull, allows ref struct
        {
            int position = lookup.FindIn(map, key);
            exists = position >= 0;
            if (exists)
                return ref map.ValueAt(position)!;

            return ref map.FindOrAdd(lookup.Create(key), out exists)!;
        }

        /// <summary>As <c>TryAdd</c>, by a key of another type. At most two lookups.</summary>
        /// <exception cref="ArgumentException">The lookup is not this map's.</exception>
        public bool TryAdd<TAlternate>(scoped CompactMap<TKey, TValue, TStorage>.AlternateLookup<TAlternate> lookup, scoped TAlternate key, TValue value)
            where TAlternate : notnull, allows ref struct => lookup.FindIn(map, key) < 0 && map.TryAdd(lookup.Create(key), value);

        /// <summary>As <c>Remove</c>, by a key of another type. At most two lookups.</summary>
        /// <exception cref="ArgumentException">The lookup is not this map's.</exception>
        public bool Remove<TAlternate>(scoped CompactMap<TKey, TValue, TStorage>.AlternateLookup<TAlternate> lookup, scoped TAlternate key)
            where TAlternate : notnull, allows ref struct => map.Read(lookup.FindIn(map, key), out TKey? storedKey, out _) && map.Remove(storedKey);

        /// <inheritdoc cref="MapBase{TKey, TValue}.Clear"/>
        public void Clear() => map.RemoveAll();

        /// <inheritdoc cref="MapBase{TKey, TValue}.AddRange"/>
        public void AddRange(IEnumerable<KeyValuePair<TKey, TValue>> pairs)
        {
            ArgumentNullException.ThrowIfNull(pairs);
            foreach (var (key, value) in pairs)
                map.Add(key, value);
        }

        /// <inheritdoc cref="MapBase{TKey, TValue}.AddRange"/>
        public void AddRange(scoped ReadOnlySpan<KeyValuePair<TKey, TValue>> pairs)
        {
            foreach (var (key, value) in pairs)
                map.Add(key, value);
        }

        /// <inheritdoc cref="MapBase{TKey, TValue}.SetRange"/>
        public void SetRange(IEnumerable<KeyValuePair<TKey, TValue>> pairs)
        {
            ArgumentNullException.ThrowIfNull(pairs);
            foreach (var (key, value) in pairs)
                map[key] = value;
        }

        /// <inheritdoc cref="MapBase{TKey, TValue}.SetRange"/>
        public void SetRange(scoped ReadOnlySpan<KeyValuePair<TKey, TValue>> pairs)
        {
            foreach (var (key, value) in pairs)
                map[key] = value;
        }

        /// <inheritdoc cref="MapBase{TKey, TValue}.Retain(Func{TKey, TValue, bool})"/>
        public int Retain(Func<TKey, TValue, bool> predicate)
        {
            ArgumentNullException.ThrowIfNull(predicate);
            return map.Retain(static (key, value, keep) => keep(key, value), predicate);
        }

        /// <inheritdoc cref="MapBase{TKey, TValue}.Retain(Func{TKey, TValue, bool})"/>
        public int Retain<TState>(Func<TKey, TValue, TState, bool> predicate, TState state)
            where TState : allows ref struct
        {
            ArgumentNullException.ThrowIfNull(predicate);
            int removed = 0;
            foreach (var (key, value) in map)
                removed += !predicate(key, value, state) && map.Remove(key) ? 1 : 0;

            return removed;
        }

        /// <inheritdoc cref="MapBase{TKey, TValue}.ExtractIf"/>
        public CompactMap<TKey, TValue, TStorage>.Extractor ExtractIf(Func<TKey, TValue, bool> predicate)
        {
            ArgumentNullException.ThrowIfNull(predicate);
            return new(ref map, predicate);
        }

        /// <summary>Empties the map at once, keeping its capacity, and gives a map of the entries it held. O(Capacity).</summary>
        public CompactMap<TKey, TValue, TStorage> Drain()
        {
            var drained = map.Clone();
            map.RemoveAll();
            return drained;
        }
    }
}
