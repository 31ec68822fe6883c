namespace Collections.Family;

/// <summary>Changes a stored value in place.</summary>
/// <remarks>This type is immutable, and is thread-safe. It is invoked on the caller's thread.</remarks>
/// <typeparam name="T">The value's type.</typeparam>
/// <example><code><![CDATA[
/// var store = new TypeStore();
/// store.Set(10L);
/// store.Update((ref long total) => { total += 5; });
/// Console.WriteLine(store.Get<long>()); // 15
/// ]]></code></example>
public delegate void Updater<T>(ref T value);

/// <summary>Changes a stored value in place, and returns a result.</summary>
/// <remarks>This type is immutable, and is thread-safe. It is invoked on the caller's thread.</remarks>
/// <typeparam name="T">The value's type.</typeparam>
/// <typeparam name="TResult">The result's type.</typeparam>
/// <example><code><![CDATA[
/// var store = new TypeStore();
/// store.Set(10L);
/// Console.WriteLine(store.Update((ref long nextId) => nextId++)); // 10
/// ]]></code></example>
public delegate TResult Updater<T, out TResult>(ref T value);
