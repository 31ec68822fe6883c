namespace Collections.Family;

/// <summary>
/// A struct map of fixed capacity that never allocates. It is kept sorted, so a lookup is O(log Count) comparisons and adding or
/// removing moves O(Count) entries. <see langword="default"/> is an empty map, and a copy of the struct is independent.
/// </summary>
/// <remarks>This type is not thread-safe. Many threads may read it at once, but only while none writes.</remarks>
/// <typeparam name="TKey">
/// The key type. Without a comparer it must be an <see cref="IComparable{T}"/>; strings are compared ordinally.
/// </typeparam>
/// <typeparam name="TValue">The value type.</typeparam>
/// <typeparam name="TStorage">The room, such as <see cref="Inline8{TKey, TValue}"/>.</typeparam>
/// <example><code><![CDATA[
/// var rates = new TinyMap<int, string, Inline4<int, string>> { [100] = "bulk", [1] = "single", [10] = "box" };
/// rates.TryGetFloor(25, out _, out string? rate);
/// Console.WriteLine(rate); // box
/// ]]></code></example>
public partial struct TinyMap<TKey, TValue, TStorage>
    where TKey : notnull
    where TStorage : struct, IInlineStorage<TKey, TValue>
{
    // The members that it shares with CompactMap come from Shared/Inline/Templates.

    /// <summary>
    /// Creates an empty map that orders keys with <paramref name="comparer"/>, or by their own order if it is null. O(1).
    /// </summary>
    public TinyMap(IComparer<TKey>? comparer) => Engine = new(comparer);

    /// <summary>Creates a map of the pairs. One add a pair.</summary>
    /// <exception cref="ArgumentException">A key is repeated.</exception>
    /// <exception cref="InvalidOperationException">The pairs do not fit.</exception>
    public TinyMap(IEnumerable<KeyValuePair<TKey, TValue>> pairs) => this.AddRange(pairs);

    /// <inheritdoc cref="TinyMap(IEnumerable{KeyValuePair{TKey, TValue}})"/>
    public TinyMap(IEnumerable<KeyValuePair<TKey, TValue>> pairs, IComparer<TKey>? comparer)
        : this(comparer) => this.AddRange(pairs);

    /// <summary>The most entries that the map can hold: the storage's length. O(1).</summary>
    public readonly int Capacity => Engine.Capacity;

    /// <summary>Whether no further key fits. O(1).</summary>
    public readonly bool IsFull => Engine.IsFull;

    /// <summary>The order of the keys. O(1).</summary>
    public readonly IComparer<TKey> Comparer => Engine.Comparer;

    /// <summary>Gets the entry with the least key, or returns false if the map is empty. O(1).</summary>
    public readonly bool TryGetMinimum([MaybeNullWhen(false)] out TKey key, [MaybeNullWhen(false)] out TValue value) =>
        Read(Engine.NextFrom(0), out key, out value);

    /// <summary>Gets the entry with the greatest key, or returns false if the map is empty. O(1).</summary>
    public readonly bool TryGetMaximum([MaybeNullWhen(false)] out TKey key, [MaybeNullWhen(false)] out TValue value) =>
        Read(Count - 1, out key, out value);

    /// <summary>Gets the entry with the greatest key that is at most <paramref name="key"/>, or returns false. One lookup.</summary>
    /// <param name="key">The bound, which need not be in the map.</param>
    /// <param name="storedKey">Receives the nearest key at or below the bound.</param>
    /// <param name="value">Receives its value.</param>
    public readonly bool TryGetFloor(TKey key, [MaybeNullWhen(false)] out TKey storedKey, [MaybeNullWhen(false)] out TValue value) =>
        Read(Engine.Search(key) is var index && index >= 0 ? index : ~index - 1, out storedKey, out value);

    /// <summary>Gets the entry with the least key that is at least <paramref name="key"/>, or returns false. One lookup.</summary>
    /// <param name="key">The bound, which need not be in the map.</param>
    /// <param name="storedKey">Receives the nearest key at or above the bound.</param>
    /// <param name="value">Receives its value.</param>
    public readonly bool TryGetCeiling(TKey key, [MaybeNullWhen(false)] out TKey storedKey, [MaybeNullWhen(false)] out TValue value) =>
        Read(Engine.Search(key) is var index && index >= 0 ? index : Engine.NextFrom(~index), out storedKey, out value);

    /// <summary>
    /// A copy that holds the keys from <paramref name="lower"/> to <paramref name="upper"/>, both included, under the same comparer.
    /// O(Capacity).
    /// </summary>
    /// <exception cref="ArgumentException"><paramref name="lower"/> comes after <paramref name="upper"/>.</exception>
    public readonly TinyMap<TKey, TValue, TStorage> GetRange(TKey lower, TKey upper)
    {
        Throw.IfNull(lower);
        Throw.IfNull(upper);
        if (Comparer.Compare(lower, upper) > 0)
            throw new ArgumentException($"The lower bound '{lower}' comes after the upper bound '{upper}'.", nameof(lower));

        int first = Engine.Search(lower), last = Engine.Search(upper);
        return new() { Engine = Engine.Slice(first >= 0 ? first : ~first, last >= 0 ? last + 1 : ~last) };
    }

    /// <summary>An independent, shallow copy, as an assignment returns. O(Capacity).</summary>
    public readonly TinyMap<TKey, TValue, TStorage> Clone() => this;
}
