namespace Collections.Family;

/// <summary>A user's comparer for one key type, and its form for keys that are held as objects.</summary>
internal sealed class KeyComparer(Type keyType, object typed, IEqualityComparer<object> boxed)
{
    public Type KeyType => keyType;

    public static KeyComparer Of<TKey>(IEqualityComparer<TKey> comparer)
        where TKey : notnull
    {
        var boxed = EqualityComparer<object>.Create((x, y) => comparer.Equals((TKey)x!, (TKey)y!), key => comparer.GetHashCode((TKey)key));
        return new(typeof(TKey), comparer, boxed);
    }

    /// <summary>Returns the form for a table that holds its keys as <typeparamref name="TKey"/>: the key type or object.</summary>
    public IEqualityComparer<TKey> For<TKey>() => (IEqualityComparer<TKey>)(typeof(TKey) == typeof(object) ? boxed : typed);
}
