namespace Collections.Family;

// A map's tables, one for each pair of a key's run-time type and a value type. So a key is the same key whether it comes as
// its own type, a base class or an interface. Only the first is found by number; the others go through _byType.
internal struct KeyTables()
{
    private TypeTable _byId = new();
    private IndexedEntries<(Type Key, Type Value), KeyTable> _byType = new(null);
    private IndexedEntries<Type, KeyComparer> _comparers = new(null);

    /// <summary>Changes whenever a table or an entry is added or moved.</summary>
    public int Version;

    public readonly IEnumerable<KeyTable> All => _byType.Entries.Select(entry => entry.Value).Where(table => table is not null);

    public readonly int NextFrom(int position) => _byType.NextFrom(position);

    public readonly KeyTable At(int position) => _byType[position].Value;

    /// <summary>The key's table, if the key comes as its own type and the table holds it so.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public readonly KeyTable<TKey, TValue>? Exact<TKey, TValue>(TKey key) =>
        typeof(TKey).IsValueType || key?.GetType() == typeof(TKey) ? Unsafe.As<KeyTable<TKey, TValue>>(_byId[TypeId<(TKey, TValue)>.Value]) : null;

    public readonly KeyTable<TValue>? Find<TKey, TValue>(TKey key) => (KeyTable<TValue>?)Find(TypeOf(key), typeof(TValue));

    public readonly KeyTable? Find(Type keyType, Type valueType) => _byType.TryGetValue((keyType, valueType), out var table) ? table : null;

    /// <summary>A table that is not yet the map's. It is registered once its first write has succeeded, so that a failure changes nothing.</summary>
    public readonly KeyTable<TValue> Create<TKey, TValue>(TKey key) => (KeyTable<TValue>)Create(TypeOf(key), FactoryFor<TKey, TValue>(key));

    /// <inheritdoc cref="Create{TKey, TValue}"/>
    public readonly KeyTable Create(Type keyType, KeyTable.Factory create) => create(keyType, _comparers.TryGetValue(keyType, out var comparer) ? comparer : null);

    public static KeyTable.Factory FactoryFor<TKey, TValue>(TKey key) => TypeOf(key) == typeof(TKey) ? KeyTable<TKey, TValue>.Create : KeyTable<object, TValue>.Create;

    public void SetComparer(Type keyType, KeyComparer comparer)
    {
        if (All.Any(table => table.KeyType == keyType && table.Count != 0))
            throw new InvalidOperationException($"The map already has keys of type {keyType}.");

        _comparers.FindOrAdd(keyType, out _) = comparer;
        DropEmpty(keyType);
    }

    /// <summary>Drops the empty tables of a key type, or of all types.</summary>
    public void DropEmpty(Type? keyType)
    {
        for (int position = NextFrom(0); position >= 0; position = NextFrom(position + 1))
        {
            if (At(position) is not { Count: 0 } table || (keyType ?? table.KeyType) != table.KeyType)
                continue;

            _byType.RemoveAt(position);
            if (table.Id >= 0)
                _byId.Place(table.Id) = null;
        }

        Version++;
    }

    public readonly KeyTables Clone()
    {
        var clone = new KeyTables { _comparers = _comparers.Clone() };
        foreach (var table in All)
            clone.Register(table.Clone());

        return clone;
    }

    private static Type TypeOf<TKey>(TKey key)
    {
        Throw.IfNull(key);
        return typeof(TKey).IsValueType ? typeof(TKey) : key.GetType();
    }

    public void Register(KeyTable table)
    {
        ref object? place = ref table.Id >= 0 ? ref _byId.Place(table.Id) : ref Unsafe.NullRef<object?>();
        _byType.FindOrAdd((table.KeyType, table.ValueType), out _) = table;
        if (table.Id >= 0)
            place = table;

        Version++;
    }
}
