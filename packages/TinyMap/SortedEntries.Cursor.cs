namespace Collections.Family;

internal partial struct SortedEntries<TKey, TValue, TStorage>
{
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public readonly bool TryReadNext(ref int next, int version, ref KeyValuePair<TKey, TValue> entry) =>
        _entries.TryReadNext(ref next, version, ref entry);

    // The position of the first key that sorts after this one, which may have been removed.
    [MethodImpl(MethodImplOptions.NoInlining)]
    private readonly int PositionAfter(TKey key)
    {
        int position = Search(key);
        return position >= 0 ? position + 1 : ~position;
    }

    /// <summary>
    /// Enumerates the engine in place. A removal moves the later entries, so after one the cursor searches for its last key.
    /// </summary>
    [method: MethodImpl(MethodImplOptions.AggressiveInlining)]
    public ref struct Cursor(ref SortedEntries<TKey, TValue, TStorage> engine)
    {
        public readonly ref SortedEntries<TKey, TValue, TStorage> Engine = ref engine;
        public KeyValuePair<TKey, TValue> Current;
        private readonly int _version = engine.Version;
        private int _count = engine.Count;
        private int _next;

        public readonly ref TValue Value => ref Engine.ValueAt(_next - 1);

        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public bool MoveNext()
        {
            if (_count != Engine.Count)
            {
                _next = _next == 0 ? 0 : Engine.PositionAfter(Current.Key);
                _count = Engine.Count;
            }

            return Engine.TryReadNext(ref _next, _version, ref Current);
        }
    }
}
