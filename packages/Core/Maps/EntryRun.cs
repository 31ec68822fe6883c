using System.ComponentModel;

namespace Collections.Family;

/// <summary>
/// For authors of maps: slots that an enumerator reads straight from a map's arrays. Nothing is checked, so each slot must lie
/// inside its array. The default is no run. All members are O(1).
/// </summary>
/// <remarks>
/// A stamp is a field of an owner that changes whenever an entry is added, moved or removed; the run is read only while it has not.
/// An enumeration goes on at slot n from the position <c>before</c> plus n, and past the run from <c>after</c>, or ends if that is negative.
/// </remarks>
/// <typeparam name="TKey">The key type.</typeparam>
/// <typeparam name="TValue">The value type.</typeparam>
[EditorBrowsable(EditorBrowsableState.Never)]
public readonly struct EntryRun<TKey, TValue>
{
    // Places are kept as offsets, because an enumerator may be boxed and so cannot hold a ref.
    internal readonly object? Owner, Keys, Values;
    internal readonly long Stamp, KeyOffset, ValueOffset, Before, After;
    internal readonly ulong Live;
    internal readonly int StampOffset, Length, Stride, MarkOffset;

    /// <summary>A run of whole entries, from the one with this key, value and mark on. An entry whose mark is below -1 is skipped.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public EntryRun(object owner, ref long stamp, long before, long after, Array entries, int length, int entrySize, ref TKey key, ref TValue value, ref int mark)
    {
        (Owner, Values, Stamp, Before, After, Length, Stride) = (owner, entries, stamp, before, after, length, entrySize);
        StampOffset = (int)Unsafe.ByteOffset(ref Unsafe.As<RawObject>(owner).Start, ref Unsafe.As<long, byte>(ref stamp));
        ValueOffset = Unsafe.ByteOffset(ref Unsafe.As<RawObject>(entries).Start, ref Unsafe.As<TValue, byte>(ref value));
        KeyOffset = Unsafe.ByteOffset(ref Unsafe.As<TValue, byte>(ref value), ref Unsafe.As<TKey, byte>(ref key));
        MarkOffset = (int)Unsafe.ByteOffset(ref Unsafe.As<TValue, byte>(ref value), ref Unsafe.As<int, byte>(ref mark));
    }

    /// <summary>
    /// A run of up to 64 slots, from the one with this key and value on, with a bit in <paramref name="live"/> for each that holds an
    /// entry. Keys and values lie in two arrays, or eight of each by turns in one. Without an array, the keys are primitive integers that count up.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public EntryRun(object owner, ref long stamp, long before, long after, ulong live, Array? keys, ref TKey key, Array values, ref TValue value)
    {
        (Owner, Keys, Values, Stamp, Before, After, Live, Stride) = (owner, keys, values, stamp, before, after, live, keys == values ? 56 : 0);
        StampOffset = (int)Unsafe.ByteOffset(ref Unsafe.As<RawObject>(owner).Start, ref Unsafe.As<long, byte>(ref stamp));
        ValueOffset = Unsafe.ByteOffset(ref Unsafe.As<RawObject>(values).Start, ref Unsafe.As<TValue, byte>(ref value));
        KeyOffset = keys is null ? (long)KeyBits<TKey>.Word(key) : Unsafe.ByteOffset(ref Unsafe.As<RawObject>(keys).Start, ref Unsafe.As<TKey, byte>(ref key));
    }
}

/// <summary>Any object, seen as the bytes after its header. It only ever forms an address, which the collector tracks as it does any ref.</summary>
internal sealed class RawObject
{
#pragma warning disable CS0649 // No instance is ever made.
    public byte Start;
#pragma warning restore CS0649
}
