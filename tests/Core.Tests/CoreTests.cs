using System.Text.Json;

namespace Collections.Family.Tests;

public sealed class CoreTests
{
    [Fact]
    public void Core_stays_under_48_KB()
    {
        Assert.SkipWhen(typeof(INiche).Assembly.GetTypes().Any(type => type.Namespace?.StartsWith("Coverlet", StringComparison.Ordinal) == true), "Coverage adds code to the dll.");
        new FileInfo(typeof(INiche).Assembly.Location).Length.ShouldBeLessThan(48 * 1024);
    }

    [Fact]
    public void A_hasher_serves_as_a_comparer()
    {
        var comparer = new HasherComparer<long, FxHasher<long>>();
        long[] keys = [.. Enumerable.Range(0, 1000).Select(n => n * 0x1_0000_0001)];
        keys.Concat(keys).ToHashSet(comparer).Count.ShouldBe(1000);
        keys.Select(comparer.GetHashCode).Distinct().Count().ShouldBeGreaterThan(990);
    }

    [Fact]
    public void NonZero_refuses_zero()
    {
        Should.Throw<ArgumentOutOfRangeException>(() => new NonZero<int>(0));
        Should.Throw<ArgumentOutOfRangeException>(() => (NonZero<double>)(-0.0));
    }

    [Fact]
    public void NonZero_acts_as_its_number()
    {
        NonZero<int> three = new(3), four = (NonZero<int>)4;
        (three + 0, three.ToString(), three.GetHashCode()).ShouldBe((3, "3", 3.GetHashCode()));
        (three == new NonZero<int>(3), three != four, three.Equals((object)four), three.Equals((object)three)).ShouldBe((true, true, false, true));
        JsonSerializer.Deserialize<NonZero<int>>(JsonSerializer.Serialize(three)).ShouldBe(three);
    }
}
