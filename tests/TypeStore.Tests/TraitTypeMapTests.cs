namespace Collections.Family.Tests;

public interface ITally
{
    long Total { get; }

    void Bump();
}

public record struct Tally(long Total) : ITally
{
    public void Bump() => Total++;
}

public sealed class TraitTypeMapTests
{
    private readonly TraitTypeMap<string> _map = new(StringComparer.OrdinalIgnoreCase);

    public TraitTypeMapTests() => _map.Set<ITally, Tally>("key", new(1));

    [Fact]
    public void Utf8_finds_the_stored_key()
    {
        _map.Set<ITally, Tally>("été", new(1));
        _map.Set<ITally, Tally>("\uFFFD", new(1));
        _map.TryGetAlternateLookup<ReadOnlySpan<byte>>(out var lookup).ShouldBeTrue();
        (lookup.TryGetKey("ÉTÉ"u8, out string key), key, lookup.ContainsKey("KEY"u8), lookup.ContainsKey([0xFF])).ShouldBe((true, "été", true, false));
    }

    [Fact]
    public void A_struct_is_one_copy_by_either_type()
    {
        _map.Update("key", (ref Tally tally) => tally.Bump());
        _map.WithTrait("KEY", (ITally tally) => tally.Total).ShouldBe(2);
        _map.WithTrait("key", (ITally tally) => tally.Bump());
        GC.Collect();
        (_map.With("key", (Tally tally) => tally.Total), _map.Update("key", (ref Tally tally) => ++tally.Total)).ShouldBe((3, 4));
    }

    [Fact]
    public void A_class_can_be_replaced_by_reference_and_by_another_type()
    {
        _map.Set<IComparable, string>("key", "old");
        _map.Update("key", (ref string text) => { text = "new"; });
        _map.WithTrait("key", (IComparable text) => text.CompareTo("new")).ShouldBe(0);
        _map.Keys.ShouldBe(["key"]);
        (_map.TryGetAlternateLookup<int>(out _), _map.TryGetAlternateLookup<ReadOnlySpan<char>>(out var lookup), lookup.ContainsKey("KEY")).ShouldBe((false, true, true));
        (_map.Count, _map.Remove("key"), _map.Remove("key"), _map.ContainsKey("key"), _map.IsEmpty).ShouldBe((1, true, false, false, true));
    }

    [Fact]
    public void A_missing_key_and_a_wrong_type_differ()
    {
        Action<string>[] calls =
        [
            key => _map.With(key, (int _) => { }), key => _map.With(key, (ITally _) => 0), key => _map.Update(key, (ref int _) => { }),
            key => _map.Update(key, (ref int _) => 0), key => _map.WithTrait(key, (IComparable _) => { }), key => _map.WithTrait(key, (object _) => 0),
            key => _map.Get<int>(key),
        ];
        foreach (var call in calls)
        {
            Should.Throw<KeyNotFoundException>(() => call("other")).Message.ShouldContain("other");
            Should.Throw<InvalidCastException>(() => call("key")).Message.ShouldContain(nameof(Tally));
        }

        foreach (string key in new[] { "other", "key" })
        {
            (_map.TryWith(key, (int _) => { }), _map.TryUpdate(key, (ref int _) => { }), _map.TryWithTrait(key, (IComparable _) => 0, out _)).ShouldBe((false, false, false));
            (_map.TryGet(key, out int _), _map.TryUpdate(key, (ref int _) => 0, out _)).ShouldBe((false, false));
        }

        Should.Throw<ArgumentException>(() => _map.Set<object, int?>("key", 1));
    }

    [Fact]
    public void A_callback_may_throw_or_use_the_map()
    {
        Should.Throw<RiggedException>(() => _map.Update("key", (ref Tally tally) => _ = tally.Total++ == 1 ? throw new RiggedException() : 0));
        _map.Update("key", (ref Tally tally) =>
        {
            for (int n = 0; n < 100; n++)
                _map.Set<object, int>($"{n}", n);

            tally.Bump();
        });
        Threads.Run(1, _ => _map.With("key", (Tally tally) => tally.Total).ShouldBe(2));
        _map.Clear();
        _map.Keys.ShouldBeEmpty();
    }

    [Fact]
    public void Callbacks_by_either_type_nest()
    {
        _map.Update("key", (ref Tally outer) =>
        {
            outer.Total = 10;
            _map.WithTrait("key", (ITally trait) =>
            {
                _map.WithTrait("key", (ITally inner) => inner.Bump());
                trait.Bump();
            });
            outer.Total *= 2;
        });
        _map.WithTrait("key", (ITally trait) =>
        {
            trait.Bump();
            _map.Update("key", (ref Tally inner) => inner.Bump());
        });
        (_map.Get<Tally>("key").Total, _map.WithTrait("key", (ITally trait) => trait.Total)).ShouldBe((26, 26));
    }

    [Fact]
    public void Setting_the_same_type_with_another_interface_changes_the_interface()
    {
        _map.Set<IEquatable<Tally>, Tally>("key", new(2));
        (_map.TryWithTrait("key", (ITally _) => { }), _map.WithTrait("key", (IEquatable<Tally> tally) => tally.Equals(new(2)))).ShouldBe((false, true));
    }

    [Fact]
    public void Values_are_read_and_added_without_a_callback()
    {
        (_map.Get<Tally>("KEY").Total, _map.TryGet("key", out Tally tally), tally.Total).ShouldBe((1, true, 1));
        _map.GetOrAdd<ITally, Tally>("key", _ => throw new RiggedException()).Total.ShouldBe(1);
        _map.GetOrAdd<ITally, Tally, int>("new", static (key, more) => new(key.Length + more), 4).Total.ShouldBe(7);
        (_map.TryUpdate("new", (ref Tally added) => ++added.Total, out long total), total, _map.WithTrait("new", (ITally added) => added.Total)).ShouldBe((true, 8, 8));
        Should.Throw<InvalidCastException>(() => _map.GetOrAdd<object, int>("key", _ => throw new RiggedException()));
        Should.Throw<ArgumentException>(() => _map.GetOrAdd<object, int?>("other", _ => throw new RiggedException()));
    }

    [Fact]
    public void A_factory_that_adds_its_own_key_makes_one_entry()
    {
        _map.GetOrAdd<object, int>("new", key => _map.GetOrAdd<object, int>(key, _ => 1) + 1).ShouldBe(2);
        (_map.Get<int>("new"), _map.Count).ShouldBe((2, 2));
    }

    [Fact]
    public void A_clone_and_an_enumeration_keep_the_values_of_their_moment()
    {
        _map.WithTrait("key", (ITally tally) => tally.Bump());
        var (clone, pairs) = (_map.Clone(), _map.ToList());
        foreach (var (key, _) in _map)
        {
            _map.WithTrait(key, (ITally tally) => tally.Bump());
            _map.Set<object, string>(key + "2", "text");
        }

        pairs.ShouldBe([new("key", new Tally(2))]);
        clone.ShouldBe(pairs);
        clone.WithTrait("KEY", (ITally tally) => tally.Total).ShouldBe(2);
        new TraitTypeMapDebugView<string>(_map).Items.ShouldBe([new("key", new Tally(3)), new("key2", "text")]);
    }

    [Fact]
    public void Only_the_first_use_of_a_structs_interface_after_a_write_boxes_it()
    {
        Memory.AllocatedBy(() =>
        {
            _map.Set<ITally, Tally>("key", new(_map.Get<Tally>("key").Total + _map.With("key", static (Tally tally) => tally.Total)));
            _map.Update("key", static (ref Tally tally) => tally.Bump());
        }).ShouldBe(0);
        Memory.AllocatedBy(() =>
        {
            _map.WithTrait("key", static (ITally tally) => tally.Bump());
            _map.Get<Tally>("key");
        }).ShouldBe(0);
    }
}
