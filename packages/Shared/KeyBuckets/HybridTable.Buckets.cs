namespace Collections.Family;

// The lookups of types that suit key buckets. Only a key's home bucket is searched inline. A table with a comparer has no buckets,
// so it needs no test of its own until that search has failed.
internal partial struct HybridTable<TKey, TValue, THasher>
{
    [MethodImpl(Jit.Hot)]
    private bool TryGetFromBuckets(TKey key, [MaybeNullWhen(false)] out TValue value)
    {
        ulong word = KeyBits<TKey>.Word(key);
        if (Buckets.Items is { } buckets && word != KeyBits<TKey>.Sentinel)
        {
            ref TKey keys = ref Buckets.Home(buckets, key, word, out ulong product, out nuint home);
            uint match = Lanes.Match(ref keys, word);
            if (match != 0)
            {
                // A set reads no value: the JIT, for fear of a fault, would keep the load.
                value = typeof(TValue) == typeof(NoValue) ? default! : KeyBuckets<TKey, TValue, THasher>.Value(ref keys, match);
                return true;
            }

            if (!Buckets.MayHaveLeft(home, product))
            {
                value = default;
                return false;
            }
        }

        ref TValue found = ref FindAnywhere(key);
        if (!Unsafe.IsNullRef(ref found))
        {
            value = found;
            return true;
        }

        value = default;
        return false;
    }

    [UnscopedRef]
    [MethodImpl(Jit.Hot)]
    private ref TValue FindInBuckets(TKey key)
    {
        ulong word = KeyBits<TKey>.Word(key);
        if (Buckets.Items is { } buckets && word != KeyBits<TKey>.Sentinel)
        {
            ref TKey keys = ref Buckets.Home(buckets, key, word, out ulong product, out nuint home);
            uint match = Lanes.Match(ref keys, word);
            if (match != 0)
                return ref KeyBuckets<TKey, TValue, THasher>.Value(ref keys, match);

            if (!Buckets.MayHaveLeft(home, product))
                return ref Unsafe.NullRef<TValue>();
        }

        return ref FindAnywhere(key);
    }

    [UnscopedRef]
    [MethodImpl(Jit.Hot)]
    private ref TValue FindOrAddInBuckets(TKey key, out bool exists)
    {
        ulong word = KeyBits<TKey>.Word(key);
        if (Buckets.Items is { } buckets && word != KeyBits<TKey>.Sentinel)
        {
            ref TKey keys = ref Buckets.Home(buckets, key, word, out ulong product, out nuint home);
            uint match = Lanes.Match(ref keys, word);
            if (match != 0)
            {
                exists = true;
                return ref KeyBuckets<TKey, TValue, THasher>.Value(ref keys, match);
            }

            uint free = Lanes.Match(ref keys, KeyBits<TKey>.Sentinel);
            if (free != 0 && Buckets.Tally.Count < Buckets.Capacity && !Buckets.MayHaveLeft(home, product))
            {
                exists = false;
                Unsafe.Add(ref keys, uint.TrailingZeroCount(free)) = key;
                Buckets.Tally.Stamp += Tally.OneAdd;
                return ref KeyBuckets<TKey, TValue, THasher>.Value(ref keys, free);
            }
        }

        int count = Count;
        ref TValue value = ref FindOrAddAnywhere(key);
        exists = count == Count;
        return ref value;
    }

    [MethodImpl(Jit.Hot)]
    private bool RemoveFromBuckets(TKey key, [MaybeNullWhen(false)] out TKey storedKey, [MaybeNullWhen(false)] out TValue value)
    {
        ulong word = KeyBits<TKey>.Word(key);
        if (Buckets.Items is { } buckets && word != KeyBits<TKey>.Sentinel)
        {
            ref TKey keys = ref Buckets.Home(buckets, key, word, out ulong product, out nuint home);
            uint match = Lanes.Match(ref keys, word);
            if (match != 0)
            {
                (storedKey, value) = (key, Buckets.Vacate(ref keys, match, home));
                return true;
            }

            if (!Buckets.MayHaveLeft(home, product))
            {
                (storedKey, value) = (default, default);
                return false;
            }
        }

        (bool found, storedKey, value) = RemoveAnywhere(key);
        return found;
    }

    // These three take no reference to a caller's variable, which would keep it out of a register.
    [UnscopedRef]
    [MethodImpl(Jit.Apart)]
    private ref TValue FindAnywhere(TKey key) => ref Entries.Equality.IsCustom ? ref FindByComparer(key) : ref Buckets.FindAnywhere(key);

    [UnscopedRef]
    [MethodImpl(Jit.Apart)]
    private ref TValue FindOrAddAnywhere(TKey key) => ref Entries.Equality.IsCustom ? ref FindOrAddByComparer(key) : ref Buckets.FindOrAddAnywhere(key);

    [MethodImpl(MethodImplOptions.NoInlining)]
    private (bool, TKey?, TValue?) RemoveAnywhere(TKey key)
    {
        if (Entries.Equality.IsCustom)
            return (Entries.Remove(key, out TKey? storedKey, out TValue? removed) >= 0, storedKey, removed);

        int count = Buckets.Tally.Count;
        TValue value = Buckets.RemoveAnywhere(key);
        return count == Buckets.Tally.Count ? default : (true, key, value);
    }

    // Apart, so that a process with no comparer does not compile them.
    [MethodImpl(MethodImplOptions.NoInlining)]
    private readonly ref TValue FindByComparer(TKey key) => ref Entries.ValueOrNull(key);

    [MethodImpl(MethodImplOptions.NoInlining)]
    private ref TValue FindOrAddByComparer(TKey key) => ref Entries.FindOrAdd(key, out _);
}
