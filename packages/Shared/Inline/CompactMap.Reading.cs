using System.Collections;
using System.Text.Json.Serialization;

namespace Collections.Family;

// The files of this folder serve all the struct maps; see Stamp.targets. A map supplies Count, Capacity, Comparer, Clone and
// the internal members that they call. A position is what its Find gives, and is negative for an absent key.
[DebuggerDisplay("Count = {Count}")]
[JsonConverter(typeof(CompactMapJsonConverter))]
public partial struct CompactMap<TKey, TValue, TStorage> : IReadOnlyDictionary<TKey, TValue>, IEquatable<CompactMap<TKey, TValue, TStorage>>, IJsonMap<TKey, TValue>
{
    /// <summary>Whether there are no entries. O(1).</summary>
    public readonly bool IsEmpty => Count == 0;

    readonly IEnumerable<TKey> IReadOnlyDictionary<TKey, TValue>.Keys => Keys;

    readonly IEnumerable<TValue> IReadOnlyDictionary<TKey, TValue>.Values => Values;

    [DebuggerBrowsable(DebuggerBrowsableState.RootHidden)]
    internal readonly KeyValuePair<TKey, TValue>[] DebuggerItems => this.ToArray();

    /// <inheritdoc cref="MapBase{TKey, TValue}.this[TKey]"/>
    public TValue this[TKey key]
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        readonly get
        {
            if (!TryGetValue(key, out TValue? value))
                Throw.KeyNotFound(key);

            return value;
        }

        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        set => FindOrAdd(key, out _) = value;
    }

    /// <summary>Whether the maps hold the same entries. Two lookups an entry.</summary>
    public static bool operator ==(in CompactMap<TKey, TValue, TStorage> left, in CompactMap<TKey, TValue, TStorage> right) => left.Equals(right);

    /// <summary>Whether the maps differ in an entry. Two lookups an entry.</summary>
    public static bool operator !=(in CompactMap<TKey, TValue, TStorage> left, in CompactMap<TKey, TValue, TStorage> right) => !left.Equals(right);

    /// <inheritdoc cref="MapBase{TKey, TValue}.TryGetEntry"/>
    public readonly bool TryGetEntry(TKey key, [MaybeNullWhen(false)] out TKey storedKey, [MaybeNullWhen(false)] out TValue value) => Read(Find(key), out storedKey, out value);

    /// <inheritdoc cref="MapBase{TKey, TValue}.ContainsKey"/>
    public readonly bool ContainsKey(TKey key) => Find(key) >= 0;

    /// <inheritdoc cref="MapBase{TKey, TValue}.ContainsValue"/>
    public readonly bool ContainsValue(TValue value)
    {
        int position = NextFrom(0);
        while (position >= 0 && !EqualityComparer<TValue>.Default.Equals(ValueAt(position), value))
            position = NextFrom(position + 1);

        return position >= 0;
    }

    /// <inheritdoc cref="MapBase{TKey, TValue}.CopyTo"/>
    public readonly void CopyTo(KeyValuePair<TKey, TValue>[] array, int arrayIndex)
    {
        Throw.IfNoRoom(array, arrayIndex, Count);
        foreach (var pair in this)
            array[arrayIndex++] = pair;
    }

    /// <inheritdoc cref="MapBase{TKey, TValue}.MapEquals"/>
    public readonly bool MapEquals(IReadOnlyDictionary<TKey, TValue> other, IEqualityComparer<TValue>? valueComparer = null)
    {
        ArgumentNullException.ThrowIfNull(other);
        if (Count != other.Count || !IsWithin(ref other, valueComparer))
            return false;

        // The two maps may compare keys differently.
        foreach (TKey key in other.Keys)
        {
            if (!ContainsKey(key))
                return false;
        }

        return true;
    }

    /// <summary>Whether a map of any inline size holds the same entries. Two lookups an entry, and no allocation.</summary>
    public readonly bool Equals<TOther>(CompactMap<TKey, TValue, TOther> other)
        where TOther : struct, IInlineStorage<TKey, TValue> =>
        Count == other.Count && IsWithin(ref other, null) && other.IsWithin(ref Unsafe.AsRef(in this), null);

    /// <summary>Whether the other map holds the same entries. Two lookups an entry, and no allocation.</summary>
    public readonly bool Equals(CompactMap<TKey, TValue, TStorage> other) =>
        Count == other.Count && IsWithin(ref other, null) && other.IsWithin(ref Unsafe.AsRef(in this), null);

    /// <summary>Whether the object is a map of this type with the same entries. Two lookups an entry.</summary>
    public override readonly bool Equals([NotNullWhen(true)] object? obj) => obj is CompactMap<TKey, TValue, TStorage> other && Equals(other);

    /// <summary>The count, which is all that equal maps with different comparers are sure to share. O(1).</summary>
    public override readonly int GetHashCode() => Count;

    readonly IEnumerator<KeyValuePair<TKey, TValue>> IEnumerable<KeyValuePair<TKey, TValue>>.GetEnumerator() => Pairs(new(this));

    readonly IEnumerator IEnumerable.GetEnumerator() => Pairs(new(this));

    readonly JsonConverter IJsonMap.CreateConverter() => new MapConverter<CompactMap<TKey, TValue, TStorage>, TKey, TValue>();

    void IJsonMap<TKey, TValue>.Set(TKey key, TValue value) => this[key] = value;

    internal readonly bool Read(int position, [MaybeNullWhen(false)] out TKey key, [MaybeNullWhen(false)] out TValue value)
    {
        (key, value) = position < 0 ? default : (KeyAt(position), ValueAt(position));
        return position >= 0;
    }

    internal readonly bool IsWithin<TOther>(ref TOther other, IEqualityComparer<TValue>? comparer)
        where TOther : IReadOnlyDictionary<TKey, TValue>
    {
        foreach (var (key, value) in this)
        {
            if (!other.TryGetValue(key, out TValue? held) || !(comparer ?? EqualityComparer<TValue>.Default).Equals(value, held))
                return false;
        }

        return true;
    }

    private static IEnumerator<KeyValuePair<TKey, TValue>> Pairs(Snapshot snapshot)
    {
        while (snapshot.MoveNext())
            yield return new(snapshot.Key, snapshot.Value);
    }
}
