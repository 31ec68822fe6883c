using System.Collections;
using System.Text.Json;
using CsCheck;

namespace Collections.Family.Tests;

/// <summary>What <see cref="HashSet{T}"/> does. It passes this suite itself. Members that no interface has are reached dynamically.</summary>
public abstract class SetContract<TSet, T>
    where TSet : ISet<T>, IReadOnlySet<T>
{
    private static readonly Func<ISet<T>, IEnumerable<T>, bool>[] Algebra =
    [
        (set, other) => Done(set.UnionWith, other), (set, other) => Done(set.IntersectWith, other), (set, other) => Done(set.ExceptWith, other), (set, other) => Done(set.SymmetricExceptWith, other),
        (set, other) => set.IsSubsetOf(other), (set, other) => set.IsProperSubsetOf(other), (set, other) => set.IsSupersetOf(other), (set, other) => set.IsProperSupersetOf(other),
        (set, other) => set.Overlaps(other), (set, other) => set.SetEquals(other),
    ];

    private static bool IsFamilys => typeof(TSet) != typeof(HashSet<T>);

    /// <summary>A set with room for at least 200 items.</summary>
    protected virtual TSet Create() => Vocabulary.New<TSet>();

    [Fact]
    [Trait("Kind", "Model")]
    public void Random_operations_agree_with_HashSet() => Gen.Select(Gen.Int[1, 150], Gen.Select(Gen.Int[0, 40], Gen.UInt.Uniform).Array[1, 300]).Holds(
        run =>
        {
            var (typed, model) = (Create(), new HashSet<T>());
            foreach (var (operation, number) in run.Item2)
            {
                var (set, item) = ((ISet<T>)typed, Item((int)(number % run.Item1)));
                switch (operation)
                {
                    case 0: set.Clear(); model.Clear(); break;
                    case 1: typed = IsFamilys ? Vocabulary.Clone(typed) : typed; set.Clear(); typed.UnionWith(IsFamilys ? [] : model); break;
                    case 2: (typed as IResizableMap)?.TrimExcess(); break;
                    case 3: (typed as IResizableMap)?.EnsureCapacity(model.Count + 30); break;
                    case 4: ((int)((dynamic)typed).RemoveWhere((Predicate<T>)IsDoomed)).ShouldBe(model.RemoveWhere(IsDoomed)); break;
                    case < 14: set.Remove(item).ShouldBe(model.Remove(item)); break;
                    case < 18: set.Contains(item).ShouldBe(model.Contains(item)); break;
                    default: set.Add(item).ShouldBe(model.Add(item)); break;
                }

                ShouldHold(typed, model);
            }
        },
        cases: 25);

    [Fact]
    public void The_algebra_agrees_with_HashSet_whatever_the_argument_is() => Gen.Select(Gen.Int[0, 5].Array[0, 7], Gen.Int[0, 5].Array[0, 7]).Holds(
        sample =>
        {
            T[] items = [.. sample.Item1.Select(Item)], others = [.. sample.Item2.Select(Item)];
            Func<ISet<T>, IEnumerable<T>>[] arguments = [_ => others, _ => others.Where(_ => true), _ => others.ToHashSet(), _ => Of(others), set => set];
            foreach (var (operation, argument) in Algebra.SelectMany(operation => arguments.Select(argument => (operation, argument))))
            {
                var (set, model) = (Of(items), items.ToHashSet());
                operation(set, argument(set)).ShouldBe(operation(model, argument(model)));
                ShouldHold(set, model);
            }
        },
        cases: 60);

    [Fact]
    public void Null_arguments_are_refused()
    {
        foreach (var operation in Algebra)
            Should.Throw<ArgumentNullException>(() => operation(Create(), null)).ParamName.ShouldBe("other");

        Should.Throw<ArgumentNullException>(() => { ((dynamic)Create()).RemoveWhere((Predicate<T>)null); });
    }

    [Fact]
    public void Awkward_items_and_the_default_are_ordinary_and_the_first_is_the_stored_one()
    {
        T[] items = [default, .. Samples.Awkward<T>()];
        var (set, model) = (Vocabulary.New<TSet>(items), items.ToHashSet());
        ShouldHold(set, model);
        foreach (T item in items)
        {
            ((bool)((dynamic)set).TryGetValue(item, out T stored), $"{stored}").ShouldBe((model.TryGetValue(item, out T expected), $"{expected}"));
            ((ISet<T>)set).Remove(item).ShouldBe(model.Remove(item));
        }
    }

    [Fact]
    public void Removing_inside_foreach_visits_each_survivor_once_and_adding_ends_it()
    {
        for (int seed = 0; seed < 10; seed++)
        {
            var (random, visited, set) = (new Random(seed), new HashSet<T>(), (ISet<T>)Of(Enumerable.Range(0, 200).Select(Item)));
            foreach (T item in set)
            {
                (set.Contains(item), visited.Add(item)).ShouldBe((true, true));
                if (random.Next(seed + 1) == 0)
                    set.Remove(random.Next(3) == 0 ? item : Item(random.Next(200)));
            }

            visited.IsSupersetOf(set).ShouldBeTrue();
            IEnumerator running = set.GetEnumerator();
            set.Add(Item(200));
            Should.Throw<InvalidOperationException>(() => running.MoveNext());
            Should.Throw<InvalidOperationException>(running.Reset);
        }
    }

    [Fact]
    public void Items_are_enumerated_and_copied_in_one_order()
    {
        var set = Of([Item(0), Item(1), Item(2)]);
        T[] items = [.. set], array = new T[4];
        Views.ShouldEnumerate(set, items);
        ((dynamic)set).CopyTo(array, 1, 2);
        array.ShouldBe([default, items[0], items[1], default]);
        ((dynamic)set).CopyTo(array);
        array[..3].ShouldBe(items);
        Assert.Throws<ArgumentException>(() => set.CopyTo(array, 2));
        Should.Throw<ArgumentOutOfRangeException>(() => set.CopyTo(array, -1));
        Should.Throw<ArgumentNullException>(() => set.CopyTo(null, 0));
        Should.Throw<InvalidOperationException>(() => ((IEnumerable)set).GetEnumerator().Current);
        Views.Untyped(Vocabulary.DebuggerItems(set)).ShouldBe(items.Cast<object>());
    }

    [Fact]
    public void An_empty_sets_interface_enumerator_has_no_current_item()
    {
        using var enumerator = ((IEnumerable<T>)Create()).GetEnumerator();
        Should.Throw<InvalidOperationException>(() => enumerator.Current);
        enumerator.MoveNext().ShouldBeFalse();
        Should.Throw<InvalidOperationException>(() => enumerator.Current);
        Should.Throw<InvalidOperationException>(() => ((IEnumerator)enumerator).Current);
    }

    [Theory]
    [InlineData(2)]
    [InlineData(50)]
    public void Reserving_room_inside_foreach_visits_every_item_or_says_that_the_set_changed(int count)
    {
        var (set, visited) = (Of(Enumerable.Range(0, count).Select(Item)), new List<T>());
        Assert.SkipUnless(set is IResizableMap or HashSet<T>, "This set has a fixed capacity.");
        var error = Record.Exception(() =>
        {
            foreach (T item in set)
            {
                visited.Add(item);
                ((dynamic)set).EnsureCapacity(250);
            }
        });
        if (error is null)
            visited.ShouldBe(set, ignoreOrder: true);
        else
            ShouldSpeakOfASet(error.ShouldBeOfType<InvalidOperationException>());
    }

    [Fact]
    public void Adding_inside_foreach_says_that_the_set_changed()
    {
        Assert.SkipUnless(IsFamilys, "HashSet speaks of a collection.");
        var set = Of([Item(0), Item(1)]);
        ShouldSpeakOfASet(Should.Throw<InvalidOperationException>(() => set.All(_ => set.Add(Item(2)))));
    }

    [Fact]
    public void Impossible_capacities_are_refused()
    {
        Should.Throw<ArgumentOutOfRangeException>(() => Vocabulary.New<TSet>(-1));
        if (IsFamilys)
            Should.Throw<ArgumentOutOfRangeException>(() => Vocabulary.New<TSet>(int.MaxValue));
    }

    [Fact]
    public void Json_is_an_array()
    {
        var (set, options) = (Of([Item(1), Item(2)]), new JsonSerializerOptions { IncludeFields = true });
        string json = JsonSerializer.Serialize(set, options);
        json.ShouldBe(JsonSerializer.Serialize(set.ToList(), options));
        ShouldHold(JsonSerializer.Deserialize<TSet>(json, options), [Item(1), Item(2)]);
    }

    [Fact]
    public void Racing_writers_stay_inside_their_arrays()
    {
        Assert.SkipUnless(IsFamilys, "HashSet is not under test.");
        T[] items = [.. Enumerable.Range(0, 32).Select(Item)];
        Action<TSet, T>[] writers =
        [
            (set, item) => set.Add(item), (set, item) => set.Remove(item), (set, _) => set.Clear(), (set, _) => (set as IResizableMap)?.TrimExcess(),
            (set, item) => set.SymmetricExceptWith([item]), (set, item) => set.IntersectWith([item]),
        ];
        Races.Run(Create, writers.Length, (set, writer, key) => writers[writer](set, items[key & 31]));
        ShouldHold(Of(items), [.. items]);
    }

    [Fact]
    public void Threads_that_share_an_enumerator_see_only_the_sets_items()
    {
        Assert.SkipUnless(IsFamilys, "HashSet is not under test.");
        foreach (int count in new[] { 3, 8, 40 })
        {
            // The first is UserId's sentinel, which a race may read from an empty slot.
            T[] items = [Item(1), .. Enumerable.Range(50, count - 1).Select(Item)];
            var set = Of(items);
            Races.ShareEnumerator(set.GetEnumerator, Races.IsAmong(items));
            ShouldHold(set, [.. items]);
        }
    }

    private static T Item(int n) => Samples.Of<T>(n);

    private static bool IsDoomed(T item) => $"{item}".Sum(letter => letter) % 3 == 0;

    private static bool Done(Action<IEnumerable<T>> change, IEnumerable<T> other)
    {
        change(other);
        return true;
    }

    private static void ShouldSpeakOfASet(Exception error) => error.Message.ShouldMatch(@"\bset\b");

    private static void ShouldHold(TSet set, HashSet<T> model)
    {
        List<T> listed = [.. set];
        (((ISet<T>)set).Count, listed.Count, model.SetEquals(listed), model.All(((ISet<T>)set).Contains)).ShouldBe((model.Count, model.Count, true, true));
        if (IsFamilys)
            Vocabulary.CheckInvariants(set);
    }

    private TSet Of(IEnumerable<T> items)
    {
        var set = Create();
        set.UnionWith(items);
        return set;
    }
}
