namespace Collections.Family;

// A map's tables, one for each pair of a key's run-time type and a value type. So a key is the same key whether it comes as its own
// type, a base class or an interface.
//
//   _first -> table -> table -> table      in the order of their creation
//
// Once there are many tables, or a large one, an index leads from a key type's id to its first table, and from a table's ClassId to it.
//
// A new or replacing table is linked only after its first write has succeeded, so a failure changes nothing. A link always leads to
// a later place in that order, so racing writers cannot make a cycle.
internal struct KeyTables()
{
    /// <summary>Changes whenever a table or an entry is added or moved.</summary>
    public int Version;

    // The index takes some hundreds of bytes, which a map with fewer tables and entries than this does not earn back.
    private const int TablesForIndex = 8, EntriesForIndex = 64;

    private KeyTable? _first;
    private TypeTable _index = new();
    private bool _isIndexed;

    // Never written in place, so clones share it.
    private KeyComparer[]? _comparers;

    public readonly KeyTable? First => _first;

    public static KeyTable.Factory FactoryFor<TKey, TValue>(TKey key)
    {
        Throw.IfNull(key);
        return IsOwnType(key) ? HashedTable<TKey, TValue>.Create : HashedTable<object, TValue>.Create;
    }

    /// <summary>Returns the key's value, or a null reference.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public readonly ref TValue ValueOrNull<TKey, TValue>(TKey key)
    {
        // A checked cast, or a test for whether there is an index, shows in the benchmark row "get and set, struct keys".
        if (IsOwnType(key) && _index[TypeId<HashedTable<TKey, TValue>>.Value] is { } table)
        {
            Debug.Assert(table is HashedTable<TKey, TValue>, "A table is indexed under its own class.");
            return ref Unsafe.As<HashedTable<TKey, TValue>>(table).ValueOrNull(key);
        }

        return ref ValueOrNullInList<TKey, TValue>(key);
    }

    /// <summary>As <see cref="ValueOrNull"/>, for a key that comes as any type, in a table of any kind.</summary>
    [MethodImpl(MethodImplOptions.NoInlining)]
    public readonly ref TValue ValueOrNullInList<TKey, TValue>(TKey key)
    {
        // These cases spare the casts and virtual calls of the last: see the benchmark row "a context".
        if (IsOwnType(key))
        {
            switch (FirstOf(TypeId<TKey>.Value))
            {
                case null: return ref Unsafe.NullRef<TValue>();
                case SingleTable<TKey, TValue> single: return ref single.ValueOrNull(key);
                case HashedTable<TKey, TValue> hashed: return ref hashed.ValueOrNull(key);
            }
        }

        return ref Find<TKey, TValue>(key, out int position) is { } table ? ref table.ValueAt(position) : ref Unsafe.NullRef<TValue>();
    }

    /// <summary>Returns the table that holds the key, or null.</summary>
    public readonly KeyTable<TValue>? Find<TKey, TValue>(TKey key, out int position)
    {
        var table = TableOf<TKey, TValue>(key);
        if (table is KeyTable<TKey, TValue> typed)
            position = typed.Find(key);
        else
            position = table?.FindBoxed(key!) ?? -1;

        return position >= 0 ? table : null;
    }

    public readonly KeyTable? TableOf(Type keyType, Type valueType) => TableOf(TypeId.Find(keyType), valueType);

    /// <summary>Adds a key that is absent, and returns its value, which is default.</summary>
    [MethodImpl(MethodImplOptions.NoInlining)]
    public ref TValue Add<TKey, TValue>(TKey key)
    {
        var known = TableOf<TKey, TValue>(key);
        if (known is null && IsOwnType(key) && ComparerOf(typeof(TKey)) is null)
        {
            var single = new SingleTable<TKey, TValue>();
            ref TValue first = ref single.Add(key);
            Link(null, single);
            return ref first;
        }

        var table = (KeyTable<TValue>)(known is null ? Create(key!.GetType(), FactoryFor<TKey, TValue>(key)) : ForAdd(known));
        ref TValue value = ref table is KeyTable<TKey, TValue> typed ? ref typed.Add(key) : ref table.AddBoxed(key!);
        Link(known, table);
        return ref value;
    }

    /// <summary>Adds a key that is absent, with types that are known only at run time.</summary>
    public void AddBoxed(object key, object? value, Type valueType, KeyTable.Factory create)
    {
        var known = TableOf(key.GetType(), valueType);
        var table = known is null ? Create(key.GetType(), create) : ForAdd(known);
        table.AddBoxed(key, value);
        Link(known, table);
    }

    public int EnsureCapacity<TKey, TValue>(int capacity)
    {
        var known = TableOf(typeof(TKey), typeof(TValue));
        if (known is not null && known.Capacity >= capacity)
            return known.Capacity;

        var table = (known ?? Create(typeof(TKey), HashedTable<TKey, TValue>.Create)).WithCapacity(capacity);
        Link(known, table);
        return table.Capacity;
    }

    public void SetComparer(KeyComparer comparer)
    {
        for (var table = _first; table is not null; table = table.Next)
        {
            if (table.KeyType == comparer.KeyType && table.Count != 0)
                throw new InvalidOperationException($"The map already has keys of type {comparer.KeyType}.");
        }

        _comparers = [.. (_comparers ?? []).Where(other => other.KeyType != comparer.KeyType), comparer];
        DropEmpty(comparer.KeyType);
    }

    /// <summary>Drops the empty tables of a key type, or of all types.</summary>
    public void DropEmpty(Type? keyType)
    {
        Version++;
        ref KeyTable? link = ref _first;
        while (link is { } table)
        {
            if (table.Count != 0 || (keyType is not null && keyType != table.KeyType))
            {
                link = ref table.Next;
                continue;
            }

            link = table.Next;
            if (_index[table.ClassId] == table)
                _index.Place(table.ClassId) = null;

            if (_index[table.KeyId] == table)
                _index.Place(table.KeyId) = Scan(table.Next, table.KeyId);
        }
    }

    public readonly KeyTables Clone()
    {
        var clone = new KeyTables { _comparers = _comparers };
        ref KeyTable? link = ref clone._first;
        for (var table = _first; table is not null; table = table.Next)
        {
            link = table.Clone();
            link = ref link.Next;
        }

        if (_isIndexed)
            clone.BuildIndex();

        return clone;
    }

    // False for null, and for a key that comes as an interface or a base class.
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static bool IsOwnType<TKey>(TKey key) => typeof(TKey).IsValueType || (key is not null && key.GetType() == typeof(TKey));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static KeyTable? Scan(KeyTable? table, int keyId)
    {
        while (table is not null && table.KeyId != keyId)
            table = table.Next;

        return table;
    }

    // Both places are allocated before either is written.
    private static void Enter(ref TypeTable index, KeyTable table, KeyTable? replaced)
    {
        ref object? first = ref index.Place(table.KeyId);
        if (table.ClassId >= 0)
            index.Place(table.ClassId) = table;

        if (first == replaced)
            first = table;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private readonly KeyTable? FirstOf(int keyId) => _isIndexed ? (KeyTable?)_index[keyId] : Scan(_first, keyId);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private readonly KeyTable<TValue>? TableOf<TKey, TValue>(TKey key)
    {
        Throw.IfNull(key);
        return (KeyTable<TValue>?)TableOf(IsOwnType(key) ? TypeId<TKey>.Value : TypeId.Find(key.GetType()), typeof(TValue));
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private readonly KeyTable? TableOf(int keyId, Type valueType)
    {
        var table = FirstOf(keyId);
        while (table is not null && table.ValueType != valueType)
            table = Scan(table.Next, keyId);

        return table;
    }

    private readonly KeyComparer? ComparerOf(Type keyType)
    {
        foreach (var comparer in _comparers.AsSpan())
        {
            if (comparer.KeyType == keyType)
                return comparer;
        }

        return null;
    }

    private readonly KeyTable Create(Type keyType, KeyTable.Factory create) => create(keyType, ComparerOf(keyType));

    private KeyTable ForAdd(KeyTable known)
    {
        if (!_isIndexed && known.Count >= EntriesForIndex)
            BuildIndex();

        return known.ForAdd();
    }

    // Ends a write to a table that is new, or is the known one, or replaces it. The index may allocate, so it comes first.
    private void Link(KeyTable? known, KeyTable table)
    {
        if (table != known)
        {
            int earlier = 0;
            ref KeyTable? link = ref _first;
            var replaced = link;
            for (; replaced is not null && replaced != known; earlier++)
            {
                link = ref replaced.Next;
                replaced = link;
            }

            if (!_isIndexed && earlier >= TablesForIndex)
                BuildIndex();

            if (_isIndexed)
                Enter(ref _index, table, known);

            // The known table is gone if a key's own code, or another thread, has written to the map meanwhile.
            if (replaced is not null)
                table.Next = replaced.Next;

            link = table;
        }

        Version++;
    }

    private void BuildIndex()
    {
        var index = new TypeTable();
        for (var table = _first; table is not null; table = table.Next)
            Enter(ref index, table, null);

        _index = index;
        _isIndexed = true;
    }
}
