namespace Collections.Family;

/// <summary>
/// A table of any number of entries. <typeparamref name="TKey"/> is the keys' own type, or <see cref="object"/> if the first of them
/// came as an interface or a base class: NativeAOT cannot create a table for a type that is known only at run time.
/// </summary>
internal sealed class HashedTable<TKey, TValue>(int keyId, Type keyType, KeyComparer? comparer) : KeyTable<TKey, TValue>(keyId)
{
    public const int MaxCapacity = ChainedTable<TKey, TValue>.MaxCapacity;

    public static readonly Factory Create = static (type, comparer) => new HashedTable<TKey, TValue>(TypeId.Assign(type), type, comparer);

    private ChainedTable<TKey, TValue> _entries = new(comparer?.For<TKey>());

    public override int ClassId => typeof(TKey) == typeof(object) ? -1 : TypeId<HashedTable<TKey, TValue>>.Value;

    public override Type KeyType => keyType;

    public override int Count => _entries.Count;

    public override int Capacity => _entries.Capacity;

    public override int NextFrom(int position) => _entries.NextFrom(position);

    public override int Find(TKey key) => _entries.IndexOf(key);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public ref TValue ValueOrNull(TKey key) => ref _entries.ValueOrNull(key);

    public override ref TValue Add(TKey key) => ref _entries.FindOrAdd(key, out _);

    public override TKey KeyAt(int position) => _entries.KeyAt(position);

    public override ref TValue ValueAt(int position) => ref _entries.ValueAt(position);

    public override void RemoveAt(int position) => _entries.RemoveAt(position);

    public override void Clear() => _entries.Clear();

    public override void TrimExcess() => _entries.TrimExcess(Count);

    public override KeyTable WithCapacity(int capacity)
    {
        _entries.EnsureCapacity(capacity);
        return this;
    }

    public override KeyTable ForAdd() => this;

    public override KeyTable Clone() => new HashedTable<TKey, TValue>(KeyId, KeyType, null) { _entries = _entries.Clone() };
}
