namespace Collections.Family.Tests;

/// <summary>The fault kinds, and the capacity members of a growable map.</summary>
public abstract class ResizableFaultContract<TMap> : FaultContract<TMap>
    where TMap : MapBase<int, int>, IResizableMap
{
    [Fact]
    public void An_empty_map_allocates_no_table() => Memory.AllocatedBy(() => Create().ContainsKey(1)).ShouldBeLessThan(Memory.AllocatedBy(() => Create().Add(1, 1)));

    [Fact]
    public void Reserved_room_is_filled_without_growing()
    {
        var map = Fill(Create(), 10);
        int capacity = map.EnsureCapacity(1000);
        capacity.ShouldBeGreaterThanOrEqualTo(1000);
        (map.EnsureCapacity(5), map.TryEnsureCapacity(capacity)).ShouldBe((capacity, true));
        map.Clear();
        ShouldHold(Fill(map, capacity), capacity);
        map.Capacity.ShouldBe(capacity);
        map.EnsureCapacity(capacity + 1).ShouldBeGreaterThanOrEqualTo(2 * capacity);
    }

    [Fact]
    public void Adding_grows_the_capacity_geometrically()
    {
        var (map, capacities) = (Create(), new HashSet<int>());
        for (int n = 0; n < 4096; n++)
        {
            map.Add(Key(n), n + 1);
            if (map.Capacity > map.Count)
                capacities.Add(map.Capacity);
        }

        // Doubling from one entry takes this many steps.
        capacities.Count.ShouldBeInRange(1, 13);
    }

    [Fact]
    public void Impossible_capacities_leave_the_map_intact()
    {
        var map = Fill(Create(), 10);
        Should.Throw<ArgumentOutOfRangeException>(() => map.EnsureCapacity(int.MaxValue));
        Should.Throw<ArgumentOutOfRangeException>(() => map.EnsureCapacity(-1));
        Should.Throw<ArgumentOutOfRangeException>(() => map.TryEnsureCapacity(-1));
        Should.Throw<ArgumentOutOfRangeException>(() => map.TrimExcess(9));
        map.TryEnsureCapacity(int.MaxValue).ShouldBeFalse();
        ShouldHold(map, 10);
    }

    [Fact]
    public void Trimming_shrinks_and_never_grows()
    {
        var map = Fill(Vocabulary.New<TMap>(1000), 10);
        map.TrimExcess(100);
        map.Capacity.ShouldBeInRange(100, 110);
        map.TrimExcess(int.MaxValue);
        map.Capacity.ShouldBeInRange(100, 110);
        map.TrimExcess();
        map.Capacity.ShouldBeInRange(10, 20);
        ShouldHold(map, 10);
        map.Clear();
        map.TrimExcess();
        map.Capacity.ShouldBe(0);
        ShouldHold(Fill(map, 10), 10);
    }

    [Fact]
    public void Every_add_and_every_growth_invalidates_enumerators()
    {
        var map = Create();
        for (int n = 1; n <= 2500; n++)
        {
            var enumerator = map.GetEnumerator();
            map.Add(Key(n % 2500), n);
            Should.Throw<InvalidOperationException>(() => enumerator.MoveNext());
            if (n is 1 or 1000 or 2500)
            {
                enumerator = map.GetEnumerator();
                map.EnsureCapacity(map.Capacity + 1);
                Should.Throw<InvalidOperationException>(() => enumerator.MoveNext());
            }
        }
    }

    [Fact]
    public void Resizing_invalidates_enumerators()
    {
        var map = Fill(Create(), 10);
        foreach (var resize in new Action[] { () => map.EnsureCapacity(1000), map.TrimExcess })
        {
            var enumerator = map.GetEnumerator();
            resize();
            Should.Throw<InvalidOperationException>(() => enumerator.MoveNext());
        }

        var emptied = map.GetEnumerator();
        map.Clear();
        map.TrimExcess();
        Should.Throw<InvalidOperationException>(() => emptied.MoveNext());
    }
}
