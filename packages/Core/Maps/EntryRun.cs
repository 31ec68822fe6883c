using System.ComponentModel;

namespace Collections.Family;

/// <summary>
/// For authors of maps: slots that an enumerator reads straight from a map's arrays. The caller must see that each lies inside its
/// array. The default is no run. All members are O(1).
/// </summary>
/// <remarks>
/// A stamp is a field in the first 64 KB of the map that changes whenever an entry is added, moved or removed; the run is read only while it has not.
/// An enumeration goes on at slot n from the position <c>before</c> plus n, and past the run at slot <c>length</c>, unless the run is the last.
/// </remarks>
/// <typeparam name="TKey">The key type.</typeparam>
/// <typeparam name="TValue">The value type.</typeparam>
[EditorBrowsable(EditorBrowsableState.Never)]
public readonly struct EntryRun<TKey, TValue>
{
    // A loop has few registers, so there is a kind for each layout, whose strides are constants, and the kinds share their fields.
    //
    //                entries                    buckets                  arrays, counted
    //   Left         minus the bytes left                                a bit for each entry, never the sign
    //   Live                                    a bit for each entry
    //   At           the offset of the end      the offset of slot 0     the index of slot 0, and above it the offset of the keys' field
    //   Position     past the run               before it                before it
    //
    // Places are offsets, because an enumerator may be boxed and so cannot hold a ref.
    internal const long IsRun = 1 << 30, IsCounted = 1 << 28, IsLast = 1 << 27;
    internal const int LengthShift = 16;

    internal readonly object? Items;
    internal readonly long Left, Live, At, Stamp, Position;

    // The flags above, the length of any kind but entries, and in the low 16 bits the stamp's offset.
    internal readonly long Shape;

    /// <summary>A run of whole entries, from an index on.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public EntryRun(object map, ref long stamp, long before, int length, bool isLast, HashEntry<TKey, TValue>[] entries, int first)
        : this(map, ref stamp, before + length, isLast, entries, 0)
    {
        Left = -(long)length * Unsafe.SizeOf<HashEntry<TKey, TValue>>();
        At = (long)(first + length) * Unsafe.SizeOf<HashEntry<TKey, TValue>>();
    }

    /// <summary>A run of up to 64 slots, in buckets of eight keys, of at most eight bytes and no references, and then eight values.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public EntryRun(object map, ref long stamp, long before, int length, bool isLast, ulong live, Array buckets, ref TKey firstKey)
        : this(map, ref stamp, before, isLast, buckets, (long)length << LengthShift)
    {
        Live = (long)live;
        At = Unsafe.ByteOffset(ref Raw.Elements(buckets), ref Unsafe.As<TKey, byte>(ref firstKey));
    }

    /// <summary>A run of up to 63 slots, from an index on, in an array of values and in the array of keys that a field of the map holds.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public EntryRun(object map, ref long stamp, long before, int length, bool isLast, ulong live, TValue[] values, int first, ref TKey[] keys)
        : this(map, ref stamp, before, isLast, values, (long)length << LengthShift)
    {
        // Bits past the length are dropped here, for all maps: a race can make the length zero, and a sign would mean another kind.
        Left = (long)live & ((1L << length) - 1);
        At = ((long)Unsafe.ByteOffset(ref Raw.Fields(map), ref Unsafe.As<TKey[], byte>(ref keys)) << 32) | (uint)first;
    }

    /// <summary>A run of up to 63 slots, from an index on, in an array of values. The key of each is its index plus a primitive integer in a field of the map.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public EntryRun(object map, ref long stamp, long before, int length, bool isLast, ulong live, TValue[] values, int first, ref TKey leastKey)
        : this(map, ref stamp, before, length, isLast, live, values, first, ref Unsafe.As<TKey, TKey[]>(ref leastKey)) => Shape |= IsCounted;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private EntryRun(object map, ref long stamp, long position, bool isLast, Array items, long shape)
    {
        Items = items;
        Stamp = stamp;
        Position = position;
        Shape = shape | (isLast ? IsRun | IsLast : IsRun) | checked((ushort)Unsafe.ByteOffset(ref Raw.Fields(map), ref Unsafe.As<long, byte>(ref stamp)));
    }
}

/// <summary>Forms addresses inside objects, which the collector tracks as it does any ref. Nothing is read through the types that it casts to.</summary>
internal static class Raw
{
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static ref byte Fields(object owner) => ref Unsafe.As<StrongBox<byte>>(owner).Value;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static ref byte Elements(object array) => ref MemoryMarshal.GetArrayDataReference(Unsafe.As<byte[]>(array));
}
