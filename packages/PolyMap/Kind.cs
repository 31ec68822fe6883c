namespace Collections.Family;

/// <summary>What a <see cref="PolyMap{TKey}"/> keeps under a key: the value's type, and where the value is.</summary>
internal struct Field
{
    public Kind Kind;

    /// <summary>Set if the value is, or holds, a reference.</summary>
    public Shelf? Shelf;

    /// <summary>A byte offset into the data buffer, or an index on the shelf.</summary>
    public int Place;
}

/// <summary>A value type's description. There is one instance for each type, so comparing types is comparing references.</summary>
internal abstract class Kind(Type type, int packedSize)
{
    public Type Type => type;

    /// <summary>The bytes that a value takes in the data buffer: none if it holds references.</summary>
    public int PackedSize => packedSize;

    public abstract object? Box(ref Field field, in PackedData data);
}

internal sealed class Kind<T>() : Kind(typeof(T), RuntimeHelpers.IsReferenceOrContainsReferences<T>() ? 0 : Unsafe.SizeOf<T>())
{
    public static readonly Kind<T> Instance = new();

    /// <summary>The field must be of this kind.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static ref T Value(ref Field field, in PackedData data) =>
        ref RuntimeHelpers.IsReferenceOrContainsReferences<T>() ? ref ((Shelf<T>)field.Shelf!)[field.Place] : ref data.At<T>(field.Place);

    public override object? Box(ref Field field, in PackedData data) => Value(ref field, data);
}
