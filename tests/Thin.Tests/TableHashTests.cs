namespace Collections.Family.Tests;

public sealed class TableHashTests
{
    [Theory]
    [InlineData(0)]
    [InlineData(20)]
    [InlineData(40)]
    [InlineData(54)]
    public void A_hasher_that_does_not_mix_is_spread_over_the_buckets(int shift) =>
        Enumerable.Range(0, 1024).Select(n => TableHash.Of<long, Identity>((long)n << shift, 1) >> 24).Distinct().Count().ShouldBeGreaterThan(200);

    private readonly struct Identity : IHasher<long>
    {
        public ulong Hash(long key, ulong seed) => (ulong)key;
    }
}
