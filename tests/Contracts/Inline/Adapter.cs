namespace Collections.Family.Tests;

/// <summary>Puts a struct map behind the class maps' surface, so that the shared suite can run on it.</summary>
public sealed class Adapter<TKey, TValue, TStorage>(CompactMap<TKey, TValue, TStorage> map) : RefMapBase<TKey, TValue>
    where TStorage : struct, IInlineStorage<TKey, TValue>
{
    private CompactMap<TKey, TValue, TStorage> _map = map;
    private (int Version, TKey[] Keys) _listed = (-1, []);

    public Adapter()
        : this(default)
    {
    }

    public Adapter(IEnumerable<KeyValuePair<TKey, TValue>> pairs)
        : this(new CompactMap<TKey, TValue, TStorage>(pairs))
    {
    }

    public ref CompactMap<TKey, TValue, TStorage> Map => ref _map;

    public override int Count => _map.Count;

    public override int Capacity => _map.Capacity;

    protected override int Version => _map.Version;

    public override bool TryGetValue(TKey key, out TValue value) => _map.TryGetValue(key, out value);

    public override bool TryGetEntry(TKey key, out TKey storedKey, out TValue value) => _map.TryGetEntry(key, out storedKey, out value);

    public override void Add(TKey key, TValue value) => _map.Add(key, value);

    public override bool TryAdd(TKey key, TValue value) => _map.TryAdd(key, value);

    public override bool Set(TKey key, TValue value, out TValue previous) => _map.Set(key, value, out previous);

    public override bool Remove(TKey key, out TKey storedKey, out TValue value) => _map.Remove(key, out storedKey, out value);

    public override bool ContainsValue(TValue value) => _map.ContainsValue(value);

    public override ref TValue GetValueRefOrNullRef(TKey key) => ref _map.GetValueRefOrNullRef(key);

    public override ref TValue GetValueRefOrAddDefault(TKey key, out bool exists) => ref _map.GetValueRefOrAddDefault(key, out exists);

    public override void Clear() => _map.Clear();

    public Adapter<TKey, TValue, TStorage> Clone() => new(_map.Clone());

    public void CheckInvariants() => _map.CheckInvariants();

    protected override long Next(long position)
    {
        if (_listed.Version != Version)
            _listed = (Version, [.. _map.Keys]);

        while (position < _listed.Keys.Length && !_map.ContainsKey(_listed.Keys[position]))
            position++;

        return position < _listed.Keys.Length ? position + 1 : -1;
    }

    protected override TKey KeyAt(long position) => _listed.Keys[position - 1];

    protected override ref TValue ValueAt(long position) => ref _map.GetValueRefOrNullRef(KeyAt(position));
}
