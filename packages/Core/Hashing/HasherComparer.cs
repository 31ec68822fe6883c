namespace Collections.Family;

/// <summary>
/// Lets any collection that takes an <see cref="IEqualityComparer{T}"/> use a hasher. Equality is the type's own, and each
/// instance has a random seed.
/// </summary>
/// <remarks>This type is immutable, and is thread-safe.</remarks>
/// <typeparam name="T">The key type.</typeparam>
/// <typeparam name="THasher">The hasher.</typeparam>
/// <example><code><![CDATA[
/// var names = new Dictionary<long, string>(new HasherComparer<long, DefaultHasher<long>>()) { [7] = "seven" };
/// Console.WriteLine(names[7]); // seven
/// ]]></code></example>
public sealed class HasherComparer<T, THasher> : IEqualityComparer<T>
    where THasher : struct, IHasher<T>
{
    private readonly ulong _seed = Seeds.Next();

    /// <inheritdoc/>
    public bool Equals(T? x, T? y) => EqualityComparer<T>.Default.Equals(x, y);

    /// <inheritdoc/>
    public int GetHashCode([DisallowNull] T obj)
    {
        ulong hash = default(THasher).Hash(obj, _seed);
        return (int)(hash ^ (hash >> 32));
    }
}
