namespace Collections.Family;

/// <summary>Stands in for <see cref="StringComparer.OrdinalIgnoreCase"/>, with the family's quicker hash.</summary>
internal sealed class IgnoreCaseComparer : IEqualityComparer<string?>, IAlternateEqualityComparer<ReadOnlySpan<char>, string?>
{
    public static readonly IgnoreCaseComparer Instance = new();

    // Most keys are looked up as they were stored, and that is quicker to see: see the rows that ignore case.
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool Equals(string? x, string? y) =>
        ReferenceEquals(x, y) || (x is not null && y is not null && (Text.Equal(x, Text.Of(y)) || EqualSlow(x, y)));

    public bool Equals(ReadOnlySpan<char> alternate, string? other) =>
        other is not null && (Text.Equal(other, alternate) || alternate.Equals(other, StringComparison.OrdinalIgnoreCase));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public int GetHashCode(string obj) => GetHashCode(Text.Of(obj));

    [MethodImpl(Jit.OptimizedCall)]
    public int GetHashCode(ReadOnlySpan<char> alternate) => (int)(StringHasher.HashIgnoreCase(alternate, CodeSeed.Value) >> 32);

    public string Create(ReadOnlySpan<char> alternate) => alternate.ToString();

    [MethodImpl(MethodImplOptions.NoInlining)]
    private static bool EqualSlow(string x, string y) => string.Equals(x, y, StringComparison.OrdinalIgnoreCase);
}
