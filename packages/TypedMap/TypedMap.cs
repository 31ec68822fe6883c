namespace Collections.Family;

/// <summary>A map of <see cref="ITypedKey{TValue}"/> keys, of any number of types, each of which fixes the type of its value.</summary>
public sealed class TypedMap : TypedMap<DefaultMarker>
{
    /// <inheritdoc/>
    public TypedMap()
    {
    }

    /// <inheritdoc/>
    public TypedMap(IEnumerable<Pair> pairs)
        : base(pairs)
    {
    }

    /// <inheritdoc/>
    public override TypedMap Clone() => (TypedMap)base.Clone();
}

/// <summary>
/// A map of <see cref="ITypedKey{TMarker, TValue}"/> keys, of any number of types, each of which fixes the type of its value.
/// </summary>
/// <typeparam name="TMarker">Any type that names this kind of map. Only keys for this marker compile.</typeparam>
public class TypedMap<TMarker> : TypedMap<TMarker, object, object?>
{
    /// <inheritdoc/>
    public TypedMap()
    {
    }

    /// <inheritdoc/>
    public TypedMap(IEnumerable<Pair> pairs)
        : base(pairs)
    {
    }

    /// <inheritdoc/>
    public override TypedMap<TMarker> Clone() => (TypedMap<TMarker>)base.Clone();
}
