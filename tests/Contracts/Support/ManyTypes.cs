namespace Collections.Family.Tests;

public static class ManyTypes
{
    /// <summary>Distinct classes, each with a public constructor that takes nothing. There are at most 900.</summary>
    public static Type[] Make(int count)
    {
        Type[] parts = [.. Enumerable.Range(1, 30).Select(typeof(int).MakeArrayType)];
        return [.. parts.SelectMany(_ => parts, (first, second) => typeof(Pair<,>).MakeGenericType(first, second)).Take(count)];
    }

    public sealed class Pair<TFirst, TSecond>;
}
