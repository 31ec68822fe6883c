using System.Text;

namespace Collections.Family.Tests;

public sealed class EarlierLookupTests
{
    [Fact]
    public void A_map_that_overrides_only_FindAlternate_is_searched_by_bytes_with_its_comparer()
    {
        var lookup = new OneKey().Lookup;
        (lookup["key"u8], lookup.GetOrAdd("key"u8, 2), lookup.ContainsKey("other"u8), lookup.ContainsKey([0xFF])).ShouldBe((1, 1, false, false));
    }

    // Looks up as a map that was built for an earlier Core does.
    private sealed class OneKey : MapBase<string, int>, IAlternateEqualityComparer<ReadOnlySpan<byte>, string>
    {
        private int _value = 1;

        public AlternateLookup<ReadOnlySpan<byte>> Lookup => CreateLookup<ReadOnlySpan<byte>>(this);

        public override int Count => 1;

        public override int Capacity => 1;

        protected override int Version => 0;

        public string Create(ReadOnlySpan<byte> alternate) => Encoding.Latin1.GetString(alternate);

        public bool Equals(ReadOnlySpan<byte> alternate, string other) => Create(alternate) == other;

        public int GetHashCode(ReadOnlySpan<byte> alternate) => alternate.Length;

        public override bool TryGetValue(string key, out int value) => throw new NotSupportedException();

        public override bool TryGetEntry(string key, out string storedKey, out int value) => throw new NotSupportedException();

        public override bool TryAdd(string key, int value) => throw new NotSupportedException();

        public override bool Set(string key, int value, out int previous) => throw new NotSupportedException();

        public override bool Remove(string key, out string storedKey, out int value) => throw new NotSupportedException();

        public override void Clear() => throw new NotSupportedException();

        protected override long FindAlternate<TAlternate>(TAlternate key) =>
            ((IAlternateEqualityComparer<TAlternate, string>)(object)this).Equals(key, KeyAt(1)) ? 1 : 0;

        protected override long Next(long position) => position == 0 ? 1 : -1;

        protected override string KeyAt(long position) => "key";

        protected override ref int ValueAt(long position) => ref _value;
    }
}
