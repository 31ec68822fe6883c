namespace Collections.Family;

// An operator gives a new map with the left operand's comparer, and leaves its operands as they were.
public sealed partial class NumMap<TKey, TValue>
{
    /// <summary>The sum of all values. O(Count).</summary>
    /// <exception cref="OverflowException">The running sum overflows.</exception>
    public TValue Total => Values.Aggregate(TValue.Zero, static (sum, value) => checked(sum + value));

    /// <summary>The pointwise sum, with the left map's comparer. One lookup for each entry of either map.</summary>
    /// <exception cref="OverflowException">A sum overflows.</exception>
    public static NumMap<TKey, TValue> operator +(NumMap<TKey, TValue> left, NumMap<TKey, TValue> right) =>
        Combine(left, right, static (a, b) => checked(a + b));

    /// <summary>The pointwise difference, with the left map's comparer. One lookup for each entry of either map.</summary>
    /// <exception cref="OverflowException">A difference overflows.</exception>
    public static NumMap<TKey, TValue> operator -(NumMap<TKey, TValue> left, NumMap<TKey, TValue> right) =>
        Combine(left, right, static (a, b) => checked(a - b));

    /// <summary>Each value negated. O(Capacity).</summary>
    /// <exception cref="OverflowException">A value has no negative.</exception>
    public static NumMap<TKey, TValue> operator -(NumMap<TKey, TValue> map) =>
        Scaled(map, static (_, value, _) => checked(-value), TValue.One);

    /// <summary>Each value multiplied. Absent keys stay zero, even for an infinite factor. O(Capacity).</summary>
    /// <exception cref="OverflowException">A product overflows.</exception>
    public static NumMap<TKey, TValue> operator *(NumMap<TKey, TValue> map, TValue factor) =>
        Scaled(map, static (_, value, by) => checked(value * by), factor);

    /// <inheritdoc cref="operator *(NumMap{TKey, TValue}, TValue)"/>
    public static NumMap<TKey, TValue> operator *(TValue factor, NumMap<TKey, TValue> map) => map * factor;

    /// <summary>Each value divided. O(Capacity).</summary>
    /// <exception cref="DivideByZeroException">The divisor is zero, for any number type: absent keys would have no quotient.</exception>
    /// <exception cref="OverflowException">A quotient overflows.</exception>
    public static NumMap<TKey, TValue> operator /(NumMap<TKey, TValue> map, TValue divisor) =>
        TValue.IsZero(divisor) ? throw new DivideByZeroException() : Scaled(map, static (_, value, by) => checked(value / by), divisor);

    /// <summary>Whether no value is greater and some value is less. See <see cref="PartialCompare"/>.</summary>
    public static bool operator <(NumMap<TKey, TValue> left, NumMap<TKey, TValue> right) => Compare(left, right) < 0;

    /// <summary>Whether every value is less or equal. See <see cref="PartialCompare"/>.</summary>
    public static bool operator <=(NumMap<TKey, TValue> left, NumMap<TKey, TValue> right) => Compare(left, right) <= 0;

    /// <summary>Whether no value is less and some value is greater. See <see cref="PartialCompare"/>.</summary>
    public static bool operator >(NumMap<TKey, TValue> left, NumMap<TKey, TValue> right) => Compare(left, right) > 0;

    /// <summary>Whether every value is greater or equal. See <see cref="PartialCompare"/>.</summary>
    public static bool operator >=(NumMap<TKey, TValue> left, NumMap<TKey, TValue> right) => Compare(left, right) >= 0;

    /// <summary>Compares pointwise over the keys of both maps, an absent one as zero. One lookup for each entry of either map.</summary>
    /// <returns>-1, 0 or 1; null if some values are less and others greater, or one is NaN.</returns>
    public int? PartialCompare(NumMap<TKey, TValue> other) => Compare(this, other);

    /// <summary>A new map of the pointwise minimum, an absent key as zero. One lookup for each entry of either map.</summary>
    public NumMap<TKey, TValue> PointwiseMin(NumMap<TKey, TValue> other) => Combine(this, other, TValue.Min);

    /// <summary>A new map of the pointwise maximum, an absent key as zero. One lookup for each entry of either map.</summary>
    public NumMap<TKey, TValue> PointwiseMax(NumMap<TKey, TValue> other) => Combine(this, other, TValue.Max);

    /// <summary>
    /// The sum of the products under the keys that both maps have. One lookup for each entry of the smaller, if their comparers are the
    /// same.
    /// </summary>
    /// <exception cref="OverflowException">A product or the running sum overflows.</exception>
    public TValue Dot(NumMap<TKey, TValue> other)
    {
        ArgumentNullException.ThrowIfNull(other);
        var alike = WithOwnComparer(other);
        var (smaller, larger) = Count <= alike.Count ? (this, alike) : (alike, this);
        TValue sum = TValue.Zero;
        foreach (var (key, value) in smaller)
        {
            if (larger.TryGetValue(key, out TValue? factor))
                sum = checked(sum + (value * factor));
        }

        return sum;
    }

    /// <summary>
    /// Up to <paramref name="count"/> entries, greatest value first; ties go in the order of enumeration. O(Count log count).
    /// </summary>
    /// <exception cref="ArgumentOutOfRangeException"><paramref name="count"/> is negative.</exception>
    public KeyValuePair<TKey, TValue>[] MostCommon(int count)
    {
        ArgumentOutOfRangeException.ThrowIfNegative(count);
        var best = new KeyValuePair<TKey, TValue>[Math.Min(count, Count)];
        var heap = new PriorityQueue<TKey, (TValue Value, int Earliness)>(best.Length);
        int earliness = 0;
        foreach (var (key, value) in this)
        {
            if (heap.Count < best.Length)
                heap.Enqueue(key, (value, earliness--));
            else
                heap.EnqueueDequeue(key, (value, earliness--));
        }

        while (heap.TryDequeue(out TKey? key, out var rank))
            best[heap.Count] = new(key, rank.Value);

        return best;
    }

    /// <summary>
    /// Replaces each stored value in turn, and removes those that become zero; those before a failure stay replaced. One enumeration.
    /// </summary>
    /// <param name="transform">Makes the new value from a key and its present value. It is not called for absent keys.</param>
    /// <exception cref="InvalidOperationException">The callback added to the map.</exception>
    public void Transform(Func<TKey, TValue, TValue> transform)
    {
        ArgumentNullException.ThrowIfNull(transform);
        Transform(static (key, value, apply) => apply(key, value), transform);
    }

    /// <inheritdoc cref="Transform(Func{TKey, TValue, TValue})"/>
    public void Transform<TState>(Func<TKey, TValue, TState, TValue> transform, TState state)
        where TState : allows ref struct
    {
        ArgumentNullException.ThrowIfNull(transform);
        for (int version = Version, position = _table.NextFrom(0); position >= 0; position = _table.NextFrom(position + 1))
        {
            TValue value = transform(_table.KeyAt(position), _table.ValueAt(position), state);
            Throw.IfChanged(version, Version);

            // The callback may have removed the entry.
            if (_table.NextFrom(position) == position)
                Store(ref _table.ValueAt(position), position, value);
        }
    }

    private static NumMap<TKey, TValue> Scaled(NumMap<TKey, TValue> map, Func<TKey, TValue, TValue, TValue> scale, TValue by)
    {
        ArgumentNullException.ThrowIfNull(map);
        var result = map.Clone();
        result.Transform(scale, by);
        return result;
    }

    private static NumMap<TKey, TValue> Combine(NumMap<TKey, TValue> left, NumMap<TKey, TValue> right, Func<TValue, TValue, TValue> combine)
    {
        var pairs = Align(left, right);
        var result = new NumMap<TKey, TValue>(Math.Max(left.Count, right.Count), left.Comparer);
        foreach (var (key, a, b) in pairs)
            result[key] = combine(a, b);

        return result;
    }

    private static int? Compare(NumMap<TKey, TValue> left, NumMap<TKey, TValue> right)
    {
        int order = 0;
        foreach (var (_, a, b) in Align(left, right))
        {
            if (a < b && order <= 0)
                order = -1;
            else if (a > b && order >= 0)
                order = 1;
            else if (a != b)
                return null;
        }

        return order;
    }

    // Each key of either map, once, with both its values.
    private static IEnumerable<(TKey Key, TValue Left, TValue Right)> Align(NumMap<TKey, TValue> left, NumMap<TKey, TValue> right)
    {
        ArgumentNullException.ThrowIfNull(left);
        ArgumentNullException.ThrowIfNull(right);
        var alike = left.WithOwnComparer(right);
        return left.Select(pair => (pair.Key, pair.Value, alike[pair.Key]))
            .Concat(alike.Where(pair => !left.ContainsKey(pair.Key)).Select(pair => (pair.Key, TValue.Zero, pair.Value)));
    }

    // Keys that only this map's comparer finds equal are summed.
    private NumMap<TKey, TValue> WithOwnComparer(NumMap<TKey, TValue> other)
    {
        if (Comparer.Equals(other.Comparer))
            return other;

        var alike = new NumMap<TKey, TValue>(other.Count, Comparer);
        foreach (var (key, value) in other)
            alike.Increment(key, value);

        return alike;
    }
}
