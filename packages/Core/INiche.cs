namespace Collections.Family;

/// <summary>
/// Promises that <see langword="default"/> is never a real value of this struct, so a table can tell an absent value
/// without a presence flag. A map that relies on this refuses <see langword="default"/> with an <see cref="ArgumentException"/>.
/// </summary>
/// <remarks>This interface has no members, so an implementation need not be thread-safe.</remarks>
/// <example><code><![CDATA[
/// var owners = new MuleMap<int, Owner> { [7] = new(1) };
/// Console.WriteLine(owners.ContainsKey(8)); // False
///
/// // Ids start at 1.
/// readonly record struct Owner(int Id) : INiche;
/// ]]></code></example>
public interface INiche;
