namespace Collections.Family;

// Removal closes its gap, so that keys and values stay plain spans. An enumeration therefore goes by an entry's place as it
// was after the last add, and this records which of those places have been removed since.
internal struct Removals
{
    private ulong _first;
    private ulong[]? _rest;

    public bool Any { readonly get; private set; }

    /// <summary>An empty record for this many places. Up to 64 need no allocation.</summary>
    public static Removals For(int capacity) => new() { _rest = capacity > 64 ? new ulong[(capacity - 1) / 64] : null };

    public readonly bool Has(int place) => Any && ((Word(place / 64) >> place) & 1) != 0;

    /// <summary>The index that the entry from this place has now.</summary>
    public readonly int IndexOf(int place)
    {
        if (!Any)
            return place;

        int index = place - BitOperations.PopCount(Word(place / 64) & ((1UL << place) - 1));
        for (int word = 0; word < place / 64; word++)
            index -= BitOperations.PopCount(Word(word));

        return index;
    }

    /// <summary>The place that the entry at this index came from.</summary>
    public readonly int PlaceOf(int index)
    {
        int word = 0;
        for (; index >= BitOperations.PopCount(~Word(word)); word++)
            index -= BitOperations.PopCount(~Word(word));

        ulong kept = ~Word(word);
        for (; index > 0; index--)
            kept &= kept - 1;

        return (word * 64) + BitOperations.TrailingZeroCount(kept);
    }

    /// <summary>The first place from this one on that was not removed, and its entry's index.</summary>
    public readonly (int Place, int Index) FirstKeptFrom(int place)
    {
        while (Has(place))
            place++;

        return (place, IndexOf(place));
    }

    public void Record(int index)
    {
        int place = PlaceOf(index);
        (place < 64 ? ref _first : ref _rest![(place / 64) - 1]) |= 1UL << place;
        Any = true;
    }

    public void Forget()
    {
        _rest.AsSpan().Clear();
        (_first, Any) = (0, false);
    }

    private readonly ulong Word(int word) => word == 0 ? _first : word <= _rest?.Length ? _rest[word - 1] : 0;
}
