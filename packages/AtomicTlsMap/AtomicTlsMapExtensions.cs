namespace Collections.Family;

/// <summary>Counts with an <see cref="AtomicTlsMap{TValue}"/> of numbers.</summary>
/// <remarks>These methods are thread-safe.</remarks>
/// <example><code><![CDATA[
/// long retired = 0;
/// using var counters = new AtomicTlsMap<long>(capacity: 256, onEvicted: count => Interlocked.Add(ref retired, count));
/// Parallel.For(0, 1000, _ => counters.Increment());
/// Console.WriteLine(retired + counters.Values.Sum()); // 1000
/// ]]></code></example>
public static class AtomicTlsMapExtensions
{
    /// <summary>Adds one to this thread's keyless value, which counts from zero, and returns the new value. Expected O(1).</summary>
    /// <inheritdoc cref="Increment{TValue, THasher}(AtomicTlsMap{TValue, THasher}, TValue)" path="/exception"/>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static TValue Increment<TValue, THasher>(this AtomicTlsMap<TValue, THasher> map)
        where TValue : INumberBase<TValue>
        where THasher : struct, IHasher<nuint> => map.Increment(TValue.One);

    /// <summary>
    /// Adds an amount to this thread's keyless value, which counts from zero, and returns the new value. Expected O(1), or
    /// O(Capacity) when a thread's first call reclaims an exited thread's slot.
    /// </summary>
    /// <exception cref="OverflowException">The sum overflows; the value is unchanged.</exception>
    /// <exception cref="InvalidOperationException">This thread has no keyless value, and the map is full.</exception>
    /// <exception cref="ObjectDisposedException">The map is disposed.</exception>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static TValue Increment<TValue, THasher>(this AtomicTlsMap<TValue, THasher> map, TValue amount)
        where TValue : INumberBase<TValue>
        where THasher : struct, IHasher<nuint>
    {
        ArgumentNullException.ThrowIfNull(map);

        // A primitive's addition runs no user code that could remove the entry, so it needs no open reference. Opening one is what
        // sets the row "add one to the current thread's value" apart from "Increment, 1 thread".
        ref var slot = ref map.FindKeyless();
        if (!typeof(TValue).IsPrimitive || Unsafe.IsNullRef(ref slot))
            return IncrementSlow(map, amount);

        TValue sum = checked(slot.Own.Value + amount);
        slot.Own.Set(sum);
        return sum;
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    private static TValue IncrementSlow<TValue, THasher>(AtomicTlsMap<TValue, THasher> map, TValue amount)
        where TValue : INumberBase<TValue>
        where THasher : struct, IHasher<nuint>
    {
        if (map.TryGet(out var mine))
        {
            using (mine)
                return mine.Value = checked(mine.Value + amount);
        }

        // The entry starts at the amount, so that it is counted even if onEvicted throws.
        if (!map.TryAdd(amount))
            Throw.Full(map.Capacity);

        return amount;
    }
}
