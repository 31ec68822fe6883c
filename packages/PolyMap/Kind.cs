namespace Collections.Family;

/// <summary>What a <see cref="PolyMap{TKey}"/> keeps under a key: the value's type, and where the value is.</summary>
internal struct Field(Kind kind, int place, int packedSize)
{
    public readonly Kind Kind = kind;

    /// <summary>The bytes that the value takes in the data buffer: none if it is on a shelf.</summary>
    public readonly int PackedSize = packedSize;

    /// <summary>A byte offset into the data buffer, or a place on the shelf.</summary>
    public int Place = place;

    /// <summary>Whether the value has exactly this type.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public readonly bool Is<T>() => RuntimeHelpers.IsReferenceOrContainsReferences<T>() ? Kind is Shelf<T> : Kind is PackedKind<T>;
}

/// <summary>
/// The values of one type. It is a <see cref="Shelf{T}"/> of the map's own if the type is or holds a reference, and otherwise the one
/// <see cref="PackedKind{T}"/> that all maps share.
/// </summary>
internal abstract class Kind
{
    public abstract Type Type { get; }

    public abstract object? Box(int place, in PackedData data);

    /// <summary>Stores a copy of a value in a map, under its own type.</summary>
    public abstract void CopyTo<TKey>(int place, in PackedData data, PolyMap<TKey> map, TKey key, bool overwrites)
        where TKey : notnull;
}

/// <summary>A type that holds no references, whose values are in a map's data buffer.</summary>
internal sealed class PackedKind<T> : Kind
{
    public static readonly PackedKind<T> Instance = new();

    public override Type Type => typeof(T);

    public override object? Box(int place, in PackedData data) => data.At<T>(place);

    public override void CopyTo<TKey>(int place, in PackedData data, PolyMap<TKey> map, TKey key, bool overwrites) =>
        map.Store(key, data.At<T>(place), overwrites);
}
