namespace Collections.Family;

/// <summary>
/// Promises that <see langword="default"/> is never a real value of this struct, so a table can tell an absent value
/// without a presence flag. A map that relies on this refuses <see langword="default"/> with an <see cref="ArgumentException"/>.
/// </summary>
public interface INiche;
