namespace Collections.Family;

/// <summary>Hashes keys for a table. Implement it on a struct without fields, so that calls are inlined.</summary>
/// <typeparam name="T">The key type.</typeparam>
[CLSCompliant(false)]
public interface IHasher<T>
{
    /// <summary>Hashes a key. Equal keys must give equal hashes under one seed. Costs O(size of the key).</summary>
    /// <param name="key">The key.</param>
    /// <param name="seed">A random number that belongs to the table.</param>
    /// <returns>The hash. In the hashers of this package the upper 32 bits are the best mixed.</returns>
    ulong Hash(T key, ulong seed);
}
