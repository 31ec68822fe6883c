namespace Collections.Family.Tests;

/// <summary>A subclass may give any run that safe code can make. The enumerator must refuse a wrong one or ignore it.</summary>
public sealed class WrongRunTests
{
    public enum Layout
    {
        Entries,
        EntriesBeforeTheArray,
        Buckets,
        Arrays,
        CountedKeys,
    }

    [Theory]
    [InlineData(Layout.Entries)]
    [InlineData(Layout.EntriesBeforeTheArray)]
    [InlineData(Layout.Buckets)]
    [InlineData(Layout.Arrays)]
    [InlineData(Layout.CountedKeys)]
    public void A_run_that_leaves_its_array_is_not_read(Layout layout)
    {
        var map = new OneEntry<long>(layout, length: 40, [7]);
        List<KeyValuePair<int, long>> seen = [];
        var error = Record.Exception(() =>
        {
            foreach (var pair in map)
                seen.Add(pair);
        });
        seen.ShouldAllBe(pair => pair.Key == 1 && pair.Value == 7);
        if (error is null)
            seen.ShouldHaveSingleItem();
    }

    [Theory]
    [InlineData(Layout.Arrays)]
    [InlineData(Layout.CountedKeys)]
    public void A_run_over_an_array_of_a_derived_type_stores_nothing_foreign_in_it(Layout layout)
    {
        string[] strings = ["text"];
        var map = new OneEntry<object>(layout, length: 1, strings);
        Should.Throw<SystemException>(() =>
        {
            foreach (var entry in map.Entries)
                entry.Value = new int[1];
        });
        ((object[])strings)[0].ShouldBeSameAs("text");
    }

    /// <summary>Holds the key 1. All but its run is right.</summary>
    private sealed class OneEntry<TValue>(Layout layout, int length, TValue[] values) : RefMapBase<int, TValue>
    {
        private readonly HashEntry<int, TValue>[] _entries = [new() { Key = 1, Value = values[0] }];
        private int[] _keys = [1];
        private int _leastKey = 1;
        private long _stamp;

        public override int Count => 1;

        public override int Capacity => 1;

        protected override int Version => 0;

        public override ref TValue GetValueRefOrNullRef(int key) => throw new NotSupportedException();

        public override ref TValue GetValueRefOrAddDefault(int key, out bool exists) => throw new NotSupportedException();

        public override bool TryGetEntry(int key, out int storedKey, out TValue value) => throw new NotSupportedException();

        public override bool Remove(int key, out int storedKey, out TValue value) => throw new NotSupportedException();

        public override void Clear() => throw new NotSupportedException();

        protected override EntryRun<int, TValue> RunAfter(long position) => position != 0 ? default : layout switch
        {
            Layout.Entries => new(this, ref _stamp, 0, length, isLast: true, _entries, first: 0),
            Layout.EntriesBeforeTheArray => new(this, ref _stamp, 0, length, isLast: true, _entries, first: 1 - length),
            Layout.Buckets => new(this, ref _stamp, 0, length, isLast: true, Live, buckets: _keys, ref _keys[0]),
            Layout.Arrays => new(this, ref _stamp, 0, length, isLast: true, Live, values, first: 0, ref _keys),
            _ => new(this, ref _stamp, 0, length, isLast: true, Live, values, first: 0, ref _leastKey),
        };

        protected override long Next(long position) => position == 0 ? 1 : -1;

        protected override int KeyAt(long position) => _keys[position - 1];

        protected override ref TValue ValueAt(long position) => ref values[position - 1];

        private ulong Live => (1UL << length) - 1;
    }
}
