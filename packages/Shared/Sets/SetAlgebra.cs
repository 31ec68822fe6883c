namespace Collections.Family;

/// <summary>What the algebra needs of a set beyond <see cref="ISet{T}"/>. Removing is legal while it is enumerated.</summary>
internal interface IFamilySet<T> : ISet<T>
{
    IEqualityComparer<T> Comparer { get; }

    /// <summary>An empty set that compares as this one does, and grows as needed.</summary>
    ISet<T> NewScratch();
}

/// <summary>
/// The operations of two sets, for all the family's. Items are told apart by the first set's comparer alone, so an argument that is
/// not known to be a set with that comparer is first collected into one.
/// </summary>
internal static class SetAlgebra
{
    /// <summary>Serves the constructors. Only a set is sure to have no repeats, so only there is room made in advance.</summary>
    public static void Fill<T>(IFamilySet<T> set, IEnumerable<T> collection)
    {
        ArgumentNullException.ThrowIfNull(collection);
        if (collection is IReadOnlySet<T> distinct)
            (set as IResizableMap)?.TryEnsureCapacity(distinct.Count);

        UnionWith(set, collection);
    }

    public static void UnionWith<T>(IFamilySet<T> set, IEnumerable<T> other)
    {
        ArgumentNullException.ThrowIfNull(other);
        foreach (T item in other)
            set.Add(item);
    }

    public static void ExceptWith<T>(IFamilySet<T> set, IEnumerable<T> other)
    {
        ArgumentNullException.ThrowIfNull(other);
        if (other == set)
        {
            set.Clear();
        }
        else if (set.Count != 0)
        {
            foreach (T item in other)
                set.Remove(item);
        }
    }

    public static void IntersectWith<T>(IFamilySet<T> set, IEnumerable<T> other)
    {
        ArgumentNullException.ThrowIfNull(other);
        if (set.Count == 0 || other == set)
            return;

        var kept = Alike(set, other) ?? Common(set, other, stopsAtStranger: false, out _);
        RemoveWhere(set, item => !kept.Contains(item));
    }

    public static void SymmetricExceptWith<T>(IFamilySet<T> set, IEnumerable<T> other)
    {
        ArgumentNullException.ThrowIfNull(other);

        // Removals go first, so that a set of fixed capacity needs room for the result alone.
        var distinct = set.NewScratch();
        distinct.UnionWith(other);
        foreach (T item in distinct)
        {
            if (set.Remove(item))
                distinct.Remove(item);
        }

        UnionWith(set, distinct);
    }

    public static bool IsSubsetOf<T>(IFamilySet<T> set, IEnumerable<T> other) => Compare(set, other, stopsAtStranger: false).Common == set.Count;

    public static bool IsProperSubsetOf<T>(IFamilySet<T> set, IEnumerable<T> other) => Compare(set, other, stopsAtStranger: false) == (set.Count, true);

    public static bool SetEquals<T>(IFamilySet<T> set, IEnumerable<T> other) => Compare(set, other, stopsAtStranger: true) == (set.Count, false);

    public static bool IsProperSupersetOf<T>(IFamilySet<T> set, IEnumerable<T> other) => Compare(set, other, stopsAtStranger: true) is (int common, false) && common < set.Count;

    public static bool IsSupersetOf<T>(IFamilySet<T> set, IEnumerable<T> other)
    {
        ArgumentNullException.ThrowIfNull(other);
        return other.All(set.Contains);
    }

    public static bool Overlaps<T>(IFamilySet<T> set, IEnumerable<T> other)
    {
        ArgumentNullException.ThrowIfNull(other);
        return set.Count != 0 && other.Any(set.Contains);
    }

    public static int RemoveWhere<T>(IFamilySet<T> set, Predicate<T> match)
    {
        ArgumentNullException.ThrowIfNull(match);
        int removed = 0;
        foreach (T item in set)
            removed += match(item) && set.Remove(item) ? 1 : 0;

        return removed;
    }

    public static void CopyTo<T>(IFamilySet<T> set, T[] array, int arrayIndex, int count)
    {
        ArgumentNullException.ThrowIfNull(array);
        ArgumentOutOfRangeException.ThrowIfNegative(arrayIndex);
        ArgumentOutOfRangeException.ThrowIfNegative(count);
        if (count > array.Length - arrayIndex)
            throw new ArgumentException($"The array has {array.Length} places, so {count} items do not fit from index {arrayIndex} on.", nameof(array));

        using var items = set.GetEnumerator();
        while (count-- > 0 && items.MoveNext())
            array[arrayIndex++] = items.Current;
    }

    private static ICollection<T>? Alike<T>(IFamilySet<T> set, IEnumerable<T> other) =>
        set.Comparer.Equals((other as IFamilySet<T>)?.Comparer ?? (other as HashSet<T>)?.Comparer) ? (ICollection<T>)other : null;

    // How many of the set's items the other has, and whether it has any that the set has not.
    private static (int Common, bool HasStranger) Compare<T>(IFamilySet<T> set, IEnumerable<T> other, bool stopsAtStranger)
    {
        ArgumentNullException.ThrowIfNull(other);
        if (Alike(set, other) is not { } alike)
            return (Common(set, other, stopsAtStranger, out bool hasStranger).Count, hasStranger);

        int common = set.Count <= alike.Count ? set.Count(alike.Contains) : alike.Count(set.Contains);
        return (common, common < alike.Count);
    }

    private static ISet<T> Common<T>(IFamilySet<T> set, IEnumerable<T> other, bool stopsAtStranger, out bool hasStranger)
    {
        var common = set.NewScratch();
        hasStranger = false;
        foreach (T item in other)
        {
            if (set.Contains(item))
                common.Add(item);
            else if ((hasStranger = true) && stopsAtStranger)
                break;
        }

        return common;
    }
}
