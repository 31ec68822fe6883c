namespace Collections.Family;

internal partial struct KeyBuckets<TKey, TValue, THasher>
{
    // Changes on every add and removal, so that a walk checks for both with one compare.
    private readonly long Stamp => Unsafe.As<Tally, long>(ref Unsafe.AsRef(in _tally));

    // Drops the slots whose entries were removed since a walk's stamp.
    [MethodImpl(MethodImplOptions.NoInlining)]
    private readonly ulong StillLive(long stamp, ulong live, nuint run)
    {
        if (Unsafe.BitCast<long, Tally>(stamp).Version != Version)
            Throw.Changed();

        var buckets = _buckets;
        nuint first = run / (nuint)Unsafe.SizeOf<Bucket<TKey, TValue>>();
        return first < (uint)buckets.LengthOrZero ? live & LiveSlots(buckets, (uint)first) : 0;
    }

    /// <summary>The quickest walk over the entries. Its state is small enough to stay in registers across its calls.</summary>
    public struct Walk(in KeyBuckets<TKey, TValue, THasher> table)
    {
        private const nuint Done = 0, OnSide = 1;
        private readonly AlignedArray<Bucket<TKey, TValue>> _buckets = table._buckets.OrEmpty();
        private long _stamp = table.Stamp;
        private ulong _live;

        // The byte offset of the current run of eight buckets, plus two runs: it starts one run before the first, and is never Done or OnSide.
        private nuint _run = table._buckets.OffsetOf(8);

        public readonly bool IsOnEntry => _run == OnSide || _run >= 16 * Size;

        private static nuint Size => (nuint)Unsafe.SizeOf<Bucket<TKey, TValue>>();

        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public readonly bool IsBehind(in KeyBuckets<TKey, TValue, THasher> table) => _stamp != table.Stamp;

        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public void CatchUp(in KeyBuckets<TKey, TValue, THasher> table) => (_stamp, _live) = (table.Stamp, table.StillLive(_stamp, _live, _run - (16 * Size)));

        /// <summary>Gives the next entry of the buckets. <see cref="TakeSide"/> must follow the last.</summary>
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public bool MoveNext(ref KeyValuePair<TKey, TValue> entry)
        {
            while (_live == 0)
            {
                nuint first = (_run / Size) - 8;
                if (first >= _buckets.Length)
                    return false;

                _live = LiveSlots(ref _buckets.AtOffset(_run - (8 * Size)), _buckets.Length - (uint)first);
                _run += 8 * Size;
            }

            nuint bit = (nuint)ulong.TrailingZeroCount(_live);
            _live &= _live - 1;
            ref var bucket = ref _buckets.AtOffset(_run + ((bit & 56) * (Size / 8)) - (16 * Size));
            entry = new(bucket.Key((uint)bit % 8), bucket.Value((uint)bit % 8));
            return true;
        }

        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public bool TakeSide(in KeyBuckets<TKey, TValue, THasher> table, out KeyValuePair<TKey, TValue> entry)
        {
            bool take = _run > OnSide && table._hasSide;
            (_run, entry) = (take ? OnSide : Done, take ? new(table._sideKey, table._sideValue) : default);
            return take;
        }
    }
}
