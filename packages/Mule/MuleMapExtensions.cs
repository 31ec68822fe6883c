namespace Collections.Family;

/// <summary>
/// Counting in a <see cref="MuleMap{TKey, TValue}"/> of numbers or of <see cref="NonZero{T}"/>. An absent key counts from zero.
/// A literal argument must convert to the map's type as a variable would: for <see cref="uint"/> keys, write <c>5u</c>.
/// </summary>
/// <remarks>These methods are not thread-safe: no other thread may use a map while they write to it.</remarks>
/// <example><code><![CDATA[
/// var histogram = new MuleMap<int, long>();
/// histogram.IncrementAll([21, 22, 21]);
/// Console.WriteLine(histogram.Increment(21)); // 3
/// ]]></code></example>
public static partial class MuleMapExtensions
{
    private interface ICounter<TValue>
    {
        static abstract TValue One { get; }

        static abstract TValue Next(TValue count);
    }

    /// <summary>Adds one to a key's value and returns the new value. One lookup.</summary>
    /// <exception cref="OverflowException">The sum overflows; the value is unchanged.</exception>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static TValue Increment<TKey, TValue, THasher>(this MuleMap<TKey, TValue, THasher> map, TKey key)
        where TKey : unmanaged, IBinaryInteger<TKey>
        where TValue : INumberBase<TValue>
        where THasher : struct, IHasher<TKey> => map.Increment(key, TValue.One);

    /// <summary>Adds an amount to a key's value and returns the new value. An entry that reaches zero stays. One lookup.</summary>
    /// <exception cref="OverflowException">The sum overflows; the value is unchanged.</exception>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static TValue Increment<TKey, TValue, THasher>(this MuleMap<TKey, TValue, THasher> map, TKey key, TValue amount)
        where TKey : unmanaged, IBinaryInteger<TKey>
        where TValue : INumberBase<TValue>
        where THasher : struct, IHasher<TKey> => Slot.Increment(ref map.FindOrAdd(key, out bool exists), exists, amount);

    /// <summary>Adds one to a key's value and returns the new value. One lookup.</summary>
    /// <exception cref="OverflowException">The sum overflows or is zero; the value is unchanged.</exception>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static NonZero<T> Increment<TKey, T, THasher>(this MuleMap<TKey, NonZero<T>, THasher> map, TKey key)
        where TKey : unmanaged, IBinaryInteger<TKey>
        where T : INumberBase<T>
        where THasher : struct, IHasher<TKey> => map.Increment(key, T.One);

    /// <summary>Adds an amount to a key's value and returns the new value. One lookup.</summary>
    /// <exception cref="OverflowException">The sum overflows or is zero; the map is unchanged.</exception>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static NonZero<T> Increment<TKey, T, THasher>(this MuleMap<TKey, NonZero<T>, THasher> map, TKey key, T amount)
        where TKey : unmanaged, IBinaryInteger<TKey>
        where T : INumberBase<T>
        where THasher : struct, IHasher<TKey>
    {
        if (T.IsZero(amount) && !map.ContainsKey(key))
            ThrowZero();

        ref NonZero<T> value = ref map.FindOrAdd(key, out bool exists);
        return value = exists ? Sum(value, amount) : new(amount);
    }

    /// <summary>Adds one for each key in turn: a histogram in bulk. One lookup a key.</summary>
    /// <exception cref="OverflowException">A count overflows; the keys before it stay counted.</exception>
    public static void IncrementAll<TKey, TValue, THasher>(this MuleMap<TKey, TValue, THasher> map, ReadOnlySpan<TKey> keys)
        where TKey : unmanaged, IBinaryInteger<TKey>
        where TValue : INumberBase<TValue>
        where THasher : struct, IHasher<TKey> => Count<TKey, TValue, THasher, Plain<TValue>>(map, keys);

    /// <summary>Adds one for each key in turn: a histogram in bulk. One lookup a key.</summary>
    /// <exception cref="OverflowException">A count overflows or reaches zero; the keys before it stay counted.</exception>
    public static void IncrementAll<TKey, T, THasher>(this MuleMap<TKey, NonZero<T>, THasher> map, ReadOnlySpan<TKey> keys)
        where TKey : unmanaged, IBinaryInteger<TKey>
        where T : INumberBase<T>
        where THasher : struct, IHasher<TKey> => Count<TKey, NonZero<T>, THasher, NeverZero<T>>(map, keys);

    /// <inheritdoc cref="IncrementAll{TKey, TValue, THasher}(MuleMap{TKey, TValue, THasher}, ReadOnlySpan{TKey})"/>
    /// <remarks>Before C# 14, an array fits the other two overloads equally well. A null array is taken as empty.</remarks>
    public static void IncrementAll<TKey, TValue, THasher>(this MuleMap<TKey, TValue, THasher> map, TKey[] keys)
        where TKey : unmanaged, IBinaryInteger<TKey>
        where TValue : INumberBase<TValue>
        where THasher : struct, IHasher<TKey> => Count<TKey, TValue, THasher, Plain<TValue>>(map, keys);

    /// <inheritdoc cref="IncrementAll{TKey, T, THasher}(MuleMap{TKey, NonZero{T}, THasher}, ReadOnlySpan{TKey})"/>
    /// <remarks>Before C# 14, an array fits the other two overloads equally well. A null array is taken as empty.</remarks>
    public static void IncrementAll<TKey, T, THasher>(this MuleMap<TKey, NonZero<T>, THasher> map, TKey[] keys)
        where TKey : unmanaged, IBinaryInteger<TKey>
        where T : INumberBase<T>
        where THasher : struct, IHasher<TKey> => Count<TKey, NonZero<T>, THasher, NeverZero<T>>(map, keys);

    /// <inheritdoc cref="IncrementAll{TKey, TValue, THasher}(MuleMap{TKey, TValue, THasher}, ReadOnlySpan{TKey})"/>
    public static void IncrementAll<TKey, TValue, THasher>(this MuleMap<TKey, TValue, THasher> map, IEnumerable<TKey> keys)
        where TKey : unmanaged, IBinaryInteger<TKey>
        where TValue : INumberBase<TValue>
        where THasher : struct, IHasher<TKey> => CountEach<TKey, TValue, THasher, Plain<TValue>>(map, keys);

    /// <inheritdoc cref="IncrementAll{TKey, T, THasher}(MuleMap{TKey, NonZero{T}, THasher}, ReadOnlySpan{TKey})"/>
    public static void IncrementAll<TKey, T, THasher>(this MuleMap<TKey, NonZero<T>, THasher> map, IEnumerable<TKey> keys)
        where TKey : unmanaged, IBinaryInteger<TKey>
        where T : INumberBase<T>
        where THasher : struct, IHasher<TKey> => CountEach<TKey, NonZero<T>, THasher, NeverZero<T>>(map, keys);

    private static void CountEach<TKey, TValue, THasher, TCounter>(MuleMap<TKey, TValue, THasher> map, IEnumerable<TKey> keys)
        where TKey : unmanaged, IBinaryInteger<TKey>
        where THasher : struct, IHasher<TKey>
        where TCounter : struct, ICounter<TValue>
    {
        ArgumentNullException.ThrowIfNull(map);
        ArgumentNullException.ThrowIfNull(keys);
        foreach (TKey key in keys)
            CountOne<TKey, TValue, THasher, TCounter>(map, key);
    }

    private static void Count<TKey, TValue, THasher, TCounter>(MuleMap<TKey, TValue, THasher> map, ReadOnlySpan<TKey> keys)
        where TKey : unmanaged, IBinaryInteger<TKey>
        where THasher : struct, IHasher<TKey>
        where TCounter : struct, ICounter<TValue>
    {
        ArgumentNullException.ThrowIfNull(map);
        for (int i = 0; (i = CountKnown<TKey, TValue, TCounter>(map.RangeValues, map.TableMin, keys, i)) < keys.Length; i++)
            CountOne<TKey, TValue, THasher, TCounter>(map, keys[i]);
    }

    // Inlined, the hash table's code would take the registers of the loop over the range: see the "IncrementAll" row.
    [MethodImpl(MethodImplOptions.NoInlining)]
    private static void CountOne<TKey, TValue, THasher, TCounter>(MuleMap<TKey, TValue, THasher> map, TKey key)
        where TKey : unmanaged, IBinaryInteger<TKey>
        where THasher : struct, IHasher<TKey>
        where TCounter : struct, ICounter<TValue>
    {
        ref TValue value = ref map.FindOrAdd(key, out bool exists);
        value = exists ? TCounter.Next(value) : TCounter.One;
    }

    // Counts up to the first key that is not plainly present in the range, and returns its index. The loop makes no call.
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static int CountKnown<TKey, TValue, TCounter>(TValue[] values, TKey min, ReadOnlySpan<TKey> keys, int i)
        where TKey : unmanaged, IBinaryInteger<TKey>
        where TCounter : struct, ICounter<TValue>
    {
        for (ulong length = (uint)values.Length; (uint)i < (uint)keys.Length; i++)
        {
            ulong offset = RangeTable<TKey, TValue>.Offset(keys[i], min);
            if (offset >= length || RangeTable<TKey, TValue>.IsZero(ref RangeTable<TKey, TValue>.At(values, offset)))
                break;

            ref TValue value = ref RangeTable<TKey, TValue>.At(values, offset);
            value = TCounter.Next(value);
        }

        return i;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static NonZero<T> Sum<T>(T value, T amount)
        where T : INumberBase<T>
    {
        T sum = checked(value + amount);
        if (T.IsZero(sum))
            ThrowZero();

        return new(sum);
    }

    [DoesNotReturn]
    private static void ThrowZero() => throw new OverflowException("A NonZero count cannot reach zero. Remove the key instead.");

    private readonly struct Plain<T> : ICounter<T>
        where T : INumberBase<T>
    {
        public static T One => T.One;

        public static T Next(T count) => checked(count + T.One);
    }

    private readonly struct NeverZero<T> : ICounter<NonZero<T>>
        where T : INumberBase<T>
    {
        public static NonZero<T> One => new(T.One);

        public static NonZero<T> Next(NonZero<T> count) => Sum(count.Value, T.One);
    }
}
