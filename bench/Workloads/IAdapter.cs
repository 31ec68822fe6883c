namespace Collections.Family.Bench;

/// <summary>
/// Joins a map of <typeparamref name="TKey"/> to <see cref="int"/> to the common workloads, in that map's best idiom.
/// Adapters are structs, so each workload is compiled for each adapter and the calls are inlined away.
/// </summary>
public interface IAdapter<TSelf, TKey>
    where TSelf : struct, IAdapter<TSelf, TKey>
{
    static virtual TSelf Create() => throw new NotSupportedException($"{typeof(TSelf).Name} is made by its entrant.");

    void Add(TKey key, int value);

    /// <summary>The key's value, or 0.</summary>
    int Find(TKey key);

    bool Remove(TKey key) => throw new NotSupportedException($"{typeof(TSelf).Name} does not remove.");

    /// <summary>Adds one to the key's count and gives the new count.</summary>
    int Increment(TKey key) => throw new NotSupportedException($"{typeof(TSelf).Name} does not count.");

    /// <summary>Enumerates the entries, and sums their values.</summary>
    long Sum() => throw new NotSupportedException($"{typeof(TSelf).Name} does not enumerate.");

    /// <summary>Enumerates the keys alone, and sums their hash codes.</summary>
    long SumKeys() => throw new NotSupportedException($"{typeof(TSelf).Name} does not enumerate its keys.");

    long SumValues() => throw new NotSupportedException($"{typeof(TSelf).Name} does not enumerate its values.");

    /// <summary>As <see cref="Sum"/>, with each value by reference where the map can give it so.</summary>
    long SumEntries() => throw new NotSupportedException($"{typeof(TSelf).Name} does not enumerate references.");

    /// <summary>The map in its final form, once all entries are in.</summary>
    TSelf Finish() => (TSelf)this;
}
