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
        ];
        foreach (var call in calls)
        {
            Should.Throw<KeyNotFoundException>(() => call("other")).Message.ShouldContain("other");
            Should.Throw<InvalidCastException>(() => call("key")).Message.ShouldContain(nameof(Tally));
        }

        foreach (string key in new[] { "other", "key" })
            (_map.TryWith(key, (int _) => { }), _map.TryUpdate(key, (ref int _) => { }), _map.TryWithTrait(key, (IComparable _) => 0, out _)).ShouldBe((false, false, false));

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
    public void Typed_reads_and_writes_box_nothing() => Memory.AllocatedBy(() =>
    {
        _map.Set<ITally, Tally>("key", new(_map.WithTrait("key", static (ITally tally) => tally.Total)));
        _map.Update("key", static (ref Tally tally) => tally.Bump());
    }).ShouldBe(0);
}
