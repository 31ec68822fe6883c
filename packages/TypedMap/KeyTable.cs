namespace Collections.Family;

/// <summary>The entries of one key type and value type.</summary>
internal abstract class KeyTable(Type keyType)
{
    public delegate KeyTable Factory(Type keyType, KeyComparer? comparer);

    public Type KeyType => keyType;

    public abstract Type ValueType { get; }

    /// <summary>The number under which the map may find this table directly, or -1 if its keys are held as objects.</summary>
    public abstract int Id { get; }

    public abstract Factory Creator { get; }

    public abstract int Count { get; }

    public abstract int Capacity { get; }

    public abstract int NextFrom(int position);

    public abstract int Find(object key);

    public abstract object KeyAt(int position);

    public abstract object? BoxedValueAt(int position);

    public abstract void SetBoxed(object key, object? value);

    public abstract void RemoveAt(int position);

    public abstract int EnsureCapacity(int capacity);

    public abstract void TrimExcess();

    public abstract void Clear();

    public abstract KeyTable Clone();
}

internal interface IKeys<TKey>
{
    TKey KeyAt(int position);
}

internal abstract class KeyTable<TValue>(Type keyType) : KeyTable(keyType)
{
    public override Type ValueType => typeof(TValue);

    public abstract ref TValue ValueAt(int position);

    public abstract ref TValue FindOrAdd(object key, out bool exists);

    public override object? BoxedValueAt(int position) => ValueAt(position);

    public override void SetBoxed(object key, object? value) => FindOrAdd(key, out _) = (TValue)value!;
}

/// <summary>
/// <typeparamref name="TKey"/> is the keys' own type, or <see cref="object"/> if the first of them came as an interface or a base
/// class: NativeAOT cannot make a table for a type that is known only at run time.
/// </summary>
internal sealed class KeyTable<TKey, TValue>(Type keyType, KeyComparer? comparer) : KeyTable<TValue>(keyType), IKeys<TKey>
{
    public static readonly Factory Create = static (keyType, comparer) => new KeyTable<TKey, TValue>(keyType, comparer);

    public IndexedEntries<TKey, TValue> Entries = new((IEqualityComparer<TKey>?)(typeof(TKey) == typeof(object) ? comparer : comparer?.Typed));

    public override int Id => typeof(TKey) == typeof(object) ? -1 : TypeId<(TKey, TValue)>.Value;

    public override Factory Creator => Create;

    public override int Count => Entries.Count;

    public override int Capacity => Entries.Capacity;

    public override int NextFrom(int position) => Entries.NextFrom(position);

    public override int Find(object key) => Entries.Find((TKey)key, out _);

    public override ref TValue FindOrAdd(object key, out bool exists) => ref Entries.FindOrAdd((TKey)key, out exists);

    public override object KeyAt(int position) => Entries[position].Key!;

    TKey IKeys<TKey>.KeyAt(int position) => Entries[position].Key;

    public override ref TValue ValueAt(int position) => ref Entries[position].Value;

    public override void RemoveAt(int position) => Entries.RemoveAt(position);

    public override int EnsureCapacity(int capacity) => Entries.EnsureCapacity(capacity);

    public override void TrimExcess() => Entries.TrimExcess(Count);

    public override void Clear() => Entries.Clear();

    public override KeyTable Clone() => new KeyTable<TKey, TValue>(KeyType, null) { Entries = Entries.Clone() };
}

/// <summary>A user's comparer for one key type, and its form for keys that are held as objects.</summary>
internal sealed class KeyComparer(object typed, Func<object, object, bool> equals, Func<object, int> hash) : IEqualityComparer<object>
{
    public object Typed => typed;

    bool IEqualityComparer<object>.Equals(object? x, object? y) => equals(x!, y!);

    public int GetHashCode(object obj) => hash(obj);
}
