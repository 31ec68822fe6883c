namespace Collections.Family.Bench;

/// <summary>
/// Names one class map to an adapter. A holder is a struct whose field has the map's own type, so once <see cref="Map"/> is inlined
/// the JIT makes every call direct, as it would in a user's program.
/// </summary>
public interface IHolder<TKey>
    where TKey : notnull
{
    MapBase<TKey, int> Map { get; }

    int Increment(TKey key);
}

public readonly struct ClassMapAdapter<THolder, TKey>(THolder holder) : IScratch<ClassMapAdapter<THolder, TKey>, TKey>
    where THolder : struct, IHolder<TKey>
    where TKey : struct
{
    public void Add(TKey key, int value) => holder.Map.Add(key, value);

    public int Find(TKey key) => holder.Map.TryGetValue(key, out int value) ? value : 0;

    public bool Remove(TKey key) => holder.Map.Remove(key);

    public int Increment(TKey key) => holder.Increment(key);

    public void Clear() => holder.Map.Clear();

    public ref int Slot(TKey key, out bool exists) => ref ((RefMapBase<TKey, int>)holder.Map).GetValueRefOrAddDefault(key, out exists);

    public long Sum()
    {
        long sum = 0;
        foreach (var pair in holder.Map)
            sum += pair.Value;

        return sum;
    }

    public long SumKeys()
    {
        long sum = 0;
        foreach (TKey key in holder.Map.Keys)
            sum += key.GetHashCode();

        return sum;
    }

    public long SumValues()
    {
        long sum = 0;
        foreach (int value in holder.Map.Values)
            sum += value;

        return sum;
    }

    public long SumEntries()
    {
        long sum = 0;
        foreach (var entry in ((RefMapBase<TKey, int>)holder.Map).Entries)
            sum += entry.Value;

        return sum;
    }
}

/// <summary>An adapter that had <see cref="string"/> as a type argument would run as shared generic code, which a user's call does not.</summary>
public readonly struct ClassMapWordAdapter<THolder>(THolder holder) : IAdapter<ClassMapWordAdapter<THolder>, Word>
    where THolder : struct, IHolder<string>
{
    public void Add(Word key, int value) => holder.Map.Add(key.Text, value);

    public int Find(Word key) => holder.Map.TryGetValue(key.Text, out int value) ? value : 0;

    public bool Remove(Word key) => holder.Map.Remove(key.Text);

    public int Increment(Word key) => holder.Increment(key.Text);

    public long Sum()
    {
        long sum = 0;
        foreach (var pair in holder.Map)
            sum += pair.Value;

        return sum;
    }
}
