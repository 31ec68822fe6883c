using System.ComponentModel;

namespace Collections.Family;

/// <summary>For authors of maps: the entry that an enumeration has reached, and where it goes on from. All members are O(1).</summary>
/// <remarks>This type is immutable, and is thread-safe.</remarks>
/// <typeparam name="TKey">The key type.</typeparam>
/// <typeparam name="TValue">The value type.</typeparam>
/// <param name="position">The entry's position, which is positive, or a negative number after the last entry.</param>
/// <param name="state">Anything else that the map wants back at the next step.</param>
/// <param name="key">The entry's key.</param>
/// <param name="value">The entry's value.</param>
[CLSCompliant(false)]
[EditorBrowsable(EditorBrowsableState.Never)]
[SuppressMessage("Design", "CA1051", Justification = "Unoptimised code would make a call for each property, at every step.")]
public readonly struct MapStep<TKey, TValue>(long position, ulong state, TKey key, TValue value)
{
    /// <summary>The entry's position, which is positive, or a negative number after the last entry.</summary>
    public readonly long Position = position;

    /// <summary>Whatever else the map wants back at the next step.</summary>
    public readonly ulong State = state;

    /// <summary>The entry's key.</summary>
    public readonly TKey Key = key;

    /// <summary>The entry's value.</summary>
    public readonly TValue Value = value;
}
