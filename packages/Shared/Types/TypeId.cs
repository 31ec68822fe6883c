namespace Collections.Family;

/// <summary>
/// A small number for each type, to index an array by. It is a static of the type's own instantiation, so it goes with a
/// collectible assembly and does not pin it. Numbers are not reused.
/// </summary>
internal static class TypeId<T>
{
    public static readonly int Value = TypeId.Assign(typeof(T));
}

internal static class TypeId
{
    private static readonly ConditionalWeakTable<Type, StrongBox<int>> Assigned = [];
    private static int s_last = -1;

    public static int Assign(Type type) => Assigned.GetValue(type, static _ => new(Interlocked.Increment(ref s_last))).Value;

    /// <summary>The type's number, or -1 if it has not been given one.</summary>
    public static int Find(Type type) => Assigned.TryGetValue(type, out var id) ? id.Value : -1;
}
