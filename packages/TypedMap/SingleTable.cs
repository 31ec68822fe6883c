namespace Collections.Family;

/// <summary>
/// A table with room for one entry, in its own fields, under the key's default equality. Most key types in a context object have
/// one key. A second key replaces this with a <see cref="HashedTable{TKey, TValue}"/>.
/// </summary>
internal sealed class SingleTable<TKey, TValue>() : KeyTable<TKey, TValue>(TypeId<TKey>.Value)
{
    private TKey _key = default!;
    private TValue _value = default!;
    private int _hash;
    private bool _isFull;

    public override Type KeyType => typeof(TKey);

    public override int Count => _isFull ? 1 : 0;

    public override int Capacity => 1;

    private static KeyEquality<TKey> Equality => default;

    public override int NextFrom(int position) => _isFull && position == 0 ? 0 : -1;

    public override int Find(TKey key) => Holds(key) ? 0 : -1;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public ref TValue ValueOrNull(TKey key) => ref Holds(key) ? ref _value : ref Unsafe.NullRef<TValue>();

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public override ref TValue Add(TKey key)
    {
        _hash = Equality.Hash(key);
        _key = key;
        _value = default!;
        _isFull = true;
        return ref _value;
    }

    public override TKey KeyAt(int position) => _key;

    public override ref TValue ValueAt(int position) => ref _value;

    public override void RemoveAt(int position) => Clear();

    public override void Clear() => (_key, _value, _isFull) = (default!, default!, false);

    public override void TrimExcess()
    {
    }

    public override KeyTable WithCapacity(int capacity) => capacity <= 1 ? this : ToHashed().WithCapacity(capacity);

    public override KeyTable ForAdd() => _isFull ? ToHashed() : this;

    public override KeyTable Clone() => new SingleTable<TKey, TValue> { _key = _key, _value = _value, _hash = _hash, _isFull = _isFull };

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private bool Holds(TKey key) => _isFull && _hash == Equality.Hash(key) && Equality.Equal(_key, key);

    private HashedTable<TKey, TValue> ToHashed()
    {
        var table = new HashedTable<TKey, TValue>(KeyId, typeof(TKey), null);
        if (_isFull)
            table.Add(_key) = _value;

        return table;
    }
}
