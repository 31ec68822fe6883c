namespace Collections.Family;

public static partial class CompactMapExtensions
{
    extension<TKey, TValue, TStorage>(ref CompactMap<TKey, TValue, TStorage> map)
        where TKey : notnull
        where TStorage : struct, IInlineStorage<TKey, TValue>
    {
        /// <summary>Moves the entries to a hash table now, unless they are there. O(Count).</summary>
        public void Spill()
        {
            if (!map.IsSpilled)
                map.SpillTo(map.Capacity + 1);
        }

        /// <inheritdoc cref="IResizableMap.EnsureCapacity"/>
        public int EnsureCapacity(int capacity) => map.Reserve(capacity);

        /// <inheritdoc cref="IResizableMap.TryEnsureCapacity"/>
        public bool TryEnsureCapacity(int capacity)
        {
            ArgumentOutOfRangeException.ThrowIfNegative(capacity);
            try
            {
                return capacity <= IndexedEntries<TKey, TValue>.MaxCapacity && map.Reserve(capacity) >= capacity;
            }
            catch (OutOfMemoryException)
            {
                return false;
            }
        }

        /// <inheritdoc cref="IResizableMap.TrimExcess()"/>
        public void TrimExcess() => map.Trim(map.Count);

        /// <inheritdoc cref="IResizableMap.TrimExcess(int)"/>
        public void TrimExcess(int capacity) => map.Trim(capacity);

        /// <summary>Gives references to the values of several keys at once, or false if a key is absent or repeated. One lookup a key, and a sort.</summary>
        public bool TryGetValueRefs(ReadOnlySpan<TKey> keys, out CompactMap<TKey, TValue, TStorage>.ValueRefs values)
        {
            values = default;
            if (keys.Length > map.Count)
                return false;

            Span<int> positions = keys.Length <= 256 ? stackalloc int[keys.Length] : new int[keys.Length];
            for (int i = 0; i < keys.Length; i++)
                positions[i] = map.Find(keys[i]);

            positions.Sort();
            for (int i = 0; i < positions.Length; i++)
            {
                if (positions[i] <= (i == 0 ? -1 : positions[i - 1]))
                    return false;
            }

            values = new(ref map, keys);
            return true;
        }
    }
}
