using System.Collections;

namespace Collections.Family;

/// <summary>
/// The checks and casts of the non-generic interfaces, which treat nulls and wrong types as <see cref="Dictionary{TKey, TValue}"/> does.
/// </summary>
internal static class Boxed
{
    public static bool IsKey<TKey>(object key, [MaybeNullWhen(false)] out TKey typed)
    {
        ArgumentNullException.ThrowIfNull(key);
        typed = key is TKey cast ? cast : default;
        return key is TKey;
    }

    public static TKey Key<TKey>(object key) => IsKey<TKey>(key, out var typed) ? typed : throw WrongType<TKey>(key, nameof(key));

    public static TValue Value<TValue>(object? value) => value switch
    {
        TValue typed => typed,
        null when default(TValue) is null => default!,
        null => throw new ArgumentNullException(nameof(value)),
        _ => throw WrongType<TValue>(value, nameof(value)),
    };

    public static NotSupportedException NoSyncRoot() => new("A struct map has no object to lock. Lock the object that holds it.");

    public static void CopyTo<T>(IReadOnlyCollection<T> items, Array array, int index)
    {
        Throw.IfNoRoom(array, index, items.Count);
        if (array.Rank != 1 || array.GetLowerBound(0) != 0)
            throw new ArgumentException("The array must have one dimension, which starts at zero.", nameof(array));

        try
        {
            Array.Copy(items.ToArray(), 0, array, index, items.Count);
        }
        catch (Exception error) when (error is ArrayTypeMismatchException or InvalidCastException)
        {
            throw new ArgumentException($"A {array.GetType()} cannot hold a {typeof(T)}.", nameof(array), error);
        }
    }

    private static ArgumentException WrongType<T>(object item, string name) =>
        new($"The {name} '{item}' is a {item.GetType()}, not a {typeof(T)}.", name);

    public sealed class Enumerator<TKey, TValue>(IEnumerable<KeyValuePair<TKey, TValue>> map) : IDictionaryEnumerator
        where TKey : notnull
    {
        private IEnumerator<KeyValuePair<TKey, TValue>> _pairs = map.GetEnumerator();
        private bool _hasEntry;

        public DictionaryEntry Entry => _hasEntry ? new(_pairs.Current.Key, _pairs.Current.Value) : throw Throw.NoCurrent();

        public object Key => Entry.Key;

        public object? Value => Entry.Value;

        public object Current => Entry;

        public bool MoveNext() => _hasEntry = _pairs.MoveNext();

        public void Reset() => (_pairs, _hasEntry) = (map.GetEnumerator(), false);
    }
}
