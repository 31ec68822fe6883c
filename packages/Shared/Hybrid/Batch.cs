namespace Collections.Family;

/// <summary>Checks the spans of a batch call.</summary>
internal static class Batch
{
    public static void CheckRoom(int keys, int values, int flags)
    {
        if (values < keys || flags < keys)
            throw new ArgumentException($"There are {keys} keys, but room for {values} values and {flags} flags.");
    }

    public static void CheckPairs<TKey, TValue>(ReadOnlySpan<TKey> keys, ReadOnlySpan<TValue> values)
    {
        if (values.Length != keys.Length)
            throw new ArgumentException($"There are {keys.Length} keys, but {values.Length} values.", nameof(values));
    }
}
