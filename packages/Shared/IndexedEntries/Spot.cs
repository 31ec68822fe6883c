namespace Collections.Family;

/// <summary>What a search of indexed entries found out, so that an add need not work it out again. It holds until the table changes.</summary>
internal ref struct Spot
{
    /// <summary>The key's head, if the key is absent and may simply be linked there. Otherwise a null reference.</summary>
    public ref uint Head;

    public int Hash;

    /// <summary>The key's position, or a negative number.</summary>
    public int Position;
}
