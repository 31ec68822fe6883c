namespace Collections.Family.Bench;

public readonly struct TinyAdapter<TKey, TStorage>(StrongBox<TinyMap<TKey, int, TStorage>> box) : IAdapter<TinyAdapter<TKey, TStorage>, TKey>
    where TKey : struct
    where TStorage : struct, IInlineStorage<TKey, int>
{
    public static TinyAdapter<TKey, TStorage> Create() => new(new());

    public void Add(TKey key, int value) => box.Value.Add(key, value);

    public int Find(TKey key) => box.Value.TryGetValue(key, out int value) ? value : 0;

    public bool Remove(TKey key) => box.Value.Remove(key);

    public int Increment(TKey key) => ++box.Value.GetValueRefOrAddDefault(key, out _);

    public long Sum()
    {
        long sum = 0;
        foreach (var pair in box.Value)
            sum += pair.Value;

        return sum;
    }

    public long SumKeys()
    {
        long sum = 0;
        foreach (TKey key in box.Value.Keys)
            sum += key.GetHashCode();

        return sum;
    }

    public long SumValues()
    {
        long sum = 0;
        foreach (int value in box.Value.Values)
            sum += value;

        return sum;
    }
}

// The string adapters name their storage, because as a type argument it would make them shared generic code.
public readonly struct TinyWordAdapter(StrongBox<TinyMap<string, int, Inline16<string, int>>> box) : IAdapter<TinyWordAdapter, Word>
{
    public static TinyWordAdapter Create() => new(new());

    public void Add(Word key, int value) => box.Value.Add(key.Text, value);

    public int Find(Word key) => box.Value.TryGetValue(key.Text, out int value) ? value : 0;

    public bool Remove(Word key) => box.Value.Remove(key.Text);

    public int Increment(Word key) => ++box.Value.GetValueRefOrAddDefault(key.Text, out _);

    public long Sum()
    {
        long sum = 0;
        foreach (var pair in box.Value)
            sum += pair.Value;

        return sum;
    }
}

public readonly struct CompactAdapter<TKey, TStorage>(StrongBox<CompactMap<TKey, int, TStorage>> box) : IAdapter<CompactAdapter<TKey, TStorage>, TKey>
    where TKey : struct
    where TStorage : struct, IInlineStorage<TKey, int>
{
    public static CompactAdapter<TKey, TStorage> Create() => new(new());

    public void Add(TKey key, int value) => box.Value.Add(key, value);

    public int Find(TKey key) => box.Value.TryGetValue(key, out int value) ? value : 0;

    public bool Remove(TKey key) => box.Value.Remove(key);

    public int Increment(TKey key) => ++box.Value.GetValueRefOrAddDefault(key, out _);

    public long Sum()
    {
        long sum = 0;
        foreach (var pair in box.Value)
            sum += pair.Value;

        return sum;
    }

    public long SumKeys()
    {
        long sum = 0;
        foreach (TKey key in box.Value.Keys)
            sum += key.GetHashCode();

        return sum;
    }

    public long SumValues()
    {
        long sum = 0;
        foreach (int value in box.Value.Values)
            sum += value;

        return sum;
    }
}

public readonly struct CompactWordAdapter(StrongBox<CompactMap<string, int>> box) : IAdapter<CompactWordAdapter, Word>
{
    public static CompactWordAdapter Create() => new(new());

    public void Add(Word key, int value) => box.Value.Add(key.Text, value);

    public int Find(Word key) => box.Value.TryGetValue(key.Text, out int value) ? value : 0;

    public bool Remove(Word key) => box.Value.Remove(key.Text);

    public int Increment(Word key) => ++box.Value.GetValueRefOrAddDefault(key.Text, out _);

    public long Sum()
    {
        long sum = 0;
        foreach (var pair in box.Value)
            sum += pair.Value;

        return sum;
    }
}
