namespace Collections.Family;

/// <summary>Tests an entry, and may change its value in place.</summary>
/// <typeparam name="TKey">The key type.</typeparam>
/// <typeparam name="TValue">The value type.</typeparam>
public delegate bool EntryPredicate<in TKey, TValue>(TKey key, ref TValue value);

/// <summary>Tests an entry with the caller's state, and may change its value in place.</summary>
/// <typeparam name="TKey">The key type.</typeparam>
/// <typeparam name="TValue">The value type.</typeparam>
/// <typeparam name="TState">The state's type.</typeparam>
public delegate bool EntryPredicate<in TKey, TValue, in TState>(TKey key, ref TValue value, TState state)
    where TState : allows ref struct;
