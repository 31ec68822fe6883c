namespace Collections.Family;

/// <summary>Changes a stored value in place.</summary>
/// <typeparam name="T">The value's type.</typeparam>
public delegate void Updater<T>(ref T value);

/// <summary>Changes a stored value in place, and returns a result.</summary>
/// <typeparam name="T">The value's type.</typeparam>
/// <typeparam name="TResult">The result's type.</typeparam>
public delegate TResult Updater<T, out TResult>(ref T value);
