namespace Collections.Family;

// The members that are inlined into a program. Each spells the test of the types out, so that the JIT drops the other engine before it
// spends anything on inlining it, and gives its own true or false, which the JIT then turns into the caller's branch.
internal partial struct HybridTable<TKey, TValue, THasher>
{
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool TryGetValue(TKey key, [MaybeNullWhen(false)] out TValue value)
    {
        if (RuntimeHelpers.IsReferenceOrContainsReferences<TKey>() || Unsafe.SizeOf<TValue>() > LargestValue || !KeyBits<TKey>.SuitsBuckets)
        {
            ref var entry = ref Entries.Search<ToRead>(key, out _);
            if (!Unsafe.IsNullRef(ref entry))
            {
                value = EntriesOf<TKey, TValue>.ValueOf(ref entry);
                return true;
            }

            value = default;
            return false;
        }

        return TryGetFromBuckets(key, out value);
    }

    /// <summary>The key's value, or a null reference.</summary>
    [UnscopedRef]
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public ref TValue Find(TKey key)
    {
        if (RuntimeHelpers.IsReferenceOrContainsReferences<TKey>() || Unsafe.SizeOf<TValue>() > LargestValue || !KeyBits<TKey>.SuitsBuckets)
            return ref Entries.ValueOrNull(key);

        return ref FindInBuckets(key);
    }

    /// <summary>The key's value, which is added as <see langword="default"/> if it is absent.</summary>
    [UnscopedRef]
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public ref TValue FindOrAdd(TKey key, out bool exists)
    {
        if (RuntimeHelpers.IsReferenceOrContainsReferences<TKey>() || Unsafe.SizeOf<TValue>() > LargestValue || !KeyBits<TKey>.SuitsBuckets)
            return ref Entries.FindOrAdd(key, out exists);

        return ref FindOrAddInBuckets(key, out exists);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool Remove(TKey key, [MaybeNullWhen(false)] out TKey storedKey, [MaybeNullWhen(false)] out TValue value)
    {
        if (RuntimeHelpers.IsReferenceOrContainsReferences<TKey>() || Unsafe.SizeOf<TValue>() > LargestValue || !KeyBits<TKey>.SuitsBuckets)
            return Entries.Remove(key, out storedKey!, out value!) >= 0;

        return RemoveFromBuckets(key, out storedKey, out value);
    }
}
