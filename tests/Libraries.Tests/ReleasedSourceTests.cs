namespace Collections.Family.Tests;

/// <summary>
/// Names the released enumerator and view types as a user's source may. A map that hid an inherited member behind one of another
/// type would pass the API comparison, and stop this file from compiling.
/// </summary>
public sealed class ReleasedSourceTests
{
    private readonly ThinMap<int, int> _thin = new() { [1] = 10 };
    private readonly MuleMap<int, int> _mule = new() { [2] = 20 };
    private readonly NumMap<int, int> _num = new() { [3] = 30 };
    private readonly AliveMap<int, int> _alive = new() { [4] = 40 };
    private readonly LinearMap<int, int> _linear = new() { [5] = 50 };
    private readonly BiMap<int, int> _bi = new() { [6] = 60 };
    private readonly MediumSizeHashTable<int, int> _medium = new(4) { [7] = 70 };

    [Fact]
    public void Type_arguments_are_inferred_from_a_view()
    {
        int[] keys = [Key(_thin.Keys), Key(_mule.Keys), Key(_num.Keys), Key(_alive.Keys), Key(_linear.Keys), Key(_bi.Keys), Key(_medium.Keys)];
        int[] values =
        [
            Value(_thin.Values), Value(_mule.Values), Value(_num.Values), Value(_alive.Values), Value(_linear.Values), Value(_bi.Values),
            Value(_medium.Values),
        ];

        keys.ShouldBe([1, 2, 3, 4, 5, 6, 7]);
        values.ShouldBe([10, 20, 30, 40, 50, 60, 70]);
    }

    [Fact]
    public void One_maps_view_is_assigned_over_anothers()
    {
        var keys = _thin.Keys;
        var values = _alive.Values;
        keys.Zip(values).ShouldBe([(1, 40)]);

        keys = _alive.Keys;
        values = _thin.Values;
        keys.Zip(values).ShouldBe([(4, 10)]);
    }

    [Fact]
    public void An_enumerator_is_passed_by_reference()
    {
        var mule = _mule.GetEnumerator();
        var num = _num.GetEnumerator();
        var alive = _alive.GetEnumerator();
        var linear = _linear.GetEnumerator();
        var bi = _bi.GetEnumerator();
        var medium = _medium.GetEnumerator();

        int[] keys = [NextKey(ref mule), NextKey(ref num), NextKey(ref alive), NextKey(ref linear), NextKey(ref bi), NextKey(ref medium)];

        keys.ShouldBe([2, 3, 4, 5, 6, 7]);
        alive.MoveNext().ShouldBeFalse();
    }

    [Fact]
    public void Entries_have_one_type_in_every_map_that_has_them()
    {
        int[] keys = [Key(_thin.Entries), Key(_mule.Entries), Key(_alive.Entries), Key(_linear.Entries), Key(_medium.Entries)];

        keys.ShouldBe([1, 2, 4, 5, 7]);
    }

    [Fact]
    public void ThinMap_and_the_sets_have_enumerators_of_their_own()
    {
        Next<ThinMap<int, int>.Enumerator, KeyValuePair<int, int>>(_thin.GetEnumerator()).Key.ShouldBe(1);
        Next<ThinSet<int>.Enumerator, int>(new ThinSet<int> { 2 }.GetEnumerator()).ShouldBe(2);
        Next<AliveSet<int>.Enumerator, int>(new AliveSet<int> { 3 }.GetEnumerator()).ShouldBe(3);
        Next<LinearSet<int>.Enumerator, int>(new LinearSet<int> { 4 }.GetEnumerator()).ShouldBe(4);
        Next<MediumSizeHashSet<int>.Enumerator, int>(new MediumSizeHashSet<int>(4) { 5 }.GetEnumerator()).ShouldBe(5);
    }

    private static TKey Key<TKey, TValue>(MapBase<TKey, TValue>.KeyCollection keys) =>
        Next<MapBase<TKey, TValue>.KeyCollection.Enumerator, TKey>(keys.GetEnumerator());

    private static TValue Value<TKey, TValue>(MapBase<TKey, TValue>.ValueCollection values) =>
        Next<MapBase<TKey, TValue>.ValueCollection.Enumerator, TValue>(values.GetEnumerator());

    private static TKey Key<TKey, TValue>(RefMapBase<TKey, TValue>.EntryEnumerator entries)
    {
        entries.MoveNext().ShouldBeTrue();
        return entries.Current.Key;
    }

    private static TKey NextKey<TKey, TValue>(ref MapBase<TKey, TValue>.Enumerator pairs)
    {
        pairs.MoveNext().ShouldBeTrue();
        return pairs.Current.Key;
    }

    private static T Next<TEnumerator, T>(TEnumerator enumerator)
        where TEnumerator : struct, IEnumerator<T>
    {
        enumerator.MoveNext().ShouldBeTrue();
        return enumerator.Current;
    }
}
