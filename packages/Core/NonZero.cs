namespace Collections.Family;

/// <summary>A number that is not zero. <see langword="default"/> is its niche and not a legal value. All members are O(1).</summary>
/// <remarks>This type is immutable, and is thread-safe.</remarks>
/// <typeparam name="T">The number type.</typeparam>
/// <example><code><![CDATA[
/// var seen = new MuleMap<int, NonZero<int>>();
/// seen.Increment(7);
/// Console.WriteLine(seen[7].Value); // 1
/// ]]></code></example>
public readonly struct NonZero<T> : INiche, IEquatable<NonZero<T>>
    where T : INumberBase<T>
{
    /// <summary>Wraps a number.</summary>
    /// <exception cref="ArgumentOutOfRangeException"><paramref name="value"/> is zero.</exception>
    [System.Text.Json.Serialization.JsonConstructor]
    public NonZero(T value)
    {
        ArgumentOutOfRangeException.ThrowIfZero(value);
        Value = value;
    }

    /// <summary>The number.</summary>
    public T Value { get; }

    /// <summary>Unwraps the number.</summary>
    public static implicit operator T(NonZero<T> value) => value.Value;

    /// <summary>Wraps a number.</summary>
    /// <exception cref="ArgumentOutOfRangeException"><paramref name="value"/> is zero.</exception>
    public static explicit operator NonZero<T>(T value) => new(value);

    /// <summary>Whether the numbers are equal.</summary>
    public static bool operator ==(NonZero<T> left, NonZero<T> right) => left.Equals(right);

    /// <summary>Whether the numbers differ.</summary>
    public static bool operator !=(NonZero<T> left, NonZero<T> right) => !left.Equals(right);

    /// <inheritdoc/>
    public bool Equals(NonZero<T> other) => EqualityComparer<T>.Default.Equals(Value, other.Value);

    /// <inheritdoc/>
    public override bool Equals([NotNullWhen(true)] object? obj) => obj is NonZero<T> other && Equals(other);

    /// <inheritdoc/>
    public override int GetHashCode() => Value?.GetHashCode() ?? 0;

    /// <summary>The number as text.</summary>
    public override string ToString() => Value?.ToString() ?? "";
}
