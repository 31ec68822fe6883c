namespace Collections.Family;

/// <summary>Hashes keys for a table. Implement it on a struct without fields, so that calls are inlined.</summary>
/// <remarks>An implementation must be thread-safe, since many threads may read one map.</remarks>
/// <typeparam name="T">The key type.</typeparam>
/// <example><code><![CDATA[
/// var names = new ThinMap<long, string, Identity> { [7] = "seven" };
/// Console.WriteLine(names[7]); // seven
///
/// readonly struct Identity : IHasher<long>
/// {
///     public ulong Hash(long key, ulong seed) => (ulong)key;
/// }
/// ]]></code></example>
[CLSCompliant(false)]
public interface IHasher<T>
{
    /// <summary>Hashes a key. Equal keys must have equal hashes under one seed. Costs O(size of the key).</summary>
    /// <param name="key">The key.</param>
    /// <param name="seed">A random number that belongs to the table.</param>
    /// <returns>The hash. In the hashers of this package the upper 32 bits are the best mixed.</returns>
    ulong Hash(T key, ulong seed);
}
