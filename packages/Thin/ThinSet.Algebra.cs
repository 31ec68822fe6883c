namespace Collections.Family;

public partial class ThinSet<T, THasher> : ISet<T>, IReadOnlySet<T>, IFamilySet<T>
{
    // With a hasher, the engine's comparer only stands in for default equality.
    private IEqualityComparer<T>? GivenComparer => typeof(THasher) == typeof(DefaultHasher<T>) ? _table.Entries.Comparer : null;

    bool ICollection<T>.IsReadOnly => false;

    IEqualityComparer<T> IFamilySet<T>.Comparer => GivenComparer ?? EqualityComparer<T>.Default;

    /// <summary>Adds the other's items in turn; those before a failure stay. One lookup an item.</summary>
    public void UnionWith(IEnumerable<T> other) => SetAlgebra.UnionWith(this, other);

    /// <summary>Keeps only the items that the other has too. At most two lookups for each item of either.</summary>
    public void IntersectWith(IEnumerable<T> other) => SetAlgebra.IntersectWith(this, other);

    /// <summary>Removes the other's items. One lookup an item.</summary>
    public void ExceptWith(IEnumerable<T> other) => SetAlgebra.ExceptWith(this, other);

    /// <summary>Keeps the items that are in exactly one of the two. Three lookups for each of the other's.</summary>
    public void SymmetricExceptWith(IEnumerable<T> other) => SetAlgebra.SymmetricExceptWith(this, other);

    /// <summary>Whether the other has all these items. At most two lookups for each of its own.</summary>
    public bool IsSubsetOf(IEnumerable<T> other) => SetAlgebra.IsSubsetOf(this, other);

    /// <summary>Whether the other has all these items, and more. At most two lookups for each of its own.</summary>
    public bool IsProperSubsetOf(IEnumerable<T> other) => SetAlgebra.IsProperSubsetOf(this, other);

    /// <summary>Whether this set has all the other's items. One lookup an item.</summary>
    public bool IsSupersetOf(IEnumerable<T> other) => SetAlgebra.IsSupersetOf(this, other);

    /// <summary>Whether this set has all the other's items, and more. At most two lookups an item.</summary>
    public bool IsProperSupersetOf(IEnumerable<T> other) => SetAlgebra.IsProperSupersetOf(this, other);

    /// <summary>Whether the two share an item. One lookup for each of the other's.</summary>
    public bool Overlaps(IEnumerable<T> other) => SetAlgebra.Overlaps(this, other);

    /// <summary>Whether the two have the same items, in any order. At most two lookups for each of the other's.</summary>
    public bool SetEquals(IEnumerable<T> other) => SetAlgebra.SetEquals(this, other);

    /// <summary>Removes the items that pass the predicate, and gives their number. One enumeration.</summary>
    /// <exception cref="InvalidOperationException">The predicate added to the set.</exception>
    public int RemoveWhere(Predicate<T> match) => SetAlgebra.RemoveWhere(this, match);

    /// <inheritdoc cref="CopyTo(T[], int, int)"/>
    public void CopyTo(T[] array) => CopyTo(array, 0, Count);

    /// <inheritdoc cref="CopyTo(T[], int, int)"/>
    public void CopyTo(T[] array, int arrayIndex) => CopyTo(array, arrayIndex, Count);

    /// <summary>Copies the items, or no more than a given count of them, into an array. One enumeration.</summary>
    /// <exception cref="ArgumentOutOfRangeException">The index or the count is negative.</exception>
    /// <exception cref="ArgumentException">The items do not fit.</exception>
    public void CopyTo(T[] array, int arrayIndex, int count) => SetAlgebra.CopyTo(this, array, arrayIndex, count);

    void ICollection<T>.Add(T item) => Add(item);

    ISet<T> IFamilySet<T>.NewScratch() => new ThinSet<T, THasher>(GivenComparer);
}
