using System.Runtime.CompilerServices;
using CsCheck;

namespace Collections.Family.Tests;

public sealed class PolyMapTests
{
    private static readonly ITyped[] Types =
    [
        new Typed<byte>(n => (byte)n), new Typed<short>(n => (short)n), new Typed<Colour>(Samples.Of<Colour>), new Typed<int?>(n => n % 2 == 0 ? null : n),
        new Typed<Guid>(Samples.Of<Guid>), new Typed<decimal>(n => n / 7m), new Typed<(Triple, Triple, Triple)>(n => (Samples.Of<Triple>(n), default, Samples.Of<Triple>(n + 1))),
        new Typed<(string, int)>(n => (Samples.Of<string>(n), n)), new Typed<Version>(Samples.Of<Version>), new Typed<object>(_ => null),
    ];

    private interface ITyped
    {
        void Step(PolyMap<int> map, Dictionary<int, (ITyped Type, int Seed)> model, int operation, int key, int seed);

        object Value(int seed);
    }

    [Fact]
    [Trait("Kind", "Model")]
    public void Mixed_values_survive_churn_and_compacting_collections() => Gen.Select(Gen.Int[0, 39], Gen.Int[0, 25], Gen.Int[0, Types.Length - 1]).Array[1, 200].Holds(
        steps =>
        {
            var (map, model) = (new PolyMap<int>(), new Dictionary<int, (ITyped Type, int Seed)>());
            foreach (var (seed, (operation, key, type)) in steps.Index())
            {
                switch (operation)
                {
                    case 0: map = map.Clone(); break;
                    case 1: map.TrimExcess(); (map.DataCapacity, map.Capacity).ShouldBe((map.DataSize, map.Count)); break;
                    case 2: map.EnsureDataCapacity(key * 20).ShouldBeGreaterThanOrEqualTo(key * 20); break;
                    case 3: map.Retain((held, _) => held != key).ShouldBe(model.Remove(key) ? 1 : 0); break;
                    default: (seed % 2 == 0 && model.TryGetValue(key, out var held) ? held.Type : Types[type]).Step(map, model, operation % 4, key, seed); break;
                }

                GC.Collect(0, GCCollectionMode.Forced, blocking: true, compacting: true);
                map.CheckInvariants();
                map.ShouldBe(model.Select(pair => KeyValuePair.Create(pair.Key, pair.Value.Type.Value(pair.Value.Seed))), ignoreOrder: true);
            }
        },
        cases: 30);

    // Each phase sets or removes a run of keys, with one type or with all, up to a size at or beside a growth step.
    [Fact]
    [Trait("Kind", "Model")]
    public void Phases_across_each_growth_step_match_a_Dictionary()
    {
        int[] sizes = [1, 2, 3, 4, 5, 6, 7, 8, 9, 12, 13, 16, 17, 40];
        var size = Gen.Int[0, sizes.Length - 1].Select(n => sizes[n]);
        Gen.Select(Gen.Int[0, 11], size, Gen.Int[0, Types.Length - 1], Gen.Bool).Array[1, 14].Holds(phases =>
        {
            var (map, model, seed) = (new PolyMap<int>(), new Dictionary<int, (ITyped Type, int Seed)>(), 0);
            void Step(int operation, int key, ITyped type)
            {
                (model.TryGetValue(key, out var held) ? held.Type : type).Step(map, model, operation, key, seed++);
                map.CheckInvariants();
            }

            foreach (var (phase, count, type, isMixed) in phases)
            {
                var old = map;
                for (int key = 0; key < count && phase < 7; key++)
                {
                    var next = Types[(type + (isMixed ? key : 0)) % Types.Length];
                    if (phase >= 4)
                        Step(0, phase == 4 ? count - 1 - key : key, next);

                    if (phase is < 4 or 6)
                        Step(2, key, next);
                }

                switch (phase)
                {
                    case 7: map = old.Clone(); old.Clear(); break;
                    case 8: map = []; map.AddRange(old); break;
                    case 9: map.TrimExcess(); break;
                    case 10: map.Drain().Length.ShouldBe(model.Count); model.Clear(); break;
                    case 11: map.EnsureExactCapacity(count).ShouldBeGreaterThanOrEqualTo(count); break;
                }

                map.CheckInvariants();
                var expected = model.Select(pair => KeyValuePair.Create(pair.Key, pair.Value.Type.Value(pair.Value.Seed)));
                map.OrderBy(pair => pair.Key).ShouldBe(expected.OrderBy(pair => pair.Key));
            }
        });
    }

    [Fact]
    public void A_bag_of_five_takes_less_than_a_Dictionary_of_objects()
    {
        PolyMap<string> bag = null;
        long empty = Memory.AllocatedBy(() => bag = []);
        long filled = Memory.AllocatedBy(() =>
            bag = new() { { "a", 1 }, { "b", TimeSpan.Zero }, { "c", "x" }, { "d", true }, { "e", 0.5 } });
        long rival = Memory.AllocatedBy(() =>
            GC.KeepAlive(new Dictionary<string, object> { ["a"] = 1, ["b"] = TimeSpan.Zero, ["c"] = "x", ["d"] = true, ["e"] = 0.5 }));

        empty.ShouldBeLessThanOrEqualTo(112);
        filled.ShouldBeLessThanOrEqualTo(432);
        filled.ShouldBeLessThan(rival * 4 / 5);
        Memory.AllocatedBy(() => bag.Set("a", bag.Get<int>("a") + bag.Get<string>("c").Length)).ShouldBe(0);
    }

    [Fact]
    public void A_small_bag_finds_the_same_string_and_an_equal_one_until_the_key_is_removed()
    {
        var bag = new PolyMap<string> { { "first", 1 }, { "second", 2 }, { "third", 3 } };
        (bag.Get<int>("second"), bag.Get<int>(new("second".AsSpan()))).ShouldBe((2, 2));
        bag.Remove("second");
        (bag.TryGetValue("second", out int _), bag.Get<int>("first"), bag.Get<int>("third")).ShouldBe((false, 1, 3));
        Should.Throw<ArgumentNullException>(() => bag.Get<int>(null));
        bag.Clear();
        bag.TryGetValue("first", out int _).ShouldBeFalse();
    }

    [Fact]
    public void A_stale_reference_cannot_reach_a_value_of_another_type()
    {
        var map = new PolyMap<int> { { 1, "text" } };
        ref string stale = ref map.GetValueRefOrNullRef<string>(1);
        map.Remove(1);
        map.Set(1, new Version(1, 2));
        stale = "late";
        map.Get<Version>(1).ShouldBe(new Version(1, 2));
    }

    [Fact]
    public void Room_for_entries_is_reserved_and_trimmed()
    {
        var map = new PolyMap<string>(10, StringComparer.OrdinalIgnoreCase);
        map.Set("a", 1);
        map.Set("b", "two");
        (new PolyMap<int>(7).Capacity, map.Capacity, map.EnsureCapacity(11), map.TryEnsureCapacity(50), map.TryEnsureCapacity(int.MaxValue)).ShouldBe((7, 10, 20, true, false));
        map.TrimExcess(3);
        (map.Capacity, map.Keys.Count, map.Keys.Contains("B"), map.Get<int>("A"), Views.Untyped(map).Count).ShouldBe((3, 2, true, 1, 2));
        Views.ShouldEnumerate(map.Keys, ["a", "b"]);
    }

    [Fact]
    public void The_buffer_stays_bounded_under_churn_and_nothing_is_allocated()
    {
        var (map, next) = (new PolyMap<int>(), 0);
        Memory.AllocatedBy(() =>
        {
            for (int n = 0; n < 100_000; n++, next++)
            {
                map.Remove(next - 50);
                _ = (next % 4) switch { 0 => map.TryAdd(next, (byte)1), 1 => map.TryAdd(next, Guid.Empty), 2 => map.TryAdd(next, ("text", 1)), _ => map.TryAdd(next, 1L) };
            }
        }).ShouldBe(0);
        map.DataCapacity.ShouldBeLessThanOrEqualTo(4 * map.DataSize);
    }

    [Fact]
    public void Space_freed_by_one_size_serves_another()
    {
        var map = new PolyMap<int>(0, 1600);
        for (int key = 0; key < 100; key++)
            map.Add(key, Guid.Empty);

        map.Retain((key, _) => key == 99);
        for (int key = 0; key < 99; key++)
            map.Add(key, 1L);

        (map.DataSize, map.DataCapacity).ShouldBe((808, 1600));
    }

    [Fact]
    public void Errors_name_the_key_and_both_types()
    {
        var map = new PolyMap<string> { { "size", 1 } };
        Should.Throw<InvalidCastException>(() => map.Get<long>("size")).Message.ShouldBe("The value of 'size' is a System.Int32, not a System.Int64.");
        Should.Throw<KeyNotFoundException>(() => map.Get<int>("other")).Message.ShouldContain("other");
        Should.Throw<ArgumentException>(() => map.Add("size", "text"));
        Should.Throw<ArgumentNullException>(() => map.Set(null, 1));
        Should.Throw<ArgumentOutOfRangeException>(() => map.EnsureDataCapacity(int.MaxValue));
        Should.Throw<InvalidOperationException>(() => map.Keys.All(key => map.TryAdd(key + key, 1)));
        (map.TryGetValueType("size", out Type type), type, map.EnsureExactCapacity(9), map.EnsureExactDataCapacity(99), map.Get<int>("size")).ShouldBe((true, typeof(int), 9, 99, 1));
        map.Clear();
        (map.ContainsKey("size"), map.DataSize, map.IsEmpty).ShouldBe((false, 0, true));
    }

    [Fact]
    public void Removed_and_cleared_objects_are_collected()
    {
        var map = new PolyMap<int>();
        WeakReference Hold(int key) => Memory.Track(() => new object(), item => _ = map.TryAdd(key, item) && map.TryAdd(-key, (item, 0)));
        var (removed, cleared) = (Hold(1), Hold(2));
        map.Retain((key, _) => key % 2 == 0);
        (Memory.IsCollected(removed), Memory.IsCollected(cleared)).ShouldBe((true, false));
        map.Clear();
        (Memory.IsCollected(cleared), map.Count).ShouldBe((true, 0));
    }

    [Fact]
    public void Spans_and_factories_add_and_count()
    {
        var map = new PolyMap<string>(StringComparer.OrdinalIgnoreCase);
        (map.TryGetAlternateLookup<int>(out _), map.TryGetAlternateLookup<ReadOnlySpan<char>>(out var lookup)).ShouldBe((false, true));
        lookup.Set("hits", map.GetOrAdd("other", _ => map.GetOrAdd("OTHER", _ => 1) + 1));
        Memory.AllocatedBy(() => map.GetAlternateLookup<ReadOnlySpan<char>>().GetValueRefOrAddDefault<int>("HITS", out _)++).ShouldBe(0);
        (lookup.TryGetValue("Hits", out int hits), hits, lookup.Remove("hits"), lookup.ContainsKey("hits"), map.Count).ShouldBe((true, 6, true, false, 1));
    }

    [Theory]
    [InlineData(0)]
    [InlineData(20)]
    public void Spans_test_types_and_reach_and_remove_typed_values(int others)
    {
        var map = new PolyMap<string> { { "size", 1 }, { "name", "a" } };
        map.AddRange(Enumerable.Range(0, others).Select(n => KeyValuePair.Create($"{n}", "other")));
        var lookup = map.GetAlternateLookup<ReadOnlySpan<char>>();
        (lookup.ContainsKeyOf<int>("size"), lookup.ContainsKeyOf<string>("name")).ShouldBe((true, true));
        (lookup.ContainsKeyOf<long>("size"), lookup.ContainsKeyOf<object>("name"), lookup.ContainsKeyOf<int>("none")).ShouldBe(default);

        Memory.AllocatedBy(() => lookup.GetValueRefOrNullRef<int>("size") = 7).ShouldBe(0);
        Unsafe.IsNullRef(ref lookup.GetValueRefOrNullRef<int>("none")).ShouldBeTrue();
        Should.Throw<InvalidCastException>(() => lookup.GetValueRefOrNullRef<long>("size")).Message.ShouldContain("'size'");
        Should.Throw<InvalidCastException>(() => lookup.Remove<long>("size"));
        Should.Throw<InvalidCastException>(() => lookup.Remove("name", out object _));

        (lookup.Remove("size", out int size), size).ShouldBe((true, 7));
        (lookup.Remove<string>("name"), lookup.Remove<int>("size")).ShouldBe((true, false));
        (map.Count, map.DataSize).ShouldBe((others, 0));
    }

    [Fact]
    public void Threads_that_share_an_enumerator_see_only_the_maps_keys()
    {
        var map = new PolyMap<string>();
        map.AddRange(Enumerable.Range(0, 7).Select(n => KeyValuePair.Create($"{n}", n)));
        var shared = Enumerable.Range(0, 20_000).Select(_ => ((IEnumerable<string>)map.Keys).GetEnumerator()).ToArray();
        Threads.Run(2, _ =>
        {
            foreach (var keys in shared)
            {
                while (keys.MoveNext())
                    map.ContainsKey(keys.Current).ShouldBeTrue();
            }
        });
    }

    [Fact]
    public void Racing_writers_neither_hang_nor_crash()
    {
        var map = new PolyMap<int>();
        Threads.Run(2, thread =>
        {
            var random = new Random(thread);
            for (int step = 0; step < 20_000; step++)
                Record.Exception(() => random.Next(3) == 0 ? map.Remove(random.Next(50)) : thread == 0 ? map.TryAdd(random.Next(50), "text") : map.TryAdd(random.Next(50), 1m));
        });
        GC.Collect();
        new PolyMap<int> { { 1, 1m } }.Get<decimal>(1).ShouldBe(1m);
    }

    private sealed class Typed<T>(Func<int, T> make) : ITyped
    {
        public object Value(int seed) => make(seed);

        public void Step(PolyMap<int> map, Dictionary<int, (ITyped Type, int Seed)> model, int operation, int key, int seed)
        {
            bool present = model.TryGetValue(key, out var held);
            (map.ContainsKey(key), map.ContainsKeyOf<T>(key)).ShouldBe((present, held.Type == this));
            if (present && held.Type != this)
            {
                Should.Throw<InvalidCastException>(() => _ = operation switch { 0 => map.Remove<T>(key), 1 => map.TryGetValue(key, out T _), _ => map.Set(key, make(seed), out _) });
                return;
            }

            var expected = (present, present ? make(held.Seed) : default);
            (map.TryGetValue(key, out T value), value).ShouldBe(expected);
            Unsafe.IsNullRef(ref map.GetValueRefOrNullRef<T>(key)).ShouldBe(!present);
            (operation == 0 ? map.Remove(key, out value) : map.Set(key, make(seed), out value), value).ShouldBe(expected);
            if (operation == 0)
                model.Remove(key);
            else
                model[key] = (this, seed);
        }
    }
}
