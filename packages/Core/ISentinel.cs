namespace Collections.Family;

/// <summary>
/// Promises that two keys are equal exactly when their bits are, which lets maps compare them with vector instructions.
/// The struct must hold no references or padding. Floating-point fields break the promise too, since 0.0 equals -0.0: a struct that
/// has one is compared by its own <c>Equals</c> instead, unless NativeAOT has removed the metadata of its fields.
/// </summary>
/// <remarks>An implementation must be thread-safe, since any thread may call it.</remarks>
/// <typeparam name="TSelf">The implementing struct.</typeparam>
/// <example><code><![CDATA[
/// var logins = new ThinMap<UserId, int> { [new(7)] = 5 };
/// Console.WriteLine(logins[new(7)]); // 5
///
/// readonly record struct UserId(int Value) : ISentinel<UserId>;
/// ]]></code></example>
public interface ISentinel<TSelf>
{
    /// <summary>
    /// Names the value that marks an empty slot; all-zero bits unless overridden. That value is still a legal key, kept in a side slot.
    /// Called on <see langword="default"/>, and must always return the same result.
    /// </summary>
    TSelf GetSentinel() => default!;
}
