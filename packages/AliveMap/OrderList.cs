namespace Collections.Family;

// The order of a map's entries: a ring of links, one for each entry's index, through a head that stands for "none" (-1).
//
// A removed entry keeps its own links until it is used again, so an enumeration that stands on it finds its way back to the
// ring. Only adding and moving reuse links, and both end enumerations.
internal readonly struct OrderList(int capacity)
{
    // Entry n has link n + 1.
    private readonly Link[] _links = new Link[capacity + 1];

    public int Capacity => _links is null ? 0 : _links.Length - 1;

    public int First => _links[0].Next - 1;

    public int Last => _links[0].Previous - 1;

    public int After(int index) => _links[index + 1].Next - 1;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Append(int index)
    {
        Link[] links = _links;
        int last = links[0].Previous;
        links[index + 1] = new(last, 0);
        links[last].Next = links[0].Previous = index + 1;
    }

    public void Prepend(int index)
    {
        Link[] links = _links;
        int first = links[0].Next;
        links[index + 1] = new(0, first);
        links[first].Previous = links[0].Next = index + 1;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Remove(int index)
    {
        Link[] links = _links;
        var (previous, next) = links[index + 1];
        links[previous].Next = next;
        links[next].Previous = previous;
    }

    public void Clear() => _links[0] = default;

    public OrderList Clone()
    {
        var clone = new OrderList(Capacity);
        _links.CopyTo(clone._links, 0);
        return clone;
    }

    /// <summary>Steps an enumeration. A position counts its steps in its high half, so that it ends even on a corrupt ring.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public long Next(long position, bool backwards = false)
    {
        if (position < 0)
            return -1;

        Link[] links = _links;
        int link = (int)position;
        for (long steps = (position >> 32) + 1; steps <= links.Length; steps++)
        {
            link = backwards ? links[link].Previous : links[link].Next;
            if (link == 0 || links[0].Next == 0)
                return -1;

            if (links[links[link].Previous].Next == link)
                return (steps << 32) | (uint)link;
        }

        Throw.ConcurrentWrite();
        return -1;
    }

    public void CheckInvariants(int count)
    {
        int link = 0;
        for (int steps = 0; steps <= count; steps++, link = _links[link].Next)
            Invariant.Check(_links[_links[link].Next].Previous == link && (link == 0) == (steps == 0));

        Invariant.Check(link == 0);
    }

    private record struct Link(int Previous, int Next);
}
