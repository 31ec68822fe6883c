namespace Collections.Family;

// The members of both forms come from the templates beside this file and in Shared/Inline/Templates.

/// <summary>
/// A struct map that keeps its first entries inline, where it searches them linearly and allocates nothing, and spills to a
/// hash table of up to 2^30 entries when they no longer fit. <see langword="default"/> is an empty map. A copy of the struct
/// has its own inline entries but shares a spilled table; <see cref="Clone"/> is always independent.
/// </summary>
/// <remarks>This type is not thread-safe. Many threads may read it at once, but only while none writes.</remarks>
/// <typeparam name="TKey">The key type.</typeparam>
/// <typeparam name="TValue">The value type.</typeparam>
/// <typeparam name="TStorage">The inline room, such as <see cref="Inline8{TKey, TValue}"/>.</typeparam>
/// <example><code><![CDATA[
/// var letters = new CompactMap<char, int, Inline4<char, int>>();
/// foreach (char letter in "bandana tree")
///     letters.GetValueRefOrAddDefault(letter, out _)++;
///
/// Console.WriteLine($"{letters['a']} {letters.IsSpilled}"); // 3 True
/// ]]></code></example>
public partial struct CompactMap<TKey, TValue, TStorage>
    where TKey : notnull
    where TStorage : struct, IInlineStorage<TKey, TValue>
{
    /// <summary>Whether a map of the default inline size holds the same entries. Two lookups an entry, and no allocation.</summary>
    public readonly bool Equals(CompactMap<TKey, TValue> other) => other.Equals(this);
}

/// <summary>A <see cref="CompactMap{TKey, TValue, TStorage}"/> that keeps 16 entries inline.</summary>
/// <remarks>This type is not thread-safe. Many threads may read it at once, but only while none writes.</remarks>
/// <typeparam name="TKey">The key type.</typeparam>
/// <typeparam name="TValue">The value type.</typeparam>
/// <example><code><![CDATA[
/// var stock = new CompactMap<string, int> { ["bolts"] = 1, ["nuts"] = 3 };
/// Console.WriteLine($"{stock["nuts"]} {stock.IsSpilled}"); // 3 False
/// ]]></code></example>
public partial struct CompactMap<TKey, TValue>
    where TKey : notnull;
