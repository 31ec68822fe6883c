namespace Collections.Family;

/// <summary>
/// A one-to-one map that is searched from either side and stores each pair once. As a dictionary it maps left to right. Only
/// <see cref="Insert"/> evicts another left's pair: elsewhere a right value that is taken is an <see cref="ArgumentException"/>.
/// Neither side may be null. It holds up to 2^30 pairs.
/// </summary>
/// <remarks>This type is not thread-safe. Many threads may read it at once, but only while none writes.</remarks>
/// <typeparam name="TLeft">The type of the left values, which are the dictionary's keys.</typeparam>
/// <typeparam name="TRight">The type of the right values.</typeparam>
/// <example><code><![CDATA[
/// var ids = new BiMap<string, int> { ["ash"] = 1, ["elm"] = 2 };
/// Console.WriteLine(ids.Inverse[2]); // elm
/// Console.WriteLine(ids.TryAdd("oak", 2)); // False
/// ]]></code></example>
public sealed partial class BiMap<TLeft, TRight> : MapBase<TLeft, TRight>, IResizableMap
    where TLeft : notnull
    where TRight : notnull
{
    /// <summary>Creates an empty map, with no table yet. O(1).</summary>
    public BiMap()
        : this(0)
    {
    }

    /// <summary>Creates an empty map with a comparer for the left values, as a dictionary takes one. O(1).</summary>
    public BiMap(IEqualityComparer<TLeft>? leftComparer)
        : this(0, leftComparer, null)
    {
    }

    /// <summary>Creates an empty map with a comparer for each side; null stands for default equality. O(1).</summary>
    public BiMap(IEqualityComparer<TLeft>? leftComparer, IEqualityComparer<TRight>? rightComparer)
        : this(0, leftComparer, rightComparer)
    {
    }

    /// <summary>Creates an empty map with room for <paramref name="capacity"/> pairs. O(capacity).</summary>
    /// <exception cref="ArgumentOutOfRangeException"><paramref name="capacity"/> is negative or past the map's limit.</exception>
    public BiMap(int capacity)
        : this(capacity, null, null)
    {
    }

    /// <inheritdoc cref="BiMap(int)"/>
    public BiMap(int capacity, IEqualityComparer<TLeft>? leftComparer)
        : this(capacity, leftComparer, null)
    {
    }

    /// <inheritdoc cref="BiMap(int)"/>
    public BiMap(int capacity, IEqualityComparer<TLeft>? leftComparer, IEqualityComparer<TRight>? rightComparer)
    {
        _pairs = new(leftComparer, rightComparer);
        _pairs.EnsureCapacity(capacity);
    }

    /// <summary>Creates a map of the pairs. Two lookups a pair.</summary>
    /// <exception cref="ArgumentException">A left or a right value is repeated.</exception>
    public BiMap(IEnumerable<KeyValuePair<TLeft, TRight>> pairs)
        : this(pairs, null, null)
    {
    }

    /// <inheritdoc cref="BiMap(IEnumerable{KeyValuePair{TLeft, TRight}})"/>
    public BiMap(IEnumerable<KeyValuePair<TLeft, TRight>> pairs, IEqualityComparer<TLeft>? leftComparer)
        : this(pairs, leftComparer, null)
    {
    }

    /// <inheritdoc cref="BiMap(IEnumerable{KeyValuePair{TLeft, TRight}})"/>
    public BiMap(IEnumerable<KeyValuePair<TLeft, TRight>> pairs, IEqualityComparer<TLeft>? leftComparer,
        IEqualityComparer<TRight>? rightComparer)
        : this(0, leftComparer, rightComparer)
    {
        if (pairs is BiMap<TLeft, TRight> { _source: null } source && Copying.ShouldClone(source, source.Count, source.Capacity)
            && ReferenceEquals(source.LeftComparer, LeftComparer) && ReferenceEquals(source.RightComparer, RightComparer))
        {
            _pairs = source._pairs.Clone();
        }
        else
        {
            AddRange(pairs);
        }
    }

    /// <summary>A live view of the left values. O(1).</summary>
    public KeyCollection LeftValues => Keys;

    /// <summary>A live view of the right values. O(1).</summary>
    public ValueCollection RightValues => Values;

    /// <summary>Gets the right value of a left one, or returns false. One lookup.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool TryGetByLeft(TLeft left, [MaybeNullWhen(false)] out TRight right)
    {
        CheckNotNull(left, "left", nameof(left));
        return TryGetValue(left, out right);
    }

    /// <summary>Gets the left value of a right one, or returns false. One lookup.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool TryGetByRight(TRight right, [MaybeNullWhen(false)] out TLeft left)
    {
        CheckNotNull(right, "right", nameof(right));
        var (position, pairs) = (_pairs.GuessRight(right), _pairs.Pairs);
        if ((uint)position < (uint)pairs.Length && KeyIndex<TRight>.IsSame(pairs[position].Value, right))
        {
            left = pairs[position].Key;
            return true;
        }

        return Slot.Read(ref position == TagIndex.Absent ? ref Unsafe.NullRef<TLeft>() : ref LeftOrNull(right), out left);
    }

    /// <inheritdoc/>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public override bool TryGetValue(TLeft key, [MaybeNullWhen(false)] out TRight value)
    {
        var (position, pairs) = (_pairs.GuessLeft(key), _pairs.Pairs);
        if ((uint)position < (uint)pairs.Length && KeyIndex<TLeft>.IsSame(pairs[position].Key, key))
        {
            value = pairs[position].Value;
            return true;
        }

        return Slot.Read(ref position == TagIndex.Absent ? ref Unsafe.NullRef<TRight>() : ref RightOrNull(key), out value);
    }

    /// <inheritdoc/>
    public override bool TryGetEntry(TLeft key, [MaybeNullWhen(false)] out TLeft storedKey, [MaybeNullWhen(false)] out TRight value) =>
        Read(FindLeft(key, out _), out storedKey, out value);

    /// <summary>Whether a pair has this left value. One lookup.</summary>
    public bool ContainsLeft(TLeft left) => TryGetByLeft(left, out _);

    /// <summary>Whether a pair has this right value. One lookup.</summary>
    public bool ContainsRight(TRight right) => TryGetByRight(right, out _);

    /// <summary>Whether a pair has this right value, by the right comparer. One lookup.</summary>
    public override bool ContainsValue(TRight value) => value is not null && ContainsRight(value);

    /// <summary>Adds a pair, or returns false if either value is taken. Two lookups.</summary>
    /// <exception cref="InvalidOperationException">The map is at its limit.</exception>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public override bool TryAdd(TLeft key, TRight value)
    {
        int byLeft = FindLeft(key, out int leftHash), byRight = FindRight(value, out int rightHash);
        if (byLeft >= 0 || byRight >= 0)
            return false;

        AddPair(key, leftHash, value, rightHash);
        return true;
    }

    /// <summary>Adds a pair. Two lookups.</summary>
    /// <exception cref="ArgumentException">Either value is taken.</exception>
    /// <exception cref="InvalidOperationException">The map is at its limit.</exception>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public override void Add(TLeft key, TRight value)
    {
        if (!TryAdd(key, value))
            ThrowTaken(key, value);
    }

    /// <inheritdoc/>
    /// <exception cref="ArgumentException">The right value belongs to another left.</exception>
    public override bool Set(TLeft key, TRight value, [MaybeNullWhen(false)] out TRight previous)
    {
        int byLeft = FindLeft(key, out int leftHash), byRight = FindRight(value, out int rightHash);
        if (byRight >= 0 && byRight != byLeft)
            throw Taken(value, byRight);

        if (Read(byLeft, out _, out previous))
            ReplaceRight(byLeft, value, rightHash);
        else
            AddPair(key, leftHash, value, rightHash);

        return byLeft >= 0;
    }

    /// <summary>
    /// Adds a pair, evicts the pairs that share a value with it, and reports them. So the map may shrink. It is always an add,
    /// and invalidates enumerators. Two lookups.
    /// </summary>
    /// <returns>The evicted pairs: the one that had the left value, and the one that had the right.</returns>
    /// <exception cref="InvalidOperationException">The map is at its limit.</exception>
    public Overwritten<TLeft, TRight> Insert(TLeft left, TRight right)
    {
        int byLeft = FindLeft(left, out int leftHash), byRight = FindRight(right, out int rightHash);
        var evicted = new Overwritten<TLeft, TRight>(PairAt(byLeft), PairAt(byRight), byLeft == byRight);

        // An eviction leaves a hole, so the add after it cannot fail.
        RemovePair(byLeft);
        RemovePair(byLeft == byRight ? -1 : byRight);
        AddPair(left, leftHash, right, rightHash);
        return evicted;
    }

    /// <summary>
    /// Gets the left value of a right one, adding the pair with <paramref name="left"/> if there is none. At most three lookups.
    /// </summary>
    /// <exception cref="ArgumentException">The new left value belongs to another right.</exception>
    public TLeft GetOrAddByRight(TRight right, TLeft left) => TryGetByRight(right, out TLeft? found) ? found : AddLeft(left, right);

    /// <summary>
    /// Gets the left value of a right one, adding the pair with the factory's result if there is none. At most three lookups.
    /// </summary>
    /// <exception cref="ArgumentException">The new left value belongs to another right.</exception>
    public TLeft GetOrAddByRight(TRight right, Func<TRight, TLeft> factory) => InverseFor(right).GetOrAdd(right, factory);

    /// <inheritdoc cref="GetOrAddByRight(TRight, Func{TRight, TLeft})"/>
    public TLeft GetOrAddByRight<TState>(TRight right, Func<TRight, TState, TLeft> factory, TState state)
        where TState : allows ref struct => InverseFor(right).GetOrAdd(right, factory, state);

    /// <inheritdoc/>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public override bool Remove(TLeft key, [MaybeNullWhen(false)] out TLeft storedKey, [MaybeNullWhen(false)] out TRight value) =>
        RemoveAt(FindLeft(key, out _), out storedKey, out value);

    /// <summary>Removes the pair with this left value, or returns false. One lookup.</summary>
    public bool RemoveByLeft(TLeft left) => RemoveByLeft(left, out _);

    /// <summary>Removes the pair with this left value and returns its right, or returns false. One lookup.</summary>
    public bool RemoveByLeft(TLeft left, [MaybeNullWhen(false)] out TRight right) => RemoveAt(FindLeft(left, out _), out _, out right);

    /// <summary>Removes the pair with this right value, or returns false. One lookup.</summary>
    public bool RemoveByRight(TRight right) => RemoveByRight(right, out _);

    /// <summary>Removes the pair with this right value and returns its left, or returns false. One lookup.</summary>
    public bool RemoveByRight(TRight right, [MaybeNullWhen(false)] out TLeft left) => RemoveAt(FindRight(right, out _), out left, out _);

    /// <inheritdoc/>
    public bool TryEnsureCapacity(int capacity) => Growth.TryEnsure(this, capacity, PairTable<TLeft, TRight>.MaxCapacity);

    /// <inheritdoc/>
    public void TrimExcess() => TrimExcess(Count);

    /// <summary>
    /// A way to use the map by keys of another type, such as <c>ReadOnlySpan&lt;char&gt;</c> for strings; <see cref="Inverse"/> has the
    /// right side's. O(1).
    /// </summary>
    /// <exception cref="InvalidOperationException">
    /// The comparer is no <see cref="IAlternateEqualityComparer{TAlternate, T}"/> for that type.
    /// </exception>
    /// <remarks>Ordinal strings, with or without case, are also found by their UTF-8, as <c>ReadOnlySpan&lt;byte&gt;</c>.</remarks>
    public AlternateLookup<TAlternate> GetAlternateLookup<TAlternate>()
        where TAlternate : notnull, allows ref struct => CreateLookup(Alternate.Of<TAlternate, TLeft>(LeftComparer));

    /// <summary>As <see cref="GetAlternateLookup"/>, but returns false if the comparer does not support the type. O(1).</summary>
    public bool TryGetAlternateLookup<TAlternate>(out AlternateLookup<TAlternate> lookup)
        where TAlternate : notnull, allows ref struct
    {
        bool supported = Alternate.Supports<TAlternate, TLeft>(LeftComparer);
        lookup = supported ? GetAlternateLookup<TAlternate>() : default;
        return supported;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static void CheckNotNull<T>(T value, string side, string? name)
    {
        if (Throw.IsNull(value))
            ThrowNull(side, name);
    }

    [DoesNotReturn]
    private static void ThrowNull(string side, string? name) =>
        throw new ArgumentNullException(name, $"The {side} value of a pair cannot be null.");

    private BiMap<TRight, TLeft> InverseFor(TRight right)
    {
        CheckNotNull(right, "right", nameof(right));
        return Inverse;
    }

    private TLeft AddLeft(TLeft left, TRight right)
    {
        CheckNotNull(left, "left", nameof(left));
        return Inverse[right] = left;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private bool Read(int position, [MaybeNullWhen(false)] out TLeft left, [MaybeNullWhen(false)] out TRight right)
    {
        (left, right) = position < 0 ? default : (KeyAt(position + 1), ValueAt(position + 1));
        return position >= 0;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private bool RemoveAt(int position, [MaybeNullWhen(false)] out TLeft left, [MaybeNullWhen(false)] out TRight right)
    {
        bool found = Read(position, out left, out right);
        RemovePair(position);
        return found;
    }

    private KeyValuePair<TLeft, TRight>? PairAt(int position) =>
        Read(position, out TLeft? left, out TRight? right) ? new(left, right) : null;

    [DoesNotReturn]
    private void ThrowTaken(TLeft key, TRight value)
    {
        if (ContainsKey(key))
            Throw.DuplicateKey(key);

        throw Taken(value, FindRight(value, out _));
    }

    private ArgumentException Taken(TRight value, int position) =>
        new($"The value '{value}' already belongs to '{KeyAt(position + 1)}'. Use Insert to evict that pair.", nameof(value));
}
