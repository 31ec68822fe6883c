namespace Collections.Family;

/// <summary>
/// Records which inline entries have been removed since the last add. Bit n stands for the entry that was then at position n, so the
/// entry that is now at position p is the p-th clear bit. Two masks thus tell an enumerator how far its entries have moved.
/// </summary>
internal readonly struct RemovalMask(ulong removed)
{
    public const int MaxEntries = 64;

    public RemovalMask With(int position) => new(removed | BitOf(position));

    /// <summary>Returns how many of the first <paramref name="count"/> entries under an earlier mask are still there.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public int Survivors(RemovalMask earlier, int count) => BitOperations.PopCount(~removed & (earlier.BitOf(count) - 1));

    // Zero for the position past the last bit.
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private ulong BitOf(int position)
    {
        ulong present = ~removed;
        for (; position > 0; position--)
            present &= present - 1;

        return present & (0 - present);
    }
}
