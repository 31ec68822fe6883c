namespace Collections.Family;

// The references that a slot's owner has open. A reference is a struct that can be copied and closed twice, so a count would not
// do: each gets a ticket that the slot never issues again, and closing is by ticket.
//
//   the first      an odd positive ticket, open while _first equals it
//   seven more     negative tickets, open while they are in _listed
//   any further    tickets from 2^62 up, only counted, since nothing may be allocated
[StructLayout(LayoutKind.Sequential)]
internal struct OpenReferences
{
    private const long Counted = 1L << 62;

    private long _first;
    private long _issued;
    private InlineArray7<long> _listed;

    // While any are counted, the ticket of the earliest; otherwise zero.
    private long _countedFrom;
    private long _counted;

    // The others need no look until a second reference has been opened.
    public readonly bool Any => (_first & 1) != 0 || (_issued != 0 && (_counted != 0 || Listed.ContainsAnyExcept(0)));

    [UnscopedRef]
    private readonly ReadOnlySpan<long> Listed => _listed;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public long Open()
    {
        long ticket = _first + 1;
        return (ticket & 1) != 0 ? _first = ticket : OpenAnother();
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public readonly bool IsOpen(long ticket) => _first == ticket || IsAnotherOpen(ticket);

    /// <summary>Closes a reference, and tells whether it was open.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool Close(long ticket)
    {
        if (_first != ticket)
            return CloseAnother(ticket);

        _first = ticket + 1;
        return true;
    }

    public void CloseAll()
    {
        if (Any)
            this = new() { _first = (_first + 1) & ~1, _issued = _issued };
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    private long OpenAnother()
    {
        _issued++;
        if (Listed.IndexOf(0) is >= 0 and int free)
            return _listed[free] = -_issued;

        if (_counted++ == 0)
            _countedFrom = Counted + _issued;

        return Counted + _issued;
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    private readonly bool IsAnotherOpen(long ticket) => ticket < 0 ? Listed.Contains(ticket) : _countedFrom != 0 && ticket >= _countedFrom;

    [MethodImpl(MethodImplOptions.NoInlining)]
    private bool CloseAnother(long ticket)
    {
        if (!IsAnotherOpen(ticket))
            return false;

        if (ticket < 0)
            _listed[Listed.IndexOf(ticket)] = 0;
        else if (--_counted == 0)
            _countedFrom = 0;

        return true;
    }
}
