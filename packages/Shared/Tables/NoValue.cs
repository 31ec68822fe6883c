namespace Collections.Family;

/// <summary>The value type of a set. Even an empty struct takes a byte, so the engines test for this one and store nothing.</summary>
internal readonly struct NoValue;
