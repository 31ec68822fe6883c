namespace Collections.Family;

internal partial struct SpillingEntries<TKey, TValue, TStorage>
{
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public readonly bool TryReadNext(ref int next, int version, ref KeyValuePair<TKey, TValue> entry) =>
        _spill is { } spill ? TryReadNext(in spill.Value, ref next, version, ref entry) : _inline.TryReadNext(ref next, version, ref entry);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static bool TryReadNext(in ChainedTable<TKey, TValue> table, ref int next, int version, ref KeyValuePair<TKey, TValue> entry)
    {
        if (~version != table.Version)
            Throw.Changed();

        var step = table.StepFrom(next);
        if (step.Position < 0)
            return false;

        (entry, next) = (new(step.Key, step.Value), (int)step.Position);
        return true;
    }

    // The position of the first unvisited entry that has not been removed. The storage is passed by value, since a reference to it
    // would keep the whole cursor out of registers (row "CompactMap: foreach over pairs, inline").
    [MethodImpl(MethodImplOptions.NoInlining)]
    private readonly int FirstSurvivor(TStorage earlier, int count, int next)
    {
        for (; next < count; next++)
        {
            int position = FindInline(StorageSpan.At(earlier.Keys, next));
            if (position >= 0)
                return position;
        }

        return _inline.Count;
    }

    /// <summary>
    /// Enumerates the engine in place. Removal moves no entry of a spilled table. It does move inline entries, and the cursor then
    /// finds its place from the <see cref="RemovalMask"/>, or from a copy of a storage that is too long for the mask.
    /// </summary>
    [method: MethodImpl(MethodImplOptions.AggressiveInlining)]
    public ref struct Cursor(ref SpillingEntries<TKey, TValue, TStorage> engine)
    {
        public readonly ref SpillingEntries<TKey, TValue, TStorage> Engine = ref engine;
        public KeyValuePair<TKey, TValue> Current;
        private readonly StrongBox<ChainedTable<TKey, TValue>>? _spill = engine._spill;
        private readonly int _version = engine.Version;
        private int _next;

        // The inline entries as the cursor last saw them.
        private int _count = engine._inline.Count;
        private RemovalMask _removed = engine._removed;
        private TStorage _storage = engine.OutgrowsMask ? engine._inline.Storage : default;

        public readonly ref TValue Value => ref Engine.ValueAt(_next - 1);

        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public bool MoveNext()
        {
            if (_spill is not null)
                return TryReadNext(in _spill.Value, ref _next, _version, ref Current);

            if (_count != Engine._inline.Count)
                FollowRemovals();

            return Engine._inline.TryReadNext(ref _next, _version, ref Current);
        }

        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        private void FollowRemovals()
        {
            if (Engine.OutgrowsMask)
                (_next, _storage) = (Engine.FirstSurvivor(_storage, _count, _next), Engine._inline.Storage);
            else
                (_next, _removed) = (Engine._removed.Survivors(_removed, _next), Engine._removed);

            _count = Engine._inline.Count;
        }
    }
}
