using System.Runtime.CompilerServices;

namespace Collections.Family.Tests;

public sealed class CursorTests
{
    [Fact]
    public void An_entry_enumerator_that_lost_a_race_still_refers_to_a_value()
    {
        var map = new Restless();
        var entries = map.Entries;
        Should.Throw<InvalidOperationException>(() => entries.MoveNext());
        Unsafe.AreSame(ref entries.Current.Value, ref map.GetValueRefOrNullRef("only")).ShouldBeTrue();
    }

    /// <summary>One entry, and a writer that comes just after each run has been handed out.</summary>
    private sealed class Restless : RefMapBase<string, int>
    {
        private readonly HashEntry<string, int>[] _entries = [new() { Key = "only", Value = 1 }];
        private long _stamp;

        public override int Count => 1;

        public override int Capacity => 1;

        protected override int Version => (int)_stamp;

        public override ref int GetValueRefOrNullRef(string key) => ref _entries[0].Value;

        public override ref int GetValueRefOrAddDefault(string key, out bool exists) => throw new NotSupportedException();

        public override bool TryGetEntry(string key, out string storedKey, out int value) => throw new NotSupportedException();

        public override bool Remove(string key, out string storedKey, out int value) => throw new NotSupportedException();

        public override void Clear() => throw new NotSupportedException();

        protected override EntryRun<string, int> RunAfter(long position)
        {
            var run = new EntryRun<string, int>(this, ref _stamp, 0, 1, isLast: true, _entries, 0);
            _stamp++;
            return run;
        }

        protected override long Next(long position) => position == 0 ? 1 : -1;

        protected override string KeyAt(long position) => _entries[0].Key;

        protected override ref int ValueAt(long position) => ref _entries[0].Value;
    }
}
