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

    // These two are out of line, so that a loop holds no more code, and needs no more registers, than its steps do.
    [MethodImpl(MethodImplOptions.NoInlining)]
    private EntryRun<TKey, TValue> Fetch(long position, long shape, long stamp)
    {
        if (((int)shape == 0 || Unsafe.As<byte, long>(ref Unsafe.AddByteOffset(ref Raw.Fields(this), (ushort)shape)) != stamp) && (int)(shape >> 32) != Version)
            Throw.Changed();

        return position < 0 ? default : RunAfter(position);
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    private (long Position, KeyValuePair<TKey, TValue> Entry) Step(long position, int version) => (Advance(position, version, out var entry), entry);

    // The one way in which a class map is enumerated. Its address is never taken, and it copies a run field by field, so the JIT keeps
    // what a loop reads in registers and drops the rest. A few fields more, and they spill: the loop is then slower by half.
    //
    // Core's own hot loops over it are not inlined, since a small caller has too little budget for MoveNext. Nor are they foreach loops:
    // in code shared between reference types, Dispose is a call that takes the address.
    internal struct Cursor
    {
        public TKey Key;
        public TValue Value;

        private readonly MapBase<TKey, TValue> _map;
        private object? _items;

        // As in a run, with the map's version in the high half of the shape.
        private long _left, _live, _at, _stamp, _position, _shape;
        private nint _valueAt;

        // Takes no run yet. Inlined here, that would use up the budget that the JIT needs for MoveNext, in a small caller.
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public Cursor(MapBase<TKey, TValue> map)
        {
            Key = default!;
            Value = default!;
            _map = map;
            _shape = (long)map.Version << 32;
        }

        public readonly ref TValue ValueInPlace
        {
            [MethodImpl(MethodImplOptions.AggressiveInlining)]
            get => ref _items is not null ? ref Unsafe.As<byte, TValue>(ref Unsafe.AddByteOffset(ref Raw.Elements(_items), _valueAt)) : ref _map.ValueAt(_position);
        }

        // The arguments are constants. They spare a loop the loads that the JIT, for fear of a fault, would not drop by itself.
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public bool MoveNext(bool readsKey, bool readsValue)
        {
            while (true)
            {
                // Spelt out, because a member that the JIT has no budget left to inline would take this cursor's address. Without a run
                // it is the map's first eight bytes, and unused. Each kind tests it itself, which leaves it the fewest branches.
                long stamp = Unsafe.As<byte, long>(ref Unsafe.AddByteOffset(ref Raw.Fields(_map), (nint)(ushort)_shape));
                if (!RuntimeHelpers.IsReferenceOrContainsReferences<TKey>() && Unsafe.SizeOf<TKey>() <= 8 && _live != 0)
                {
                    if (stamp == _stamp)
                    {
                        nint slot = (nint)long.TrailingZeroCount(_live), keyAt = (nint)_at + (slot * Unsafe.SizeOf<TKey>()) + ((slot & 56) * Unsafe.SizeOf<TValue>());
                        _live &= _live - 1;
                        _valueAt = keyAt + (8 * Unsafe.SizeOf<TKey>()) + ((slot & 7) * (Unsafe.SizeOf<TValue>() - Unsafe.SizeOf<TKey>()));
                        if (readsKey)
                            Key = Unsafe.As<byte, TKey>(ref Unsafe.AddByteOffset(ref Raw.Elements(_items!), keyAt));

                        break;
                    }
                }
                else if (_left < 0)
                {
                    if (stamp == _stamp)
                    {
                        ref var entry = ref Unsafe.As<byte, HashEntry<TKey, TValue>>(ref Unsafe.AddByteOffset(ref Raw.Elements(_items!), (nint)(_at + _left)));
                        _left += Unsafe.SizeOf<HashEntry<TKey, TValue>>();
                        if (entry.Next < -1)
                            continue;

                        if (readsKey)
                            Key = entry.Key;

                        if (readsValue)
                            Value = entry.Value;

                        _valueAt = Unsafe.ByteOffset(ref Raw.Elements(_items!), ref Unsafe.As<TValue, byte>(ref entry.Value));
                        return true;
                    }
                }
                else if (_left != 0)
                {
                    if (stamp == _stamp)
                    {
                        uint index = (uint)_at + (uint)long.TrailingZeroCount(_left);
                        _left &= _left - 1;
                        _valueAt = (nint)index * Unsafe.SizeOf<TValue>();
                        if (readsKey)
                        {
                            ref byte keys = ref Unsafe.AddByteOffset(ref Raw.Fields(_map), (nint)(_at >> 32));
                            if (typeof(TKey).IsPrimitive && (_shape & EntryRun<TKey, TValue>.IsCounted) != 0)
                            {
                                // Intrinsics alone, which need no budget: a call here would push the whole loop out of its registers.
                                ulong word = index + (Unsafe.SizeOf<TKey>() == 8 ? Unsafe.As<byte, ulong>(ref keys) : Unsafe.SizeOf<TKey>() == 4 ? Unsafe.As<byte, uint>(ref keys)
                                    : Unsafe.SizeOf<TKey>() == 2 ? Unsafe.As<byte, ushort>(ref keys) : keys);
                                if (!BitConverter.IsLittleEndian)
                                    word <<= 64 - (8 * Unsafe.SizeOf<TKey>());

                                Key = Unsafe.As<ulong, TKey>(ref word);
                            }
                            else
                            {
                                Key = Unsafe.As<byte, TKey[]>(ref keys)[index];
                            }
                        }

                        break;
                    }
                }
                else if ((_shape & EntryRun<TKey, TValue>.IsLast) != 0 && stamp == _stamp)
                {
                    Key = default!;
                    Value = default!;
                    _items = null;
                    _position = -1;
                    _shape = _shape >> 32 << 32;
                    return false;
                }

                long position = _position + (_left < 0 ? _left / Unsafe.SizeOf<HashEntry<TKey, TValue>>() : (_left | _live) != 0 ? long.TrailingZeroCount(_left | _live) : (_shape >> EntryRun<TKey, TValue>.LengthShift) & 127);

                // If the fetch throws, ValueInPlace must not take a run that no step has read for the place of a value.
                _items = null;
                var run = _map.Fetch(position, _shape, _stamp);
                _items = run.Items;
                _left = run.Left;
                _live = run.Live;
                _at = run.At;
                _stamp = run.Stamp;
                _position = run.Position;
                _shape = run.Shape | (_shape >> 32 << 32);

                // So that no register has to carry it across the calls.
                _valueAt = 0;
                if (_items is null)
                {
                    var step = _map.Step(position, (int)(_shape >> 32));
                    _position = step.Position;
                    Key = step.Entry.Key;
                    Value = step.Entry.Value;
                    return _position >= 0;
                }
            }

            if (readsValue)
                Value = Unsafe.As<byte, TValue>(ref Unsafe.AddByteOffset(ref Raw.Elements(_items!), _valueAt));

            return true;
        }

        public void Reset()
        {
            if ((int)(_shape >> 32) != _map.Version)
                Throw.Changed();

            this = new(_map);
        }

        public readonly object? Box(object? current) => _items is not null || _position > 0 ? current : throw Throw.NoCurrent();
    }
}
