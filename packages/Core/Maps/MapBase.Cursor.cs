namespace Collections.Family;

public abstract partial class MapBase<TKey, TValue>
{
    /// <summary>A number that changes whenever enumerators must become invalid. O(1).</summary>
    protected abstract int Version { get; }

    /// <summary>
    /// Steps an enumeration. Positions are positive and the map's own; 0 stands before the first, and a negative result
    /// ends it. Any entry, the one at <paramref name="position"/> included, may have been removed since the last step.
    /// </summary>
    protected abstract long Next(long position);

    /// <summary>The key at a position that <see cref="Next"/> has just given. O(1).</summary>
    protected abstract TKey KeyAt(long position);

    /// <summary>The value at a position that <see cref="Next"/> has just given. O(1).</summary>
    protected abstract ref TValue ValueAt(long position);

    /// <summary>
    /// The slots that follow a position, which an enumeration then reads without a call for each. Where a map gives no run, as by
    /// default, the enumeration takes one step with <see cref="Advance"/> and asks again. O(1).
    /// </summary>
    protected virtual EntryRun<TKey, TValue> RunAfter(long position) => default;

    /// <summary>
    /// Checks the version, calls <see cref="Next"/> and reads the entry there. A map that gives no runs overrides this only to call
    /// it: inlined into the override, its four virtual calls become direct.
    /// </summary>
    /// <exception cref="InvalidOperationException">The map's version is not <paramref name="version"/>.</exception>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    protected virtual long Advance(long position, int version, out KeyValuePair<TKey, TValue> entry)
    {
        if (version != Version)
            Throw.Changed();

        if (position >= 0 && (position = Next(position)) >= 0)
            entry = new(KeyAt(position), ValueAt(position));
        else
            entry = default;

        return position;
    }

    // The one way in which a class map is enumerated. Its address is never taken, and it copies a run field by field, so that the
    // JIT can keep what a loop reads in registers and drop the rest.
    internal struct Cursor
    {
        public TKey Key;
        public TValue Value;

        private readonly MapBase<TKey, TValue> _map;
        private readonly int _version;
        private object? _owner, _keys, _values;
        private long _stamp, _keyOffset, _valueOffset, _before, _after;
        private ulong _live;
        private nint _stampOffset, _length, _stride, _markOffset;

        // The slot after the current entry's, and that entry's value as an offset. The slot is zero if there is no current entry.
        private nint _slot, _valueAt;

        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public Cursor(MapBase<TKey, TValue> map)
        {
            _version = map.Version;
            _map = map;
            Key = default!;
            Value = default!;
        }

        public readonly ref TValue ValueInPlace
        {
            [MethodImpl(MethodImplOptions.AggressiveInlining)]
            get => ref _values is not null ? ref Unsafe.As<byte, TValue>(ref Unsafe.AddByteOffset(ref Unsafe.As<RawObject>(_values).Start, _valueAt)) : ref _map.ValueAt(_after);
        }

        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public bool MoveNext()
        {
            while (true)
            {
                if (_slot < _length)
                {
                    if (Unsafe.As<byte, long>(ref Unsafe.AddByteOffset(ref Unsafe.As<RawObject>(_owner)!.Start, _stampOffset)) == _stamp)
                    {
                        _valueAt = (nint)_valueOffset + (_slot++ * _stride);
                        ref byte value = ref Unsafe.AddByteOffset(ref Unsafe.As<RawObject>(_values)!.Start, _valueAt);
                        if (Unsafe.As<byte, int>(ref Unsafe.AddByteOffset(ref value, _markOffset)) < -1)
                            continue;

                        Key = Unsafe.As<byte, TKey>(ref Unsafe.AddByteOffset(ref value, (nint)_keyOffset));
                        Value = Unsafe.As<byte, TValue>(ref value);
                        return true;
                    }

                    _after = _before + _slot;
                }
                else if (_live != 0)
                {
                    if (Unsafe.As<byte, long>(ref Unsafe.AddByteOffset(ref Unsafe.As<RawObject>(_owner)!.Start, _stampOffset)) == _stamp)
                    {
                        // Where keys and values take turns, the stride picks out of a slot's number how many of the other kind precede it.
                        nint slot = (nint)ulong.TrailingZeroCount(_live), others = slot & _stride;
                        _live &= _live - 1;
                        _slot = slot + 1;
                        _valueAt = (nint)_valueOffset + (slot * Unsafe.SizeOf<TValue>()) + (others * Unsafe.SizeOf<TKey>());
                        Value = Unsafe.As<byte, TValue>(ref Unsafe.AddByteOffset(ref Unsafe.As<RawObject>(_values)!.Start, _valueAt));
                        Key = typeof(TKey).IsPrimitive && _keys is null ? KeyBits<TKey>.FromWord((ulong)(_keyOffset + slot))
                            : Unsafe.As<byte, TKey>(ref Unsafe.AddByteOffset(ref Unsafe.As<RawObject>(_keys)!.Start, (nint)_keyOffset + (slot * Unsafe.SizeOf<TKey>()) + (others * Unsafe.SizeOf<TValue>())));
                        return true;
                    }

                    _after = _before + _slot;
                }

                if (_version != _map.Version)
                    Throw.Changed();

                _slot = 0;
                if (_after < 0)
                {
                    (Key, Value, _length, _live) = (default!, default!, 0, 0);
                    return false;
                }

                var run = _map.RunAfter(_after);
                (_owner, _keys, _values, _live, _length) = (run.Owner, run.Keys, run.Values, run.Live, run.Length);
                if (run.Values is null)
                {
                    _after = _map.Advance(_after, _version, out var entry);
                    (Key, Value, _slot) = (entry.Key, entry.Value, _after < 0 ? 0 : 1);
                    return _after >= 0;
                }

                (_stamp, _keyOffset, _valueOffset, _before, _after) = (run.Stamp, run.KeyOffset, run.ValueOffset, run.Before, run.After);
                (_stampOffset, _stride, _markOffset) = (run.StampOffset, run.Stride, run.MarkOffset);
            }
        }

        public void Reset()
        {
            if (_version != _map.Version)
                Throw.Changed();

            this = new(_map);
        }

        public readonly object? Box(object? current) => _slot != 0 ? current : throw Throw.NoCurrent();
    }
}
