namespace Collections.Family;

internal static class Copying
{
    /// <summary>
    /// Whether a constructor should clone its source's table instead of adding its entries. A subclass might enumerate something else,
    /// and a table that is mostly empty would pass its waste on.
    /// </summary>
    public static bool ShouldClone<T>(T source, int count, int capacity)
        where T : class => source.GetType() == typeof(T) && count != 0 && capacity <= (4L * count) + 12;
}
