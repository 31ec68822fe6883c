namespace Collections.Family;

/// <summary>
/// Marks a key type for the maps of one marker, and fixes the type of its value there. A key type may implement this for several
/// markers. Make it a <c>record struct</c>, or give it <see cref="IEquatable{T}"/>, so that comparing it boxes nothing.
/// </summary>
/// <remarks>This interface has no members, so an implementation need not be thread-safe.</remarks>
/// <typeparam name="TMarker">Any type that names a kind of map.</typeparam>
/// <typeparam name="TValue">The type of the key's value.</typeparam>
/// <inheritdoc cref="TypedMap{TMarker}" path="/example"/>
public interface ITypedKey<TMarker, TValue>;

/// <summary>Marks a key type for a plain <see cref="TypedMap"/>, and fixes the type of its value.</summary>
/// <remarks>This interface has no members, so an implementation need not be thread-safe.</remarks>
/// <typeparam name="TValue">The type of the key's value.</typeparam>
/// <inheritdoc cref="TypedMap" path="/example"/>
public interface ITypedKey<TValue> : ITypedKey<DefaultMarker, TValue>;

/// <summary>The marker of a plain <see cref="TypedMap"/>. It has no instances.</summary>
/// <remarks>This type has no state, and is thread-safe.</remarks>
/// <inheritdoc cref="TypedMap{TMarker, TKeyBound, TValueBound}" path="/example"/>
public sealed class DefaultMarker
{
    private DefaultMarker()
    {
    }
}
