using System.Runtime.CompilerServices;

namespace Collections.Family.Tests;

/// <summary>Replays seeded operations beside Dictionary and HashSet. A failure throws, which makes node exit with an error.</summary>
internal static class Check
{
    public static void That(bool holds, [CallerArgumentExpression(nameof(holds))] string claim = "")
    {
        if (!holds)
            throw new InvalidOperationException($"This does not hold: {claim}");
    }

    public static void Equal<T>(T expected, T actual) =>
        That(EqualityComparer<T>.Default.Equals(expected, actual), $"{actual} is {expected}");

    // The map is a type argument, so that a struct map is not boxed.
    public static void Map<TMap, TKey>(TMap map, Func<int, TKey> keyOf, int keys = 500)
        where TMap : IDictionary<TKey, int>
        where TKey : notnull
    {
        var control = new Dictionary<TKey, int>();
        var random = new Random(1);
        for (int step = 1; step <= 4 * keys; step++)
        {
            TKey key = keyOf(random.Next(keys));
            Equal((control.TryGetValue(key, out int expected), expected), (map.TryGetValue(key, out int actual), actual));
            if (step % 3 == 0)
                Equal(control.Remove(key), map.Remove(key));
            else
                map[key] = control[key] = step;
        }

        Equal(control.Count, map.Count);
        That(control.ToHashSet().SetEquals(map));
        Equal(control.Values.Sum(), map.Values.Sum());
    }

    public static void Set<T>(ISet<T> set, Func<int, T> itemOf)
    {
        var control = new HashSet<T>();
        var random = new Random(1);
        for (int step = 1; step <= 600; step++)
        {
            T item = itemOf(random.Next(200));
            if (step % 3 == 0)
                Equal(control.Remove(item), set.Remove(item));
            else
                Equal(control.Add(item), set.Add(item));
        }

        That(control.SetEquals(set) && set.SetEquals(control));
    }
}
