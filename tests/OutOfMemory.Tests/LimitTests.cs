namespace Collections.Family.Tests;

/// <summary>Holds each map to the largest size that its README gives. The heap's limit keeps that size from being allocated.</summary>
[Collection("The heap")]
[Trait("Speed", "Slow")]
public sealed class LimitTests
{
    private const int Entries = 1 << 30, InBuckets = 805_306_368;

    [Fact]
    public void Thin()
    {
        ShouldStopAt(InBuckets, size => new ThinMap<int, int>(size));
        ShouldStopAt(Entries, size => new ThinMap<string, int>(size));
    }

    [Fact]
    public void Mule()
    {
        ShouldStopAt(Entries, size => new MuleMap<int, int>(0, size));
        ShouldStopAt(InBuckets, size => new MuleMap<int, int>(0, 0, size));
        ShouldStopAt(Entries, size => new MuleMap<Int128, int>(0, 0, size));
        ShouldStopAt(Entries, size => new MuleMap<int, Triple>(0, 0, size));
    }

    [Fact]
    public void NumMap() => ShouldStopAt(Entries, size => new NumMap<int, int>(size));

    [Fact]
    public void AliveMap() => ShouldStopAt(Entries, size => new AliveMap<int, int>(size));

    [Fact]
    public void BiMap() => ShouldStopAt(Entries, size => new BiMap<int, int>(size));

    [Fact]
    public void LinearMap() => ShouldStopAt(Entries, size => new LinearMap<int, int>(size));

    [Fact]
    public void MediumSizeHashTable() => ShouldStopAt(1 << 28, size => new MediumSizeHashTable<int, int>(size));

    [Fact]
    public void AtomicTlsMap() => ShouldStopAt(1 << 20, size => new AtomicTlsMap<int>(size));

    [Fact]
    public void CompactMap() => ShouldStopAt(Entries, size =>
    {
        var map = new CompactMap<int, int>();
        return map.EnsureCapacity(size);
    });

    [Fact]
    public void PolyMap()
    {
        ShouldStopAt(Entries, size => new PolyMap<int>(size));
        ShouldStopAt(Entries, size => new PolyMap<int>(0, size));
    }

    [Fact]
    public void TypedMap() => ShouldStopAt(Entries, size => new TypedMap().EnsureCapacity<Id, int>(size));

    // A map that allocates late throws nothing at its limit.
    private static void ShouldStopAt(int limit, Func<int, object> create)
    {
        Record.Exception(() => create(limit))?.ShouldBeOfType<OutOfMemoryException>();
        Should.Throw<ArgumentOutOfRangeException>(() => create(limit + 1)).Message.ShouldContain($"limit of {limit}.");
    }

    private readonly record struct Id(int Value) : ITypedKey<int>;
}
