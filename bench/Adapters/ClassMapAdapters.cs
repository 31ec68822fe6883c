namespace Collections.Family.Bench;

/// <summary>
/// Names one class map to an adapter. A holder is a struct whose field has the map's own type, so once <see cref="Map"/> is inlined
/// the JIT knows the class. See <see cref="Direct"/>.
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
    public void Add(TKey key, int value) => Direct.Add(holder.Map, key, value);

    public int Find(TKey key) => Direct.Find(holder.Map, key);

    public bool Remove(TKey key) => holder.Map.Remove(key);

    public int Increment(TKey key) => holder.Increment(key);

    public void Clear() => Direct.Clear(holder.Map);

    public ref int Slot(TKey key, out bool exists) => ref Direct.Slot(holder.Map, key, out exists);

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
    public void Add(Word key, int value) => Direct.Add(holder.Map, key.Text, value);

    public int Find(Word key) => Direct.Find(holder.Map, key.Text);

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

/// <summary>
/// Makes a virtual member's call as direct as it is in a user's program. Called straight on a holder's result, it would get a type test
/// and a second copy of its code, because the JIT learns the class of an inlined result only once that is an argument.
/// </summary>
internal static class Direct
{
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static void Add<TKey>(MapBase<TKey, int> map, TKey key, int value)
        where TKey : notnull => map.Add(key, value);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static int Find<TKey>(MapBase<TKey, int> map, TKey key)
        where TKey : notnull => map.TryGetValue(key, out int value) ? value : 0;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static void Clear<TKey>(MapBase<TKey, int> map)
        where TKey : notnull => map.Clear();

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static ref int Slot<TKey>(MapBase<TKey, int> map, TKey key, out bool exists)
        where TKey : notnull => ref ((RefMapBase<TKey, int>)map).GetValueRefOrAddDefault(key, out exists);
}
