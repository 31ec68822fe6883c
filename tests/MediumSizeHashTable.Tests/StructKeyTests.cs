namespace Collections.Family.Tests;

public sealed class StructKeyTests
{
    [Fact]
    public void The_stored_key_comes_back_with_the_field_that_Equals_ignores()
    {
        var (stored, probe) = (new Visit(Node: 1, Parent: 7), new Visit(Node: 1, Parent: 8));
        var table = new MediumSizeHashTable<Visit, int>(4) { [stored] = 1, [probe] = 2 };
        (table.TryGetEntry(probe, out var found, out int value), found.Parent, value).ShouldBe((true, 7, 2));
        (table.Remove(probe, out found, out value), found.Parent, value, table.Count).ShouldBe((true, 7, 2, 0));

        var set = new MediumSizeHashSet<Visit>(4) { stored, probe };
        (set.TryGetValue(probe, out found), found.Parent, set.Count).ShouldBe((true, 7, 1));
    }

    // The index widens at the 513th entry. Pairs of these keys share a hash code, so filling it again meets equal hashes.
    [Fact]
    public void An_Equals_that_throws_while_the_index_widens_changes_nothing()
    {
        const int Count = 512;
        var table = new MediumSizeHashTable<Visit, int>(5000);
        table.AddRange(Enumerable.Range(1, Count).Select(node => KeyValuePair.Create(new Visit(node, 0), node)));
        int call = 1;
        for (; Rigged.ThrowsOnCall(call, () => table.Add(new(0, 0), 0)); call++)
        {
            table.CheckInvariants();
            table.Values.ShouldBe(Enumerable.Range(1, Count));
        }

        call.ShouldBeGreaterThan(1);
        table.Count.ShouldBe(Count + 1);
        table.CheckInvariants();
    }

    [Fact]
    public void Struct_keys_are_not_boxed()
    {
        var (cells, days) = (new MediumSizeHashSet<(int, int)>(4), new MediumSizeHashSet<DayOfWeek>(4));
        var padded = new MediumSizeHashSet<Padded>(4);
        Memory.AllocatedBy(() =>
        {
            Use(cells, (1, 2));
            Use(days, DayOfWeek.Friday);
            Use(padded, new(1, 2));
        }).ShouldBe(0);

        static void Use<T>(MediumSizeHashSet<T> set, T item)
            where T : unmanaged
        {
            set.Add(item);
            set.Remove(item);
        }
    }

    [Theory]
    [InlineData(128, 128, 1)]
    [InlineData(16_384, 1, 1)]
    [InlineData(1, 16_384, 1)]
    [InlineData(128, 128, 256)]
    [InlineData(128, 128, 65_536)]
    public void The_cells_of_a_grid_spread(int width, int height, int stride)
    {
        (int X, int Y)[] cells =
        [
            .. from x in Enumerable.Range(-width / 2, width)
               from y in Enumerable.Range(-height / 2, height)
               select (x * stride, y * stride),
        ];

        ShouldSpread(cells);
        ShouldSpread([.. cells.Select(cell => ((long)cell.X << 32, (long)cell.Y))]);
        ShouldSpread([.. cells.Select(cell => (cell.X, cell.Y, 1))]);
        ShouldSpread([.. cells.Select(cell => new Cell(cell.X, cell.Y))]);
    }

    // With random hashes, a key in these full tables is a sixth of a slot from its home.
    private static void ShouldSpread<T>(T[] keys)
        where T : unmanaged
    {
        for (int trial = 0; trial < 8; trial++)
        {
            var table = new MediumSizeHashTable<T, int>(keys.Length);
            Array.ForEach(keys, key => table.Add(key, 0));
            table.Displacement().ShouldBeLessThan(keys.Length, typeof(T).Name);
        }
    }

    private readonly record struct Cell(int X, int Y);

    private readonly record struct Visit(int Node, int Parent)
    {
        public bool Equals(Visit other) => Rigged.Tick(Node == other.Node);

        public override int GetHashCode() => Node / 2;
    }
}
