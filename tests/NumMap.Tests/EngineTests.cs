namespace Collections.Family.Tests;

/// <summary>Cases of the indexed-entries engine that a seeded hash meets too seldom for a test of a map.</summary>
public sealed class EngineTests
{
    [Theory]
    [InlineData(0)]
    [InlineData(int.MaxValue)]
    public void An_entry_with_an_extreme_hash_survives_growth_and_trimming(int hash)
    {
        var table = new IndexedEntries<int, int>(null);
        table.Add(1, hash, 10);
        table.Resize(100);
        table.TrimExcess(50);
        table.NextFrom(0).ShouldBe(0);

        // Removal throws unless the index holds the entry.
        (table.RemoveAt(0, out int key, out int value), key, value, table.Count).ShouldBe((true, 1, 10, 0));
        table.CheckInvariants();
    }

    [Fact]
    public void A_comparer_is_asked_even_about_identical_strings()
    {
        var map = new NumMap<string, int>(ReferenceEqualityComparer.Instance);
        var colliding = new NumMap<string, int>(EqualityComparer<string>.Create((left, right) => ReferenceEquals(left, right), _ => 0));
        string[] copies = [.. Enumerable.Range(0, 30).Select(_ => new string('a', 3))];
        map.IncrementAll(copies);
        colliding.IncrementAll(copies);
        (map.Count, colliding.Count).ShouldBe((30, 30));
    }
}
