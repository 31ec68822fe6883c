namespace Collections.Family.Tests;

/// <summary>Grows each map until the heap's limit stops it. Tests share that heap, so they are one collection and run one at a time.</summary>
[Collection("The heap")]
[Trait("Speed", "Slow")]
public sealed class GrowthTests
{
    [Fact]
    public void Thin() => Exhaust(new ThinMap<int, long>());

    [Fact]
    public void Mule() => Exhaust(new MuleMap<int, long>());

    [Fact]
    public void NumMap() => Exhaust(new NumMap<int, long>());

    [Fact]
    public void AliveMap() => Exhaust(new AliveMap<int, long>());

    [Fact]
    public void BiMap() => Exhaust(new BiMap<int, long>());

    [Fact]
    public void ThinSet() => Exhaust(new ThinSet<long>());

    [Fact]
    public void AliveSet() => Exhaust(new AliveSet<long>());

    [Fact]
    public void A_Mule_range_that_cannot_be_allocated()
    {
        var map = new MuleMap<int, long>(1, 1 << 30) { [-1] = 1 };
        Should.Throw<OutOfMemoryException>(() => map.Increment(5));
        map.ShouldBe([new(-1, 1)]);
    }

    // Wide values fill the heap before the linear searches grow long.
    [Fact]
    public void LinearMap()
    {
        var map = new LinearMap<int, System.Runtime.CompilerServices.InlineArray16<Wide>>();
        Exhaust(key => map.Add(key, default), map.ContainsKey, () => map.Count);
    }

    [Fact]
    public void CompactMap()
    {
        var map = new CompactMap<int, long>();
        Exhaust(key => map.Add(key, key), key => map.TryGetValue(key, out long value) && value == key, () => map.Count);
        map.TryEnsureCapacity(1 << 29).ShouldBeFalse();
    }

    [Fact]
    public void PolyMap()
    {
        var map = new PolyMap<int>();
        Exhaust(key => map.Add(key, new Triple(key, 0, 0)), key => map.TryGetValue(key, out Triple value) && value.X == key, () => map.Count);
        map.DataSize.ShouldBe(24 * map.Count);
    }

    [Fact]
    public void TypedMap()
    {
        var map = new TypedMap();
        Exhaust(key => map.Add(new Id(key), key), key => map.TryGetValue(new Id(key), out int value) && value == key, () => map.Count);
    }

    // The key is wide so that the table's growth fails, and not the test runner's next small allocation.
    [Fact]
    public void TraitTypeMap()
    {
        var map = new TraitTypeMap<(Triple, Triple, Triple, Triple, int)>();
        Exhaust(key => map.Set<IComparable, string>((default, default, default, default, key), ""), key => map.ContainsKey((default, default, default, default, key)), () => map.Count);
    }

    private static void Exhaust<TMap>(TMap map)
        where TMap : MapBase<int, long>, IResizableMap
    {
        Exhaust(key => map.Add(key, key), key => map.TryGetValue(key, out long value) && value == key, () => map.Count);
        int count = map.Count;
        (map.TryEnsureCapacity(1 << 29), map.Remove(1), map.TryAdd(1, 1), map.Values.Sum()).ShouldBe((false, true, true, count * (count + 1L) / 2));
    }

    private static void Exhaust(ISet<long> set) => Exhaust(key => set.Add(key), key => set.Contains(key), () => set.Count);

    private static void Exhaust(Action<int> add, Func<int, bool> holds, Func<int> count)
    {
        GC.Collect(2, GCCollectionMode.Aggressive, blocking: true, compacting: true);
        int added = 0;
        Should.Throw<OutOfMemoryException>(() =>
        {
            for (; added < 50_000_000; added++)
                add(added + 1);
        });
        added.ShouldBeGreaterThan(1000);
        (count(), Enumerable.Range(1, added + 1).Count(holds)).ShouldBe((added, added));
    }

    private readonly record struct Id(int Value) : ITypedKey<int>;
}
