using System.Collections;

namespace Collections.Family;

// The non-generic interfaces, which test frameworks and data binding look for. Wrong types and nulls are treated as Dictionary treats them.
public abstract partial class MapBase<TKey, TValue> : IDictionary
{
    bool IDictionary.IsFixedSize => false;

    bool IDictionary.IsReadOnly => false;

    ICollection IDictionary.Keys => KeysObject;

    ICollection IDictionary.Values => ValuesObject;

    bool ICollection.IsSynchronized => false;

    object ICollection.SyncRoot => this;

    object? IDictionary.this[object key]
    {
        get => NotNull(key) is TKey typed && TryGetValue(typed, out TValue? value) ? value : null;
        set => Store(key, value, overwrites: true);
    }

    void IDictionary.Add(object key, object? value) => Store(key, value, overwrites: false);

    bool IDictionary.Contains(object key) => NotNull(key) is TKey typed && ContainsKey(typed);

    void IDictionary.Remove(object key)
    {
        if (NotNull(key) is TKey typed)
            Remove(typed);
    }

    IDictionaryEnumerator IDictionary.GetEnumerator() => new UntypedEnumerator(GetEnumerator());

    void ICollection.CopyTo(Array array, int index)
    {
        if (array is not DictionaryEntry[] entries)
        {
            CopyUntyped(this, array, index);
            return;
        }

        Throw.IfNoRoom(array, index, Count);
        foreach (var (key, value) in this)
            entries[index++] = new(key, value);
    }

    private static object NotNull(object key) => key ?? throw new ArgumentNullException(nameof(key));

    private static ArgumentException WrongType(object? given, Type wanted, string name) => new($"'{given}' is not of type {wanted}.", name);

#pragma warning disable CA1859 // The views call it too.
    private static void CopyUntyped<T>(ICollection<T> items, Array array, int index)
#pragma warning restore CA1859
    {
        ArgumentNullException.ThrowIfNull(array);
        if (array.Rank != 1 || array.GetLowerBound(0) != 0)
            throw new ArgumentException("The array must have one dimension, counted from zero.", nameof(array));

        Throw.IfNoRoom(array, index, items.Count);
        if (array is T[] typed)
        {
            items.CopyTo(typed, index);
            return;
        }

        try
        {
            object?[] objects = (object?[])array;
            foreach (T item in items)
                objects[index++] = item;
        }
        catch (SystemException error) when (error is InvalidCastException or ArrayTypeMismatchException)
        {
            throw WrongType(array, typeof(T[]), nameof(array));
        }
    }

    // As with Dictionary, all empty maps share one enumerator behind the interfaces, and a later add does not invalidate it.
    private static IEnumerator<T> NoItems<T>() => ((IEnumerable<T>)Array.Empty<T>()).GetEnumerator();

    private void Store(object key, object? value, bool overwrites)
    {
        NotNull(key);
        if (value is null && default(TValue) is not null)
            throw new ArgumentNullException(nameof(value));

        TKey typedKey = key is TKey asKey ? asKey : throw WrongType(key, typeof(TKey), nameof(key));
        TValue typedValue = value is null or TValue ? (TValue)value! : throw WrongType(value, typeof(TValue), nameof(value));
        if (overwrites)
            this[typedKey] = typedValue;
        else
            Add(typedKey, typedValue);
    }

    private sealed class UntypedEnumerator(IEnumerator pairs) : IDictionaryEnumerator
    {
        public DictionaryEntry Entry => new(Key, Value);

        public object Key => ((KeyValuePair<TKey, TValue>)pairs.Current).Key;

        public object? Value => ((KeyValuePair<TKey, TValue>)pairs.Current).Value;

        public object Current => Entry;

        public bool MoveNext() => pairs.MoveNext();

        public void Reset() => pairs.Reset();
    }
}
