namespace Collections.Family;

/// <summary>A map of <see cref="ITypedKey{TValue}"/> keys, of any number of types, each of which fixes the type of its value.</summary>
/// <remarks>This type is not thread-safe. Many threads may read it at once, but only while none writes.</remarks>
/// <example><code><![CDATA[
/// var map = new TypedMap();
/// map.Set(new Age(7), 41);
/// map.Set(new Name(7), "Ada");
/// Console.WriteLine($"{map.Get(new Name(7))} {map.Get(new Age(7))}"); // Ada 41
///
/// readonly record struct Age(int UserId) : ITypedKey<int>;
/// readonly record struct Name(int UserId) : ITypedKey<string>;
/// ]]></code></example>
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
/// <remarks>This type is not thread-safe. Many threads may read it at once, but only while none writes.</remarks>
/// <typeparam name="TMarker">Any type that names this kind of map. Only keys for this marker compile.</typeparam>
/// <example><code><![CDATA[
/// var settings = new TypedMap<Settings>();
/// settings.Set(new Port("web"), 443);
/// Console.WriteLine(settings.Get(new Port("web"))); // 443
///
/// sealed class Settings;
/// readonly record struct Port(string Service) : ITypedKey<Settings, int>;
/// ]]></code></example>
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
