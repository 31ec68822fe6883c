namespace Collections.Family;

/// <summary>
/// The default equality of the commonest tuples of strings, with the family's hash. Their own members run in code that is shared
/// between all reference types, and take several times as long.
/// </summary>
internal sealed class TextTuples :
    IEqualityComparer<(string?, string?)>, IEqualityComparer<(string?, string?, string?)>, IEqualityComparer<(string?, int)>,
        IEqualityComparer<(int, string?)>
{
    public static readonly TextTuples Instance = new();

    public bool Equals((string?, string?) x, (string?, string?) y) => x == y;

    public bool Equals((string?, string?, string?) x, (string?, string?, string?) y) => x == y;

    public bool Equals((string?, int) x, (string?, int) y) => x == y;

    public bool Equals((int, string?) x, (int, string?) y) => x == y;

    public int GetHashCode((string?, string?) obj) => (int)(Hash(obj.Item2, Hash(obj.Item1, CodeSeed.Value)) >> 32);

    public int GetHashCode((string?, string?, string?) obj) =>
        (int)(Hash(obj.Item3, Hash(obj.Item2, Hash(obj.Item1, CodeSeed.Value))) >> 32);

    public int GetHashCode((string?, int) obj) => (int)(Hash(obj.Item1, CodeSeed.Value) >> 32) + obj.Item2;

    public int GetHashCode((int, string?) obj) => GetHashCode((obj.Item2, obj.Item1));

    private static ulong Hash(string? text, ulong seed) => StringHasher.Hash(text, seed);
}
