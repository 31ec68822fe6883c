using System.Runtime.CompilerServices;
using CsCheck;

namespace Collections.Family.Tests;

public readonly record struct Age(int Id) : ITypedKey<int>;

public readonly record struct Name(int Id) : ITypedKey<string>;

public readonly record struct Marks(int Id) : ITypedKey<IList<int>>;

public readonly record struct Lives(int Id) : ITypedKey<int?>;

public record Score(int Id) : ITypedKey<int>;

public sealed record BonusScore(int Id) : Score(Id);

public readonly record struct Service(int Id) : ITypedKey<Uri, int>, ITypedKey<Version, string>, IComparable
{
    public int CompareTo(object obj) => Id.CompareTo(((Service)obj).Id);
}

public sealed class TypedMapTests
{
    [Fact]
    [Trait("Kind", "Model")]
    public void A_key_is_the_same_as_its_own_type_a_base_class_or_an_interface() => Gen.Select(Gen.Int[0, 24], Gen.Int[0, 5], Gen.Int[0, 6]).Array[1, 200].Holds(steps =>
    {
        var (map, model) = (new TypedMap(), new Dictionary<object, object>());
        foreach (var (value, (operation, form, id)) in steps.Index())
        {
            _ = form switch
            {
                0 => Step(map, model, operation, new Age(id), value),
                1 => Step(map, model, operation, (ITypedKey<int>)new Age(id), value),
                2 => Step(map, model, operation, new Name(id), $"{value}"),
                3 => Step(map, model, operation, new Score(id), value),
                4 => Step(map, model, operation, (Score)new BonusScore(id), value),
                _ => Step(map, model, operation, new BonusScore(id), value),
            };
            map = operation == 0 ? map.Clone() : map;
            map.Count.ShouldBe(model.Count);
            map.Keys.Zip(map.Values, KeyValuePair.Create).ShouldBe(model, ignoreOrder: true);
        }
    });

    [Theory]
    [InlineData("Plain.Set(new Age(1), 5); Plain.TryGetValue(new Age(1), out int a); a = Plain.Get(new Age(1)); Marked.Set(new Service(1), 5); Bound.Set(new Service(1), 5);", null)]
    [InlineData("Plain.Set(new Age(1), \"text\");", "CS0315")]
    [InlineData("Plain.TryGetValue(new Age(1), out long a);", "CS0315")]
    [InlineData("string text = Plain.Get(new Age(1));", "CS0029")]
    [InlineData("Marked.Set(new Age(1), 5);", "CS0315")]
    [InlineData("Marked.Set(new Service(1), \"text\");", "CS0315")]
    [InlineData("Marked.Get(new Service(1));", "CS0411")]
    [InlineData("new TypedMap<DefaultMarker, System.IComparable, object>().Set(new Age(1), 5);", "CS0315")]
    [InlineData("new TypedMap<DefaultMarker, object, System.IDisposable>().Set(new Age(1), 5);", "CS0315")]
    public void A_wrong_value_type_marker_or_bound_does_not_compile(string statement, string? error) =>
        Compiler.Errors($$"""
            using Collections.Family.Tests;
            class Holder { TypedMap Plain; TypedMap<System.Uri> Marked; TypedMap<System.Uri, System.IComparable, System.IFormattable> Bound; void Run() { {{statement}} } }
            """).ShouldBe(error is null ? [] : [error]);

    [Fact]
    public void Entries_are_downcast_and_changed_in_place_without_boxing()
    {
        var map = new TypedMap { { new Age(1), 10 }, { new Name(1), "a" }, { new Age(2), 20 } };
        Memory.AllocatedBy(() =>
        {
            map.Set(new Age(3), map.Get<Age, int>(new(1)));
            map.Remove(new Age(3), out int _);
            foreach (var entry in map.Entries)
            {
                if (entry.TryGetKey(out Age age) && Unsafe.IsNullRef(ref entry.GetValueRefOrNullRef<long>()))
                    entry.GetValueRefOrNullRef<int>() += age.Id;
            }
        }).ShouldBe(0);
        map.Values.ShouldBe([14, 28, "a"]);
    }

    [Fact]
    public void Retain_changes_values_in_place_without_boxing()
    {
        var map = new TypedMap { { new Age(1), 10 }, { new Name(1), "a" }, { new Age(2), 1 } };
        map.Retain(entry => entry.KeyType != typeof(Age) || --entry.GetValueRefOrNullRef<int>() > 0).ShouldBe(1);
        map.Values.ShouldBe([9, "a"]);
        map.Retain(static (entry, tail) => entry.TryGetKey(out Name _) && (entry.GetValueRefOrNullRef<string>() += tail) != "", "b")
            .ShouldBe(1);
        map.Values.ShouldBe(["ab"]);

        map.Set(new Age(1), 0);
        Memory.AllocatedBy(() => map.Retain(entry => !entry.TryGetKey(out Age _) || ++entry.GetValueRefOrNullRef<int>() > 0)).ShouldBe(0);
        map.Get(new Age(1)).ShouldBeGreaterThan(0);
    }

    [Fact]
    public void A_predicate_over_entries_may_remove_but_not_add()
    {
        var map = new TypedMap { { new Age(1), 1 }, { new Age(2), 2 }, { new Name(1), "a" } };
        Should.Throw<InvalidOperationException>(() => map.Clone() is var copy && copy.Retain(_ => copy.TryAdd(new Age(9), 9)) > 0);
        Should.Throw<ArgumentNullException>(() => map.Retain((Func<TypedMap.Entry, bool>)null));
        Should.Throw<ArgumentNullException>(() => map.Retain(null));
        Should.Throw<ArgumentNullException>(() => map.Retain(null, 0));
        map.Retain(entry => entry.TryGetKey(out Age age) && !map.Remove(age)).ShouldBe(1);
        map.ShouldBeEmpty();
    }

    [Fact]
    public void A_value_of_another_type_than_the_key_declares_is_set_with_type_arguments_or_a_cast()
    {
        var (map, list) = (new TypedMap(), new List<int> { 1 });
        map.Set<Marks, IList<int>>(new(1), list);
        map.Set(new Marks(2), (IList<int>)list);
        map.Set<Lives, int?>(new(1), 5);
        map.Set<Lives, int?>(new(2), null);
        map.Set(new Lives(3), (int?)6);
        map.Values.ShouldBe([list, list, 5, null, 6]);
        (map.Get(new Marks(1)), map.Get(new Lives(1)), map.Get(new Lives(2))).ShouldBe((list, 5, null));
    }

    [Fact]
    public void Pairs_move_between_maps_and_keep_their_types()
    {
        var (from, to) = (new TypedMap<Uri, IComparable, IFormattable> { { new Service(2), 20 }, { new Service(1), 10 } }, new TypedMap<Uri, IComparable, IFormattable>());
        to.SetRange(from);
        to.MapEquals(from).ShouldBeTrue();
        to.Clear();
        to.MapEquals(from).ShouldBeFalse();
        to.AddRange(from.Drain());
        to.Set(TypedMap<Uri, IComparable, IFormattable>.Pair.Create(new Service(1), 11), out var previous).ShouldBeTrue();
        previous.Value.ShouldBe(10);
        Should.Throw<ArgumentException>(() => to.AddRange(to.Clone()));
        (from.IsEmpty, to.Get<Service, int>(new(1)), to.Keys.Min(), to.Values.First().ToString("D3", null)).ShouldBe((true, 11, new Service(1), "020"));
        Should.Throw<ArgumentException>(() => to.Set(default));
        Should.Throw<InvalidOperationException>(() => to.Retain((_, _) => to.TryAdd(new Service(9), 9)));
    }

    [Fact]
    public void A_key_type_has_its_own_comparer_and_capacity()
    {
        var (map, byParity) = (new TypedMap(), EqualityComparer<Age>.Create((x, y) => x.Id % 2 == y.Id % 2, key => key.Id % 2));
        map.EnsureCapacity<Age, int>(50).ShouldBe(map.Capacity);
        map.SetComparer(byParity);
        var loose = map.Clone();
        map.Add(new Age(1), 1);
        loose.Add((ITypedKey<int>)new Age(1), 1);
        (map.TryGetEntry(new Age(3), out Age stored, out int _), stored, loose.ContainsKey<Age, int>(new(3))).ShouldBe((true, new Age(1), true));
        Should.Throw<InvalidOperationException>(() => map.SetComparer(byParity));
        Should.Throw<ArgumentException>(() => map.EnsureCapacity<ITypedKey<int>, int>(1));
        Should.Throw<ArgumentException>(() => map.Add(new Age(3), 1));
        Should.Throw<KeyNotFoundException>(() => map.Get(new Age(2)));
        Should.Throw<ArgumentNullException>(() => map.Set((Score)null, 1));
    }

    private static bool Step<TKey, TValue>(TypedMap map, Dictionary<object, object> model, int operation, TKey key, TValue value)
        where TKey : ITypedKey<TValue>
    {
        var expected = (model.TryGetValue(key, out object held), held is null ? default : (TValue)held);
        (map.TryGetValue(key, out TValue found), found).ShouldBe(expected);
        (map.ContainsKey(key), Unsafe.IsNullRef(ref map.GetValueRefOrNullRef<TKey, TValue>(key))).ShouldBe((expected.Item1, !expected.Item1));
        switch (operation)
        {
            case 1: map.Clear(); model.Clear(); break;
            case 2: map.TrimExcess(); map.Capacity.ShouldBe(model.Count); break;
            case 3: map.Retain((other, _) => !other.Equals(key)).ShouldBe(model.Remove(key) ? 1 : 0); break;
            case < 6: map.Remove(key).ShouldBe(model.Remove(key)); break;
            case < 9: (map.Remove(key, out found), found).ShouldBe(expected); model.Remove(key); break;
            case < 12: map.GetOrAdd(key, _ => value).ShouldBe(model[key] = held ?? value); break;
            case 12: map.AddOrUpdate(key, _ => value, (_, old) => old).ShouldBe(model[key] = held ?? value); break;
            case < 15: map.AddOrUpdate(key, value, (_, old) => old).ShouldBe(model[key] = held ?? value); break;
            case < 18: map.Set(TypedMap.Pair.Create(key, value), out _).ShouldBe(expected.Item1); model[key] = value; break;
            default: (map.Set(key, value, out found), found).ShouldBe(expected); map.Get(key).ShouldBe(model[key] = value); break;
        }

        return true;
    }
}
