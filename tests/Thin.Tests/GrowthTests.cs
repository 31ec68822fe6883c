namespace Collections.Family.Tests;

public sealed class GrowthTests
{
    private static readonly int[] Doubling = [4, 16, 64, 256, 1024, 2048, 4096, 8192, 16_384, 32_768, 65_536, 131_072, 262_144];

    [Fact]
    public void Small_entries_without_references_skip_every_other_middle_size() =>
        Capacities(0L).ShouldBe([4, 16, 64, 256, 1024, 2048, 8192, 32_768, 131_072, 262_144]);

    [Fact]
    public void Entries_with_references_double() => Capacities("value").ShouldBe(Doubling);

    [Fact]
    public void Large_entries_double() => Capacities((0m, 0m, 0m, 0m)).ShouldBe(Doubling);

    // The capacities that a map of indexed entries goes through as it fills.
    private static List<int> Capacities<TValue>(TValue value)
    {
        ThinMap<(int, int), TValue> map = [];
        List<int> capacities = [];
        for (int n = 0; n <= 131_072; n++)
        {
            map.Add((n, -n), value);
            if (capacities.LastOrDefault() != map.Capacity)
                capacities.Add(map.Capacity);
        }

        Vocabulary.CheckInvariants(map);
        return capacities;
    }
}
