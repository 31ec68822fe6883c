using System.Runtime.Intrinsics.X86;

namespace Collections.Family;

/// <summary>
/// The memory of a bucket table, and all unchecked access to it. A map's buckets are <see cref="Bucket{TKey, TValue}"/>, and a set's are
/// eight keys alone. A bucket is named by a reference to its first key.
/// </summary>
internal readonly struct BucketArray<TKey, TValue>
{
    public const int Slots = 8;

    private const int CacheLine = 64;

    // Of one kind of bucket or the other. The runtime refuses to load a map's kind for large values, so only methods name it.
    private readonly Array _array;

    // Arrays are aligned to 8 bytes only. So one without references has a spare bucket, and is read from where a cache line starts.
    private readonly uint _skew;

    /// <summary>Makes empty buckets.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public unsafe BucketArray(uint length)
    {
        Debug.Assert(length != 0);
        Length = length;
        if (RuntimeHelpers.IsReferenceOrContainsReferences<TValue>())
        {
            Bucket<TKey, TValue>.CheckLayout();
            _array = new Bucket<TKey, TValue>[length];
        }
        else
        {
            _array = typeof(TValue) == typeof(NoValue) ? new InlineArray8<TKey>[length + 1] : new Bucket<TKey, TValue>[length + 1];
            int alignment = Math.Min(BucketSize & -BucketSize, CacheLine);
            _skew = (uint)(-(nint)Unsafe.AsPointer(ref this[0]) & (alignment - 1));
        }

        if (KeyBits<TKey>.Sentinel != 0)
            FillWithSentinel();
    }

    public static int BucketSize
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get => Slots * (Unsafe.SizeOf<TKey>() + (typeof(TValue) == typeof(NoValue) ? 0 : Unsafe.SizeOf<TValue>()));
    }

    /// <summary>The number of buckets, which is never zero.</summary>
    public uint Length { get; }

    /// <summary>Unchecked: the index must be below <see cref="Length"/>.</summary>
    public ref TKey this[nuint index]
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get
        {
            Debug.Assert(index < Length && _skew < BucketSize);
            ref TKey first = ref typeof(TValue) == typeof(NoValue)
                ? ref Unsafe.As<InlineArray8<TKey>, TKey>(ref MemoryMarshal.GetArrayDataReference(Unsafe.As<InlineArray8<TKey>[]>(_array)))
                : ref Unsafe.As<Bucket<TKey, TValue>,
                TKey>(ref MemoryMarshal.GetArrayDataReference(Unsafe.As<Bucket<TKey, TValue>[]>(_array)));
            nuint skew = RuntimeHelpers.IsReferenceOrContainsReferences<TValue>() ? 0 : _skew;
            return ref Unsafe.AddByteOffset(ref first, (index * (nuint)BucketSize) + skew);
        }
    }

    /// <summary>A later bucket of the same window of eight. Unchecked: the table must have it.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static ref TKey Later(ref TKey bucket, nuint offset)
    {
        Debug.Assert(offset < 8);
        return ref Unsafe.AddByteOffset(ref bucket, offset * (nuint)BucketSize);
    }

    /// <summary>Unchecked: the slot must be below eight.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static ref TKey Key(ref TKey bucket, nuint slot)
    {
        Debug.Assert(slot < Slots);
        return ref Unsafe.Add(ref bucket, slot);
    }

    /// <summary>Unchecked: the slot must be below eight.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static ref TValue Value(ref TKey bucket, nuint slot)
    {
        Debug.Assert(slot < Slots);
        if (typeof(TValue) == typeof(NoValue))
            return ref NoValue.Shared<TValue>();

        return ref Unsafe.Add(ref Unsafe.As<TKey, TValue>(ref Unsafe.Add(ref bucket, Slots)), slot);
    }

    /// <summary>Reads a slot by its number among all, and returns false if it is empty or there is none.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool TryRead(uint slot, out TKey key, out TValue value)
    {
        if (slot / Slots >= Length)
        {
            Unsafe.SkipInit(out key);
            Unsafe.SkipInit(out value);
            return false;
        }

        ref TKey bucket = ref this[slot / Slots];
        key = Key(ref bucket, slot % Slots);
        value = Value(ref bucket, slot % Slots);
        return KeyBits<TKey>.Word(key) != KeyBits<TKey>.Sentinel;
    }

    /// <summary>Stores a key and, unless this is a set, its value.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static void Write(ref TKey bucket, nuint slot, TKey key, TValue value)
    {
        Key(ref bucket, slot) = key;
        if (typeof(TValue) != typeof(NoValue))
            Value(ref bucket, slot) = value;
    }

    /// <summary>A bit for each empty slot.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static uint EmptySlots(ref TKey bucket) => Lanes.Match(ref bucket, KeyBits<TKey>.Sentinel);

    /// <summary>
    /// Loads values that have a cache line of their own while the keys load: see the "long hits" row. A prefetch never faults.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static unsafe void PrefetchValues(ref TKey bucket)
    {
        if (Sse.IsSupported && BucketSize > CacheLine && Unsafe.SizeOf<TValue>() <= 8)
            Sse.Prefetch0(Unsafe.AsPointer(ref Value(ref bucket, Slots - 1)));
    }

    /// <summary>The bucket that follows this one, round the table.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public nuint After(nuint index) => index + 1 < Length ? index + 1 : 0;

    /// <summary>A bit for each occupied slot of the eight buckets from this one on, or of as many as there are.</summary>
    [MethodImpl(Jit.OptimizedCall)]
    public ulong OccupiedSlots(uint first)
    {
        // A whole window is spelt out: see the foreach rows of integer keys.
        if (first + 8L <= Length)
        {
            ref TKey bucket = ref this[first];
            return ~(EmptyAt(ref bucket, 0) | EmptyAt(ref bucket, 1) | EmptyAt(ref bucket, 2) | EmptyAt(ref bucket, 3)
                | EmptyAt(ref bucket, 4) | EmptyAt(ref bucket, 5) | EmptyAt(ref bucket, 6) | EmptyAt(ref bucket, 7));
        }

        ulong occupied = 0;
        for (uint index = Length; index > first;)
            occupied = (occupied << Slots) | (EmptySlots(ref this[--index]) ^ 0xFF);

        return occupied;
    }

    public void Clear()
    {
        Array.Clear(_array);
        if (KeyBits<TKey>.Sentinel != 0)
            FillWithSentinel();
    }

    public void CopyTo(BucketArray<TKey, TValue> target)
    {
        Debug.Assert(target.Length == Length);
        if (RuntimeHelpers.IsReferenceOrContainsReferences<TValue>())
        {
            Array.Copy(_array, target._array, (int)Length);
            return;
        }

        // The two may differ in their skew. A span is too short for the largest tables.
        const uint BucketsAtOnce = 1 << 20;
        for (uint index = 0; index < Length; index += BucketsAtOnce)
            Bytes(index, Math.Min(Length - index, BucketsAtOnce)).CopyTo(target.Bytes(index, Math.Min(Length - index, BucketsAtOnce)));
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static ulong EmptyAt(ref TKey first, int offset) => (ulong)EmptySlots(ref Later(ref first, (nuint)offset)) << (Slots * offset);

    private Span<byte> Bytes(uint first, uint count)
    {
        Debug.Assert(first + count <= Length);
        return MemoryMarshal.CreateSpan(ref Unsafe.As<TKey, byte>(ref this[first]), (int)count * BucketSize);
    }

    private void FillWithSentinel()
    {
        for (uint index = 0; index < Length; index++)
            MemoryMarshal.CreateSpan(ref this[index], Slots).Fill(KeyBits<TKey>.FromWord(KeyBits<TKey>.Sentinel));
    }
}
