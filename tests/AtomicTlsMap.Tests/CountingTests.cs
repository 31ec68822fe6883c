using System.Numerics;

namespace Collections.Family.Tests;

public sealed class CountingTests
{
    public enum Callback
    {
        KeepsATotal,
        KeepsATotalAndThrows,
        AddsToItsOwnThread,
    }

    [Fact]
    public void Any_number_counts_from_zero()
    {
        Counts<int>();
        Counts<long>();
        Counts<double>();
        Counts<decimal>();
        Counts<BigInteger>();
    }

    [Fact]
    public void Overflow_leaves_the_value_unchanged_and_no_reference_open()
    {
        Overflows<byte>();
        Overflows<long>();
        Overflows<Int128>();
    }

    [Fact]
    public void Increment_shares_the_keyless_entry_and_leaves_keyed_ones()
    {
        using var map = new AtomicTlsMap<long, OneHash>(2);
        map.TryAdd(1, 100);
        using var mine = map.GetOrAdd(() => 5);

        (map.Increment(2), mine.Value).ShouldBe((7, 7));
        map.Values.ShouldBe([100, 7], ignoreOrder: true);
    }

    [Fact]
    public void A_full_map_a_disposed_map_and_nulls_are_refused()
    {
        var map = new AtomicTlsMap<int>(1);
        map.TryAdd(1, 0);
        Should.Throw<InvalidOperationException>(() => map.Increment()).Message.ShouldContain("full");
        map.Remove(1);
        map.Increment();
        map.Dispose();
        Should.Throw<ObjectDisposedException>(() => map.Increment());
        Should.Throw<ArgumentNullException>(() => ((AtomicTlsMap<int>)null).Increment()).ParamName.ShouldBe("map");
        Should.Throw<ArgumentNullException>(() => new AtomicTlsMap<int>(1, null)).ParamName.ShouldBe("onEvicted");
    }

    [Fact]
    public void Counting_allocates_nothing()
    {
        using var map = new AtomicTlsMap<decimal>(1, _ => { });
        Memory.AllocatedBy(() =>
        {
            map.Increment();
            map.Increment(2);
            map.Remove();
        }).ShouldBe(0);
    }

    [Theory]
    [InlineData(Callback.KeepsATotal)]
    [InlineData(Callback.KeepsATotalAndThrows)]
    [InlineData(Callback.AddsToItsOwnThread)]
    public void A_total_survives_short_lived_threads(Callback callback)
    {
        const int Batches = 50, ThreadCount = 4, Steps = 100;
        long retired = 0;
        int evictions = 0, thrown = 0;
        AtomicTlsMap<long> map = null;
        map = new(ThreadCount, count =>
        {
            Interlocked.Increment(ref evictions);
            _ = callback == Callback.AddsToItsOwnThread ? map.Increment(count) : Interlocked.Add(ref retired, count);
            if (callback == Callback.KeepsATotalAndThrows)
                throw new RiggedException();
        });

        for (int batch = 0; batch < Batches; batch++)
        {
            Threads.Run(ThreadCount, _ =>
            {
                for (int step = 0; step < Steps; step++)
                {
                    if (Record.Exception(() => map.Increment()) is RiggedException)
                        Interlocked.Increment(ref thrown);
                }
            });
        }

        (retired + map.Values.Sum()).ShouldBe(Batches * ThreadCount * Steps);
        evictions.ShouldBe((Batches * ThreadCount) - map.Count);
        thrown.ShouldBe(callback == Callback.KeepsATotalAndThrows ? evictions : 0);
    }

    [Fact]
    public void Only_eviction_calls_the_callback()
    {
        List<int> evicted = [];
        var map = new AtomicTlsMap<int>(2, evicted.Add);
        map.GetOrAdd(() => map.Increment(1) + 1).Dispose();
        map.Remove();
        Threads.Run(1, _ => map.TryAdd(3));
        map.ForgetAll();
        Threads.Run(1, _ => map.TryAdd(9, 4));
        map.TryAdd(9, 5);
        Threads.Run(1, _ => map.TryAdd(6));
        map.Dispose();

        evicted.ShouldBe([4]);
    }

    private static void Counts<T>()
        where T : INumber<T>
    {
        using var map = new AtomicTlsMap<T>(1);
        T[] sums = [map.Increment(), map.Increment(T.CreateChecked(10)), map.Increment(T.CreateChecked(-11))];
        sums.Select(int.CreateChecked).ShouldBe([1, 11, 0]);
        map.Increment();
        map.Values.ShouldBe([T.One]);
    }

    private static void Overflows<T>()
        where T : INumber<T>, IMinMaxValue<T>
    {
        using var map = new AtomicTlsMap<T>(1);
        map.Increment(T.MaxValue);
        Should.Throw<OverflowException>(() => map.Increment());
        (map.Remove(out T value), value).ShouldBe((true, T.MaxValue));
    }
}
