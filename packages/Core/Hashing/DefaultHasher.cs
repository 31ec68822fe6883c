using System.Buffers.Binary;

namespace Collections.Family;

/// <summary>
/// The hasher for keys of any pattern: two multiplications over every bit of a primitive, <see cref="StringHasher"/> for a
/// string, and the same mixing over <see cref="object.GetHashCode"/> for other types.
/// </summary>
/// <remarks>This type has no state, and is thread-safe.</remarks>
/// <typeparam name="T">The key type.</typeparam>
/// <example><code><![CDATA[
/// var names = new ThinMap<long, string, DefaultHasher<long>> { [7] = "seven" };
/// Console.WriteLine(names[7]); // seven
/// ]]></code></example>
public readonly struct DefaultHasher<T> : IHasher<T>
{
    /// <inheritdoc/>
    [CLSCompliant(false)]
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public ulong Hash(T key, ulong seed) =>
        !typeof(T).IsValueType && key is string text ? StringHasher.Hash(text, seed) : KeyWords.Hash<T, DefaultMixer>(key, seed);
}

// One multiplication leaves some strides of keys in a few buckets. Swapping its best bytes down and multiplying again does not.
internal readonly struct DefaultMixer : IHasher<ulong>
{
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public ulong Hash(ulong key, ulong seed) => BinaryPrimitives.ReverseEndianness((key ^ seed) * KeyWords.Golden) * KeyWords.Golden;
}
