namespace Collections.Family;

/// <summary>Which pairs an insert into a <see cref="BiMap{TLeft, TRight}"/> evicted.</summary>
/// <remarks>This type is immutable, and is thread-safe.</remarks>
/// <inheritdoc cref="Overwritten{TLeft, TRight}" path="/example"/>
public enum OverwrittenKind
{
    /// <summary>None: both values were new.</summary>
    Neither,

    /// <summary>One pair, which had the same left value.</summary>
    Left,

    /// <summary>One pair, which had the same right value.</summary>
    Right,

    /// <summary>One pair, which had both values.</summary>
    Pair,

    /// <summary>Two pairs: one had the left value, and the other the right.</summary>
    Both,
}

/// <summary>The pairs that an insert into a <see cref="BiMap{TLeft, TRight}"/> evicted. All members are O(1).</summary>
/// <remarks>This type is immutable, and is thread-safe.</remarks>
/// <typeparam name="TLeft">The type of the left values.</typeparam>
/// <typeparam name="TRight">The type of the right values.</typeparam>
/// <example><code><![CDATA[
/// var ids = new BiMap<string, int> { ["ash"] = 1, ["elm"] = 2 };
/// var evicted = ids.Insert("ash", 2);
/// Console.WriteLine($"{evicted.Kind} {evicted.ByLeft} {evicted.ByRight}"); // Both [ash, 1] [elm, 2]
/// ]]></code></example>
public readonly struct Overwritten<TLeft, TRight>
{
    internal Overwritten(KeyValuePair<TLeft, TRight>? byLeft, KeyValuePair<TLeft, TRight>? byRight, bool samePair)
    {
        (ByLeft, ByRight) = (byLeft, byRight);
        Kind = (byLeft.HasValue, byRight.HasValue) switch
        {
            (false, false) => OverwrittenKind.Neither,
            (true, false) => OverwrittenKind.Left,
            (false, true) => OverwrittenKind.Right,
            _ => samePair ? OverwrittenKind.Pair : OverwrittenKind.Both,
        };
    }

    /// <summary>Which pairs were evicted.</summary>
    public OverwrittenKind Kind { get; }

    /// <summary>The evicted pair that had the inserted left value, or null.</summary>
    public KeyValuePair<TLeft, TRight>? ByLeft { get; }

    /// <summary>The evicted pair that had the inserted right value, or null.</summary>
    public KeyValuePair<TLeft, TRight>? ByRight { get; }
}
