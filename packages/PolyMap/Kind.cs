namespace Collections.Family;

/// <summary>What a <see cref="PolyMap{TKey}"/> keeps under a key: the value's type, and where the value is.</summary>
internal struct Field
{
    public Kind Kind;

    /// <summary>If the value is, or holds, a reference: one more than the number of its shelf in the map. Otherwise zero.</summary>
    public int Shelf;

    /// <summary>A byte offset into the data buffer, or an index on the shelf.</summary>
    public int Place;
}

/// <summary>A value type's description. There is one instance for each type, so comparing types is comparing references.</summary>
internal abstract class Kind(Type type, int packedSize)
{
    public Type Type => type;

    /// <summary>The bytes that a value takes in the data buffer: none if it holds references.</summary>
    public int PackedSize => packedSize;

    public abstract object? Box(ref Field field, in PackedData data, List<Shelf>? shelves);

    /// <summary>Stores a copy of the value in a map, under its own type.</summary>
    public abstract void CopyTo<TKey>(ref Field field, in PackedData data, List<Shelf>? shelves, PolyMap<TKey> map, TKey key, bool overwrites)
        where TKey : notnull;
}

internal sealed class Kind<T>() : Kind(typeof(T), RuntimeHelpers.IsReferenceOrContainsReferences<T>() ? 0 : Unsafe.SizeOf<T>())
{
    public static readonly Kind<T> Instance = new();

    /// <summary>The field must be of this kind.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static ref T Value(ref Field field, in PackedData data, List<Shelf>? shelves) =>
        ref RuntimeHelpers.IsReferenceOrContainsReferences<T>() ? ref ((Shelf<T>)shelves![field.Shelf - 1])[field.Place] : ref data.At<T>(field.Place);

    public override object? Box(ref Field field, in PackedData data, List<Shelf>? shelves) => Value(ref field, data, shelves);

    public override void CopyTo<TKey>(ref Field field, in PackedData data, List<Shelf>? shelves, PolyMap<TKey> map, TKey key, bool overwrites)
    {
        if (overwrites)
            map.Set(key, Value(ref field, data, shelves));
        else
            map.Add(key, Value(ref field, data, shelves));
    }
}
