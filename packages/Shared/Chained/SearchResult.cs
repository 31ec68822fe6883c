namespace Collections.Family;

/// <summary>
/// What a search of a chained table found out, so that an add or a removal need not search again. It holds until the table changes.
/// </summary>
internal struct SearchResult
{
    public int Hash;

    /// <summary>The index of the key's entry, or a negative number.</summary>
    public int Index;

    /// <summary>After a hit: the entry before that one in its chain, or a negative number.</summary>
    public int Previous;

    /// <summary>After a miss: the number of entries that the search passed.</summary>
    public int Probes;
}
