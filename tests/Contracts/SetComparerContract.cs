namespace Collections.Family.Tests;

/// <summary>Comparers and alternate lookups, on a set of strings. <see cref="HashSet{T}"/> passes this suite itself.</summary>
public abstract class SetComparerContract<TSet>
    where TSet : ISet<string>
{
    [Fact]
    public void An_argument_with_another_comparer_is_read_by_this_one()
    {
        string[] spellings = ["a", "A", "b"];
        foreach (var cased in new ISet<string>[] { spellings.ToHashSet(), Vocabulary.New<TSet>(spellings, null) })
        {
            ISet<string> set = Vocabulary.New<TSet>(new[] { "A", "B" }, StringComparer.OrdinalIgnoreCase);
            (set.SetEquals(cased), set.IsProperSubsetOf(cased), set.IsSupersetOf(cased), cased.IsSupersetOf(set)).ShouldBe((true, false, true, false));
            set.IntersectWith(cased);
            set.ShouldBe(["A", "B"], ignoreOrder: true);
            set.Remove("b");
            set.SymmetricExceptWith(cased);
            set.ShouldBe(["b"]);
        }
    }

    [Fact]
    public void A_copy_is_independent_and_has_the_comparer_that_it_was_given()
    {
        var source = Vocabulary.New<TSet>(new[] { "a", null, "b" }, StringComparer.OrdinalIgnoreCase);
        var (ignoring, cased) = (Vocabulary.New<TSet>(source, StringComparer.OrdinalIgnoreCase), Vocabulary.New<TSet>(source));
        (ignoring.Add("A"), ignoring.Remove("B"), ignoring.Contains(null), cased.Add("A")).ShouldBe((false, true, true, true));
        source.ShouldBe(["a", null, "b"], ignoreOrder: true);
        Vocabulary.New<TSet>(cased, StringComparer.OrdinalIgnoreCase).Count.ShouldBe(3);
    }

    [Theory]
    [InlineData(null, "")]
    [InlineData("", null)]
    public void Null_is_one_item_with_whatever_the_comparer_says_it_equals(string first, string second)
    {
        // HashSet gives null the hash code zero without asking.
        var comparer = EqualityComparer<string>.Create((x, y) => (x ?? "") == (y ?? ""), text => text?.Length ?? 0);
        for (int others = 0; others <= 20; others++)
        {
            var set = Vocabulary.New<TSet>(Enumerable.Range(1, others).Select(Samples.Of<string>), comparer);
            (set.Add(first), set.Contains(second), set.Add(second), set.Count).ShouldBe((true, true, false, others + 1));
            (set.Remove(second), set.Contains(first), set.Count).ShouldBe((true, false, others));
        }
    }

    [Fact]
    public void Any_alternate_type_has_every_member()
    {
        dynamic set = Vocabulary.New<TSet>(new Numerals()), lookup = set.GetAlternateLookup<long>();
        Assert.True(lookup.Add(1L) && !lookup.Add(1L) && lookup.Add(2L) && lookup.Contains(1L) && !lookup.Contains(3L));
        Assert.True(lookup.TryGetValue(2L, out string stored) && stored == "2" && lookup.Remove(1L) && !lookup.Remove(1L));
        Assert.Same(set, lookup.Set);
        ((TSet)set).ShouldBe(["2"]);
        Should.Throw<InvalidOperationException>(() => { ((dynamic)Vocabulary.New<TSet>()).GetAlternateLookup<long>(); });
        var tryGet = typeof(TSet).GetMethod("TryGetAlternateLookup").MakeGenericMethod(typeof(long));
        ((bool)tryGet.Invoke(Vocabulary.New<TSet>(), [null]), (bool)tryGet.Invoke((object)set, [null])).ShouldBe((false, true));
    }

    [Fact]
    public void A_throwing_comparer_changes_nothing()
    {
        var comparer = EqualityComparer<string>.Create((x, y) => Rigged.Tick(x == y), text => Rigged.Tick(text.Length));
        var (set, thrown) = (Vocabulary.New<TSet>(comparer), 0);
        void Retry(Action write)
        {
            string[] before = [.. set];
            for (int call = 1; Rigged.ThrowsOnCall(call, write); call++, thrown++)
                (set.SequenceEqual(before), before.All(set.Contains)).ShouldBe((true, true), $"{before.Length} items, call {call}");
        }

        for (int n = 0; n < 20; n++)
            Retry(() => set.Add($"{n}"));

        set.Count.ShouldBe(20);
        for (int n = 0; n < 20; n++)
        {
            Retry(() => set.Remove($"{n}"));
            Retry(() => (set as IResizableMap)?.TrimExcess());
        }

        set.ShouldBeEmpty();
        thrown.ShouldBeGreaterThan(40);
    }

    [Fact]
    public void Removed_and_cleared_items_are_collected()
    {
        var set = Vocabulary.New<TSet>();
        foreach (var release in new Action[] { () => set.Remove("aaa"), set.Clear })
        {
            var item = Memory.Track(() => new string('a', 3), text => set.Add(text));
            Memory.IsCollected(item).ShouldBeFalse();
            release();
            Memory.IsCollected(item).ShouldBeTrue();
        }
    }
}
