using System.Text.Json.Serialization;

namespace Collections.Family;

/// <summary>
/// A lock-free map of fixed capacity in which an entry belongs to the thread that added it, until that thread removes it. Keys
/// are non-zero, and each thread may also have one keyless entry. When room or their key is needed, the entries of exited
/// threads are reclaimed and disposed; a new thread never inherits one.
/// </summary>
/// <remarks>This type is thread-safe.</remarks>
/// <typeparam name="TValue">The value type.</typeparam>
/// <example><code><![CDATA[
/// using var buffers = new AtomicTlsMap<List<int>>(capacity: 64);
/// using (var buffer = buffers.GetOrAdd(() => []))
///     buffer.Value.Add(7);
///
/// Console.WriteLine(buffers.Count); // 1
/// ]]></code></example>
public sealed class AtomicTlsMap<TValue> : AtomicTlsMap<TValue, DefaultHasher<nuint>>
{
    /// <inheritdoc/>
    [JsonConstructor]
    public AtomicTlsMap(int capacity)
        : base(capacity)
    {
    }

    /// <inheritdoc/>
    public AtomicTlsMap(int capacity, Action<TValue> onEvicted)
        : base(capacity, onEvicted)
    {
    }
}
