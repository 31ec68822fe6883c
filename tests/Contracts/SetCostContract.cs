namespace Collections.Family.Tests;

/// <summary>What the algebra of sets may cost, counted in calls of the comparer and in bytes.</summary>
public abstract class SetCostContract<TSet, T>
    where TSet : ISet<T>
{
    private static readonly IEqualityComparer<T> Counted = EqualityComparer<T>.Create(
        (x, y) => Rigged.Tick(EqualityComparer<T>.Default.Equals(x, y)), item => Rigged.Tick(item.GetHashCode()));

    private static readonly Dictionary<string, Action<TSet, TSet>> Operations = new()
    {
        ["SetEquals"] = (set, other) => set.SetEquals(other),
        ["IsSubsetOf"] = (set, other) => set.IsSubsetOf(other),
        ["IsProperSubsetOf"] = (set, other) => set.IsProperSubsetOf(other),
        ["IsSupersetOf"] = (set, other) => set.IsSupersetOf(other),
        ["IsProperSupersetOf"] = (set, other) => set.IsProperSupersetOf(other),
        ["Overlaps"] = (set, other) => set.Overlaps(other),
        ["UnionWith"] = (set, other) => set.UnionWith(other),
        ["IntersectWith"] = (set, other) => set.IntersectWith(other),
        ["ExceptWith"] = (set, other) => set.ExceptWith(other),
        ["SymmetricExceptWith"] = (set, other) => set.SymmetricExceptWith(other),
    };

    public static TheoryData<string> OperationNames => [.. Operations.Keys];

    protected virtual int Size => 20_000;

    /// <summary>The most calls of the comparer that looking up one absent item may take.</summary>
    protected virtual int CallsPerMiss => 3;

    /// <summary>An empty set whose comparer or hasher counts its calls with <see cref="Rigged"/>, or null if it can have neither.</summary>
    protected virtual TSet CreateCounted() => Vocabulary.New<TSet>(Counted);

    [Fact]
    public void Sets_that_differ_in_count_are_told_apart_without_a_lookup()
    {
        var (smaller, larger) = (CountedSet(0, Size), CountedSet(0, Size + 1));
        ShouldSettle(false, () => smaller.SetEquals(larger));
        ShouldSettle(false, () => larger.SetEquals(smaller));
        ShouldSettle(false, () => larger.IsSubsetOf(smaller));
        ShouldSettle(false, () => larger.IsProperSubsetOf(smaller));
        ShouldSettle(false, () => smaller.IsSupersetOf(larger));
        ShouldSettle(false, () => smaller.IsProperSupersetOf(larger));
    }

    [Fact]
    public void A_set_is_compared_with_itself_without_a_lookup()
    {
        var set = CountedSet(0, Size);
        ShouldSettle(true, () => set.SetEquals(set));
        ShouldSettle(true, () => set.IsSubsetOf(set));
        ShouldSettle(true, () => set.IsSupersetOf(set));
        ShouldSettle(false, () => set.IsProperSubsetOf(set));
        ShouldSettle(false, () => set.IsProperSupersetOf(set));
    }

    [Fact]
    public void Disjoint_sets_are_told_apart_by_the_first_item()
    {
        var (set, other) = (CountedSet(0, Size), CountedSet(Size, Size));
        ShouldSettle(false, () => set.SetEquals(other), CallsPerMiss);
        ShouldSettle(false, () => set.IsSubsetOf(other), CallsPerMiss);
        ShouldSettle(false, () => set.IsSupersetOf(other), CallsPerMiss);
    }

    [Fact]
    public void An_empty_set_is_a_subset_without_a_look_at_the_other() =>
        ShouldSettle(true, () => Vocabulary.New<TSet>().IsSubsetOf(Items(0, Size).Select(Rigged.Tick)));

    // The bit is for a slot, and a table may be three quarters empty.
    [Fact]
    public void Comparing_with_a_list_allocates_a_few_bits_an_item()
    {
        List<T> list = [.. Items(0, Size)];
        var set = Vocabulary.New<TSet>(list);
        Memory.AllocatedBy(() => Assert.True(set.SetEquals(list))).ShouldBeLessThan((Size / 2) + 256);
    }

    [Theory]
    [MemberData(nameof(OperationNames))]
    public void Two_sets_with_one_comparer_allocate_nothing(string name)
    {
        Assert.SkipWhen(typeof(TSet) == typeof(HashSet<T>), "HashSet boxes the other's enumerator.");
        var operation = Operations[name];
        foreach (int size in new[] { 2, 8, 200 })
        {
            // The other is the same, or has half of the items and as many others.
            foreach (int first in new[] { 0, size / 2 })
            {
                var (set, other) = (Vocabulary.New<TSet>(Items(0, size)), Vocabulary.New<TSet>(Items(first, size)));
                (set as IResizableMap)?.EnsureCapacity(4 * size);
                Memory.AllocatedBy(() => operation(set, other)).ShouldBe(0, $"{size} items");
            }
        }
    }

    private static IEnumerable<T> Items(int first, int count) => Enumerable.Range(first, count).Select(Samples.Of<T>);

    private static void ShouldSettle(bool expected, Func<bool> question, int mostCalls = 0) =>
        Rigged.ThrowsOnCall(mostCalls + 1, () => question().ShouldBe(expected)).ShouldBeFalse($"It took more than {mostCalls} calls.");

    private TSet CountedSet(int first, int count)
    {
        var set = CreateCounted();
        Assert.SkipWhen(set is null, "This set takes no comparer.");
        set.UnionWith(Items(first, count));
        return set;
    }
}
