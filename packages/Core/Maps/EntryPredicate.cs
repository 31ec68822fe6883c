namespace Collections.Family;

/// <summary>Tests an entry, and may change its value in place.</summary>
/// <remarks>This type is immutable, and is thread-safe. It is invoked on the caller's thread.</remarks>
/// <typeparam name="TKey">The key type.</typeparam>
/// <typeparam name="TValue">The value type.</typeparam>
/// <example><code><![CDATA[
/// var lives = new ThinMap<string, int> { ["Ada"] = 3, ["Bob"] = 1 };
/// lives.Retain((name, ref count) => --count > 0);
/// Console.WriteLine(lives.Single()); // [Ada, 2]
/// ]]></code></example>
public delegate bool EntryPredicate<in TKey, TValue>(TKey key, ref TValue value);

/// <summary>Tests an entry with the caller's state, and may change its value in place.</summary>
/// <remarks>This type is immutable, and is thread-safe. It is invoked on the caller's thread.</remarks>
/// <typeparam name="TKey">The key type.</typeparam>
/// <typeparam name="TValue">The value type.</typeparam>
/// <typeparam name="TState">The state's type.</typeparam>
/// <example><code><![CDATA[
/// var health = new CompactMap<string, int> { ["Ada"] = 30, ["Bob"] = 10 };
/// health.Retain(static (name, ref points, damage) => (points -= damage) > 0, 10);
/// Console.WriteLine(health.Single()); // [Ada, 20]
/// ]]></code></example>
public delegate bool EntryPredicate<in TKey, TValue, in TState>(TKey key, ref TValue value, TState state)
    where TState : allows ref struct;
