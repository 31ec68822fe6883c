using System.Runtime.Intrinsics;

namespace Collections.Family;

// Finds the positions of entries from their hashes. It never sees a key, and so never runs a user's code.
//
//   group | 12 tags | used | overflow | 12 positions |        12 + 2 + 2 + 48 bytes: one cache line
//
// A tag is a hash's low byte, and one vector compare tests all twelve. An entry whose home group is full goes to the next
// with room, and is recorded in the Overflow of each group it passed. The load is at most 2/3.
//
// Safety: each operation takes every index from its own copy of the groups, and stops after one lap. A position that comes
// out is a mere candidate, which the caller checks against its entries.
internal readonly struct TagIndex(int capacity)
{
    /// <summary>No entry has the hash.</summary>
    public const int Absent = -1;

    /// <summary>The home group does not tell.</summary>
    public const int Unknown = -2;

    private const int Slots = 12, EntriesPerGroup = 8, AllSlots = (1 << Slots) - 1;

    private readonly AlignedArray<Group> _groups = capacity == 0 ? default : new((capacity + EntriesPerGroup - 1) / EntriesPerGroup);

    private TagIndex(AlignedArray<Group> groups)
        : this(0) => _groups = groups;

    /// <summary>The capacity must not be zero.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public ref Group HomeGroup(int hash)
    {
        var groups = _groups;
        return ref groups[Home(groups, hash)];
    }

    public Probe Candidates(int hash) => new(_groups, hash);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Add(int hash, int position)
    {
        var groups = _groups;
        ref Group group = ref groups[Home(groups, hash)];
        if (group.Used == AllSlots)
            group = ref Pass(groups, hash);

        uint free = group.Used ^ (uint)AllSlots;
        group.Used |= (ushort)(free & (0 - free));

        // A race can leave no slot free. The tags are checked and the positions are not, so the tag goes first.
        group.Tags[BitOperations.TrailingZeroCount(free)] = (byte)hash;
        group.Position(free) = position;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Remove(int hash, int position)
    {
        ref Group group = ref HomeGroup(hash);
        uint match = group.Match(hash);
        if (match != 0 && group.Position(match) == position)
            group.Used ^= (ushort)(match & (0 - match));
        else
            RemoveSlow(hash, position);
    }

    public void Clear() => _groups.AsSpan().Clear();

    public TagIndex Clone() => new(_groups.Clone());

    public void CheckInvariants(int count, Func<int, int> hashAt)
    {
        int[] passed = new int[_groups.LengthOrZero];
        for (uint index = 0; index < passed.Length; index++)
        {
            for (uint used = _groups[index].Used; used != 0; used &= used - 1, count--)
            {
                int hash = hashAt(_groups[index].Position(used));
                Invariant.Check((_groups[index].Match(hash) & used & (0 - used)) != 0);
                for (nuint before = Home(_groups, hash); before != index; before = _groups.After(before))
                    passed[before] += _groups[before].Overflow.MayHavePassed((uint)hash) ? 1 : int.MinValue;
            }
        }

        Invariant.Check(count == 0);
        for (uint index = 0; index < passed.Length; index++)
            Invariant.Check(passed[index] >= 0 && _groups[index].Overflow.Counts(passed[index]));
    }

    // A hash has 31 bits.
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static nuint Home(AlignedArray<Group> groups, int hash) => groups.Home((uint)hash * 2);

    [MethodImpl(MethodImplOptions.NoInlining)]
    private void RemoveSlow(int hash, int position)
    {
        var groups = _groups;
        nuint index = Home(groups, hash);
        for (uint left = groups.Length; left > 0; left--, index = groups.After(index))
        {
            ref Group group = ref groups[index];
            for (uint match = group.Match(hash); match != 0; match &= match - 1)
            {
                if (group.Position(match) != position)
                    continue;

                group.Used ^= (ushort)(match & (0 - match));
                for (nuint passed = Home(groups, hash); passed != index; passed = groups.After(passed))
                    groups[passed].Overflow.Remove();

                return;
            }
        }

        Throw.ConcurrentWrite();
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    private static ref Group Pass(AlignedArray<Group> groups, int hash)
    {
        nuint home = Home(groups, hash), index = home;
        while (groups[index].Used == AllSlots)
        {
            groups[index].Overflow.Add((uint)hash);
            if ((index = groups.After(index)) == home)
                Throw.ConcurrentWrite();
        }

        return ref groups[index];
    }

    /// <summary>Every position that may hold a key with the hash.</summary>
    internal struct Probe(AlignedArray<Group> groups, int hash)
    {
        private nuint _index = Home(groups, hash);
        private uint _match = groups[Home(groups, hash)].Match(hash);
        private uint _left = groups.Length;

        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public bool Next(out int position)
        {
            while (_match == 0)
            {
                if (!groups[_index].Overflow.MayHavePassed((uint)hash) || --_left == 0)
                {
                    position = Absent;
                    return false;
                }

                _index = groups.After(_index);
                _match = groups[_index].Match(hash);
            }

            position = groups[_index].Position(_match);
            _match &= _match - 1;
            return true;
        }
    }

    [StructLayout(LayoutKind.Sequential)]
    internal struct Group
    {
        public InlineArray12<byte> Tags;

        // One bit for each slot in use. No higher bit is ever set, even by racing writers.
        public ushort Used;
        public Overflow Overflow;
        private InlineArray12<int> _positions;

        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public uint Match(int hash) =>
            Used & (Vector128.IsHardwareAccelerated
                ? Vector128.Equals(Unsafe.As<Group, Vector128<byte>>(ref this), Vector128.Create((byte)hash)).ExtractMostSignificantBits()
                : MatchOneByOne((byte)hash));

        /// <summary>The position in the lowest of the slots. Unchecked: there must be one, among the twelve.</summary>
        [UnscopedRef]
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public ref int Position(uint slots) =>
            ref Unsafe.Add(ref Unsafe.As<InlineArray12<int>, int>(ref _positions), uint.TrailingZeroCount(slots));

        private readonly uint MatchOneByOne(byte tag)
        {
            uint match = 0;
            for (int slot = 0; slot < Slots; slot++)
                match |= (Tags[slot] == tag ? 1u : 0) << slot;

            return match;
        }
    }
}
