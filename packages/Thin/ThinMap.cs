namespace Collections.Family;

// The table, and most members, are in ThinMap{THasher}.cs. The indexer is in ThinMap.Indexer.cs.

/// <summary>
/// A faster <see cref="Dictionary{TKey, TValue}"/> for any key, whose entries have no order. Integers, <see cref="char"/>, enums and
/// <see cref="ISentinel{TSelf}"/> keys of up to eight bytes, with values of up to sixteen and no comparer, move at the ninth entry to
/// buckets of eight that one vector compare searches, in about half the memory. It holds up to 805,306,368 such entries, and 2^30 of any
/// other kind.
/// </summary>
/// <remarks>This type is not thread-safe. Many threads may read it at once, but only while none writes.</remarks>
/// <typeparam name="TKey">The key type; every value of it but null is a legal key.</typeparam>
/// <typeparam name="TValue">The value type.</typeparam>
/// <example><code><![CDATA[
/// var ages = new ThinMap<string, int> { ["Ada"] = 36 };
/// if (ages.TryGetValue("Ada", out int age))
///     Console.WriteLine(age); // 36
/// ]]></code></example>
public partial class ThinMap<TKey, TValue> : ThinMap<TKey, TValue, DefaultHasher<TKey>>
    where TKey : notnull
{
    /// <inheritdoc/>
    [MethodImpl(Jit.OptimizedInline)]
    public ThinMap()
        : base(comparer: null)
    {
    }

    /// <summary>
    /// Creates an empty map that compares keys with <paramref name="comparer"/>, or by their default equality if it is null. O(1).
    /// </summary>
    [OverloadResolutionPriority(-1)]
    public ThinMap(IEqualityComparer<TKey>? comparer)
        : base(comparer)
    {
    }

    /// <inheritdoc/>
    public ThinMap(int capacity)
        : base(capacity)
    {
    }

    /// <inheritdoc cref="ThinMap{TKey, TValue, THasher}(int)"/>
    public ThinMap(int capacity, IEqualityComparer<TKey>? comparer)
        : base(comparer) => EnsureCapacity(capacity);

    /// <inheritdoc/>
    public ThinMap(IEnumerable<KeyValuePair<TKey, TValue>> pairs)
        : this(pairs, null)
    {
    }

    /// <inheritdoc cref="ThinMap{TKey, TValue, THasher}(IEnumerable{KeyValuePair{TKey, TValue}})"/>
    public ThinMap(IEnumerable<KeyValuePair<TKey, TValue>> pairs, IEqualityComparer<TKey>? comparer)
        : base(comparer)
    {
        if (pairs is ThinMap<TKey, TValue> source && Copying.ShouldClone(source, source.Count, source.Capacity)
            && ReferenceEquals(source.Comparer, Comparer))
        {
            _table = source._table.Clone();
        }
        else
        {
            AddRange(pairs);
        }
    }

    /// <summary>The comparer of the keys. O(1).</summary>
    public IEqualityComparer<TKey> Comparer => _table.Chained.Comparer;

    /// <inheritdoc/>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public sealed override bool TryAdd(TKey key, TValue value) => Slot.Add(ref _table.FindOrAdd(key, out bool exists)!, exists, value);

    /// <inheritdoc/>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public sealed override bool Set(TKey key, TValue value, [MaybeNullWhen(false)] out TValue previous) =>
        Slot.Set(ref _table.FindOrAdd(key, out bool exists)!, exists, value, out previous);

    /// <inheritdoc/>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public sealed override void Add(TKey key, TValue value)
    {
        if (!TryAdd(key, value))
            Throw.DuplicateKey(key);
    }

    /// <inheritdoc/>
    public override ThinMap<TKey, TValue> Clone() => (ThinMap<TKey, TValue>)base.Clone();

    /// <summary>A way to use the map by keys of another type, such as <c>ReadOnlySpan&lt;char&gt;</c> for strings. O(1).</summary>
    /// <exception cref="InvalidOperationException">
    /// The comparer is no <see cref="IAlternateEqualityComparer{TAlternate, T}"/> for that type.
    /// </exception>
    /// <remarks>Ordinal strings, with or without case, are also found by their UTF-8, as <c>ReadOnlySpan&lt;byte&gt;</c>.</remarks>
    public AlternateLookup<TAlternate> GetAlternateLookup<TAlternate>()
        where TAlternate : notnull, allows ref struct => CreateLookup(Alternate.Of<TAlternate, TKey>(Comparer));

    /// <summary>As <see cref="GetAlternateLookup"/>, but returns false if the comparer does not support the type. O(1).</summary>
    public bool TryGetAlternateLookup<TAlternate>(out AlternateLookup<TAlternate> lookup)
        where TAlternate : notnull, allows ref struct
    {
        bool supported = Alternate.Supports<TAlternate, TKey>(Comparer);
        lookup = supported ? GetAlternateLookup<TAlternate>() : default;
        return supported;
    }

    /// <inheritdoc/>
    protected sealed override long FindAlternate<TAlternate>(TAlternate key) => _table.Chained.IndexOfAlternate(key) + 1;

    /// <inheritdoc/>
    protected sealed override long FindText(ReadOnlySpan<char> key) => _table.Chained.IndexOfAlternate(key) + 1;

    /// <inheritdoc/>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    protected sealed override ref TValue FindValueByBytes(ReadOnlySpan<byte> key) => ref _table.Chained.ValueOrNullByBytes(key);
}
