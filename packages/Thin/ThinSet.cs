namespace Collections.Family;

/// <summary>
/// A faster <see cref="HashSet{T}"/> on the engines of <see cref="ThinMap{TKey, TValue}"/>, with the same limits. Its items have no order.
/// Integers, enums and other word-sized bitwise items take about a third of the memory.
/// </summary>
/// <remarks>This type is not thread-safe. Many threads may read it at once, but only while none writes.</remarks>
/// <typeparam name="T">The item type. Null is an item like any other.</typeparam>
/// <example><code><![CDATA[
/// ThinSet<int> primes = [2, 3, 5, 7];
/// primes.IntersectWith([1, 3, 9]);
/// Console.WriteLine(primes.Single()); // 3
/// ]]></code></example>
public partial class ThinSet<T> : ThinSet<T, DefaultHasher<T>>
{
    /// <inheritdoc/>
    [MethodImpl(Jit.OptimizedInline)]
    public ThinSet()
        : base(comparer: null)
    {
    }

    /// <summary>
    /// Creates an empty set that compares items with <paramref name="comparer"/>, or by their default equality if it is null. O(1).
    /// </summary>
    public ThinSet(IEqualityComparer<T>? comparer)
        : base(comparer)
    {
    }

    /// <inheritdoc/>
    public ThinSet(int capacity)
        : base(capacity)
    {
    }

    /// <inheritdoc cref="ThinSet{T, THasher}(int)"/>
    public ThinSet(int capacity, IEqualityComparer<T>? comparer)
        : base(comparer) => EnsureCapacity(capacity);

    /// <inheritdoc/>
    public ThinSet(IEnumerable<T> collection)
        : this(collection, null)
    {
    }

    /// <inheritdoc cref="ThinSet{T, THasher}(IEnumerable{T})"/>
    public ThinSet(IEnumerable<T> collection, IEqualityComparer<T>? comparer)
        : base(comparer)
    {
        if (collection is ThinSet<T> source && Copying.ShouldClone(source, source.Count, source.Capacity)
            && ReferenceEquals(source.Comparer, Comparer))
        {
            _table = source._table.Clone();
        }
        else
        {
            Fill(collection);
        }
    }

    /// <summary>The comparer of the items. O(1).</summary>
    public IEqualityComparer<T> Comparer => _table.Chained.Comparer;

    /// <inheritdoc/>
    public override ThinSet<T> Clone() => (ThinSet<T>)base.Clone();
}
