namespace Collections.Family;

/// <summary>The entries of one key type and value type.</summary>
internal abstract class KeyTable(int keyId)
{
    /// <summary>The <see cref="TypeId"/> of the keys' run-time type.</summary>
    public readonly int KeyId = keyId;

    /// <summary>The map's next table.</summary>
    public KeyTable? Next;

    public delegate KeyTable Factory(Type keyType, KeyComparer? comparer);

    /// <summary>The <see cref="TypeId"/> of this table's class if it is a hash table of keys held as their own type, or else -1.</summary>
    public virtual int ClassId => -1;

    public abstract Type KeyType { get; }

    public abstract Type ValueType { get; }

    /// <summary>Creates a table for the same types in another map.</summary>
    public abstract Factory Creator { get; }

    public abstract int Count { get; }

    public abstract int Capacity { get; }

    /// <summary>Returns the first position from this one on that holds an entry, or -1.</summary>
    public abstract int NextFrom(int position);

    /// <summary>Returns the key's position, or a negative number.</summary>
    public abstract int FindBoxed(object key);

    public abstract object BoxedKeyAt(int position);

    public abstract object? BoxedValueAt(int position);

    public abstract void SetBoxedValueAt(int position, object? value);

    public abstract void AddBoxed(object key, object? value);

    public abstract void RemoveAt(int position);

    public abstract void Clear();

    public abstract void TrimExcess();

    /// <summary>Returns this table, or a copy to replace it, with room for so many entries.</summary>
    public abstract KeyTable WithCapacity(int capacity);

    /// <summary>Returns this table, or a copy to replace it, that accepts one more key.</summary>
    public abstract KeyTable ForAdd();

    public abstract KeyTable Clone();
}

/// <summary>A table as a caller sees it who knows only the key type.</summary>
internal interface IKeys<TKey>
{
    TKey KeyAt(int position);
}

/// <summary>A table as a caller sees it who knows only the value type.</summary>
internal abstract class KeyTable<TValue>(int keyId) : KeyTable(keyId)
{
    public sealed override Type ValueType => typeof(TValue);

    public abstract ref TValue ValueAt(int position);

    public abstract ref TValue AddBoxed(object key);

    public sealed override object? BoxedValueAt(int position) => ValueAt(position);

    public sealed override void SetBoxedValueAt(int position, object? value) => ValueAt(position) = (TValue)value!;

    public sealed override void AddBoxed(object key, object? value) => AddBoxed(key) = (TValue)value!;
}

/// <summary>A table as a caller sees it who knows both types.</summary>
internal abstract class KeyTable<TKey, TValue>(int keyId) : KeyTable<TValue>(keyId), IKeys<TKey>
{
    public sealed override Factory Creator => HashedTable<TKey, TValue>.Create;

    /// <inheritdoc cref="KeyTable.FindBoxed"/>
    public abstract int Find(TKey key);

    /// <summary>Adds an absent key to a table from <see cref="KeyTable.ForAdd"/>, and returns its value, which is default.</summary>
    public abstract ref TValue Add(TKey key);

    public abstract TKey KeyAt(int position);

    public sealed override int FindBoxed(object key) => Find((TKey)key);

    public sealed override ref TValue AddBoxed(object key) => ref Add((TKey)key);

    public sealed override object BoxedKeyAt(int position) => KeyAt(position)!;
}
