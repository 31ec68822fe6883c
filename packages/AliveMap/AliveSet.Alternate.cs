namespace Collections.Family;

public partial class AliveSet<T>
{
    /// <summary>A way to use the set by items of another type, such as <c>ReadOnlySpan&lt;char&gt;</c> for strings. O(1).</summary>
    /// <exception cref="InvalidOperationException">The comparer is no <see cref="IAlternateEqualityComparer{TAlternate, T}"/> for that type.</exception>
    public AlternateLookup<TAlternate> GetAlternateLookup<TAlternate>()
        where TAlternate : allows ref struct => new(this, Alternate.Of<TAlternate, T>(Comparer));

    /// <summary>As <see cref="GetAlternateLookup"/>, but gives false if the comparer does not support the type. O(1).</summary>
    public bool TryGetAlternateLookup<TAlternate>(out AlternateLookup<TAlternate> lookup)
        where TAlternate : allows ref struct
    {
        lookup = Comparer is IAlternateEqualityComparer<TAlternate, T> comparer ? new(this, comparer) : default;
        return lookup.Set is not null;
    }

    /// <summary>Searches a set by an item of another type. A real item is made only to add it. Each member is one lookup, and adding two.</summary>
    /// <typeparam name="TAlternate">The other type.</typeparam>
    public readonly struct AlternateLookup<TAlternate>
        where TAlternate : allows ref struct
    {
        private readonly IAlternateEqualityComparer<TAlternate, T> _comparer;

        internal AlternateLookup(AliveSet<T> set, IAlternateEqualityComparer<TAlternate, T> comparer) => (Set, _comparer) = (set, comparer);

        /// <summary>The set that is searched.</summary>
        public AliveSet<T> Set { get; }

        /// <summary>Adds an item, or gives false if it is present.</summary>
        public bool Add(TAlternate item) => !Contains(item) && Set.Add(_comparer.Create(item));

        /// <summary>Whether the item is present.</summary>
        public bool Contains(TAlternate item) => Find(item) >= 0;

        /// <summary>Gets the item as it was stored, or gives false.</summary>
        public bool TryGetValue(TAlternate equalValue, [MaybeNullWhen(false)] out T actualValue) => Set._entries.Table.Read(Find(equalValue), out actualValue, out _);

        /// <summary>Removes an item, or gives false.</summary>
        public bool Remove(TAlternate item) => Set._entries.RemoveAt(Find(item), out _, out _);

        private int Find(TAlternate item) => Set._entries.Table.FindAlternate(item, out _);
    }
}
