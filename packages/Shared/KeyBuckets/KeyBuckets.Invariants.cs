namespace Collections.Family;

internal partial struct KeyBuckets<TKey, TValue, THasher>
{
    public readonly void CheckInvariants()
    {
        var buckets = _buckets;
        int[] passed = new int[buckets.LengthOrZero];
        int count = _hasSide ? 1 : 0;
        for (int place = 0; place < passed.Length * 8; place++)
        {
            ref var bucket = ref buckets[(uint)place / 8];
            ref TKey key = ref bucket.Keys[place % 8];
            if (BucketKeys<TKey>.IsEmpty(ref key))
            {
                Invariant.Check(EqualityComparer<TValue>.Default.Equals(bucket.Value((uint)place % 8), default));
                continue;
            }

            count++;
            Invariant.Check(Locate(buckets, key, Hash(key)) == place);
            for (nuint index = buckets.Home(Hash(key)); index != (uint)place / 8; index = buckets.After(index))
                passed[index]++;
        }

        Invariant.Check(count == _tally.Count && count <= _capacity && _capacity == passed.Length * EntriesPerBucket);
        for (int index = 0; index < passed.Length; index++)
            Invariant.Check(_overflow[index].Counts(passed[index]));
    }
}
