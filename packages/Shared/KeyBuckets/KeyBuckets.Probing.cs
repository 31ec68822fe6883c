namespace Collections.Family;

// What a key's home bucket does not settle.
internal partial struct KeyBuckets<TKey, TValue, THasher>
{
    // With evenly spread hashes, adds that leave their home pass fewer buckets than this on average.
    private const int UsualSteps = 8;

    [UnscopedRef]
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public ref TValue FindAnywhere(TKey key)
    {
        ulong word = KeyBits<TKey>.Word(key);
        if (word == KeyBits<TKey>.Sentinel)
            return ref _hasSide ? ref _sideValue : ref Unsafe.NullRef<TValue>();

        if (_buckets is not { } buckets)
            return ref Unsafe.NullRef<TValue>();

        Home(buckets, key, word, out ulong product, out nuint home);
        uint match = Locate(buckets, word, product, home, out nuint index);
        return ref match == 0 ? ref Unsafe.NullRef<TValue>() : ref Value(ref At(buckets, _skew, index), match);
    }

    // A hasher runs for the last time in a rehash, which works aside, so one that throws changes nothing.
    [UnscopedRef]
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public ref TValue FindOrAddAnywhere(TKey key)
    {
        ref TValue existing = ref FindAnywhere(key);
        if (!Unsafe.IsNullRef(ref existing))
            return ref existing;

        ulong word = KeyBits<TKey>.Word(key);
        if (typeof(THasher) != typeof(DefaultHasher<TKey>))
            word = OwnHash(key, _seed = _seed != 0 ? _seed : Seeds.Next());

        if (Tally.Count >= Capacity || _strain > (Capacity / EntriesPerBucket) + 256)
            MakeRoom();

        Tally.Count++;
        Tally.Version++;
        if (KeyBits<TKey>.Word(key) == KeyBits<TKey>.Sentinel)
        {
            _hasSide = true;
            return ref _sideValue;
        }

        var buckets = _buckets!;
        ulong product = (word ^ _seed) * _multiplier;
        uint length = Length(buckets), steps = 0, free;
        nuint index = Scale.Of(product, length);
        for (; (free = Lanes.Match(ref At(buckets, _skew, index), KeyBits<TKey>.Sentinel)) == 0; index = index + 1 < length ? index + 1 : 0)
        {
            _overflow[index].Add((uint)(product >> 32));
            if (++steps == length)
                Throw.ConcurrentWrite();
        }

        // Keys that are kept in order should not leave their homes at all.
        _strain = Math.Max(Math.Min(_strain, 0), _strain + (int)steps - (_seed == 0 ? 0 : UsualSteps));
        ref TKey keys = ref At(buckets, _skew, index);
        Unsafe.Add(ref keys, uint.TrailingZeroCount(free)) = key;
        return ref Value(ref keys, free);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public TValue RemoveAnywhere(TKey key)
    {
        ulong word = KeyBits<TKey>.Word(key);
        if (word == KeyBits<TKey>.Sentinel)
        {
            TValue value = _sideValue;
            Tally.Count -= _hasSide ? 1 : 0;
            (_hasSide, _sideValue) = (false, default!);
            return value;
        }

        if (_buckets is not { } buckets)
            return default!;

        Home(buckets, key, word, out ulong product, out nuint home);
        uint match = Locate(buckets, word, product, home, out nuint index);
        if (match == 0)
            return default!;

        for (; home != index; home = home + 1 < Length(buckets) ? home + 1 : 0)
            _overflow[home].Remove();

        return Vacate(ref At(buckets, _skew, index), match, index);
    }

    // The key's slot as a bit, or zero, and its bucket.
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private readonly uint Locate(Array buckets, ulong word, ulong product, nuint home, out nuint index)
    {
        uint match;
        for (index = home; (match = Lanes.Match(ref At(buckets, _skew, index), word)) == 0 && MayHaveLeft(index, product);)
        {
            index = index + 1 < Length(buckets) ? index + 1 : 0;
            if (index == home)
                break;
        }

        return match;
    }
}
