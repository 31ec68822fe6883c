namespace Collections.Family;

public static partial class TinyMapExtensions
{
    extension<TKey, TValue, TStorage>(ref TinyMap<TKey, TValue, TStorage> map)
        where TKey : notnull
        where TStorage : struct, IInlineStorage<TKey, TValue>
    {
        /// <summary>Adds or overwrites an entry, or returns false if the key is new and the map is full. At most two lookups.</summary>
        public bool TrySet(TKey key, TValue value) => map.TrySet(key, value, out _, out _);

        /// <summary>As <c>TrySet</c>, and returns the old value, or <see langword="default"/> for a new key. At most two lookups.</summary>
        /// <returns>False if the key is new and the map is full.</returns>
        public bool TrySet(TKey key, TValue value, out TValue? previous) => map.TrySet(key, value, out previous, out _);

        /// <summary>As <c>TrySet</c>, and returns the old value and whether there was one. At most two lookups.</summary>
        /// <param name="key">The key.</param>
        /// <param name="value">The new value.</param>
        /// <param name="previous">Receives the old value, or <see langword="default"/> if the key is new.</param>
        /// <param name="exists">Receives whether the key was already present.</param>
        /// <returns>False if the key is new and the map is full.</returns>
        public bool TrySet(TKey key, TValue value, out TValue? previous, out bool exists)
        {
            if (map.IsFull && !map.ContainsKey(key))
            {
                (previous, exists) = (default, false);
                return false;
            }

            exists = map.Set(key, value, out previous);
            return true;
        }

        /// <summary>Removes and returns the entry with the least key, or returns false if the map is empty. O(Count).</summary>
        public bool TryRemoveMinimum([MaybeNullWhen(false)] out TKey key, [MaybeNullWhen(false)] out TValue value) =>
            map.RemoveAt(map.Engine.NextFrom(0), out key, out value);

        /// <summary>Removes and returns the entry with the greatest key, or returns false if the map is empty. O(1).</summary>
        public bool TryRemoveMaximum([MaybeNullWhen(false)] out TKey key, [MaybeNullWhen(false)] out TValue value) =>
            map.RemoveAt(map.Count - 1, out key, out value);
    }
}
