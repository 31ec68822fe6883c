namespace Collections.Family;

/// <summary>Stands in for <see cref="StringComparer.OrdinalIgnoreCase"/>, with the family's quicker hash.</summary>
internal sealed class IgnoreCaseComparer : IEqualityComparer<string?>, IAlternateEqualityComparer<ReadOnlySpan<char>, string?>
{
    public static readonly IgnoreCaseComparer Instance = new();

    public bool Equals(string? x, string? y) => string.Equals(x, y, StringComparison.OrdinalIgnoreCase);

    public bool Equals(ReadOnlySpan<char> alternate, string? other) =>
        other is not null && alternate.Equals(other, StringComparison.OrdinalIgnoreCase);

    public int GetHashCode(string obj) => GetHashCode(obj.AsSpan());

    [MethodImpl(Jit.OptimizedCall)]
    public int GetHashCode(ReadOnlySpan<char> alternate) => (int)(StringHasher.HashIgnoreCase(alternate, CodeSeed.Value) >> 32);

    public string Create(ReadOnlySpan<char> alternate) => alternate.ToString();
}
