using System.Runtime.CompilerServices;
using CsCheck;

namespace Collections.Family.Tests;

/// <summary>Covers the steps from one key of a type to many, and from a few key types to an index of them.</summary>
public sealed class SmallMapTests
{
    private static readonly IForm[] Forms =
    [
        new Form<Age, int>(id => new(id), n => n),
        new Form<ITypedKey<int>, int>(id => new Age(id), n => n),
        new Form<Name, string>(id => new(id), n => $"{n}"),
        new Form<Score, int>(id => new(id), n => n),
        new Form<Score, int>(id => new BonusScore(id), n => n),
        new Form<BonusScore, int>(id => new(id), n => n),
        new Form<Both, int>(id => new(id), n => n),
        new Form<Both, string>(id => new(id), n => $"{n}"),
        .. ManyTypes.Make(8).Select(type => (IForm)Activator.CreateInstance(typeof(NumberedForm<>).MakeGenericType(type))),
    ];

    private enum Phase
    {
        Fill,
        Churn,
        Drain,
        Reserve,
        Trim,
        Clear,
        Clone,
        Copy,
    }

    private interface IForm
    {
        void Step(TypedMap map, Dictionary<(object Key, Type), object> model, Phase phase, int id, Random random);
    }

    [Fact]
    [Trait("Kind", "Model")]
    public void Phases_across_each_step_match_a_Dictionary()
    {
        int[] sizes = [1, 1, 2, 4, 9, 66];
        var phase = Gen.Frequency((1, Gen.Const(Phase.Fill)), (2, Gen.Enum<Phase>()));
        var phases = Gen.Select(phase, Gen.Int[1, Forms.Length], Gen.Int[0, sizes.Length - 1].Select(n => sizes[n])).Array[1, 12];
        phases.Select(Gen.Int).Holds(run => RunPhases(run.Item1, new Random(run.Item2)), cases: 60);
    }

    [Fact]
    public void A_context_takes_48_bytes_and_as_many_for_each_key_type()
    {
        TypedMap map = null;
        long empty = Memory.AllocatedBy(() => map = []);
        long filled = Memory.AllocatedBy(() => map = new() { { new Age(1), 2 }, { new Name(1), "a" }, { new Numbered<Uri>(1), 3 } });
        long rival = Memory.AllocatedBy(() =>
            GC.KeepAlive(new Dictionary<object, object> { [new Age(1)] = 2, [new Name(1)] = "a", [new Numbered<Uri>(1)] = 3 }));

        empty.ShouldBeLessThanOrEqualTo(48);
        filled.ShouldBeLessThanOrEqualTo(4 * 48);
        filled.ShouldBeLessThan(rival * 7 / 10);
        Memory.AllocatedBy(() => map.Set(new Age(1), map.Get<Age, int>(new(1)) + map.Get<Name, string>(new(1)).Length)).ShouldBe(0);
    }

    [Fact]
    public void A_cleared_context_is_refilled_without_allocating()
    {
        var (map, id) = (new TypedMap(), 0);
        Memory.AllocatedBy(() =>
        {
            map.Clear();
            map.Set(new Age(++id), 1);
            map.Set(new Name(id), "a");
        }).ShouldBe(0);
        map.Keys.ShouldBe([new Age(id), new Name(id)]);
    }

    [Fact]
    public void The_only_entry_of_a_type_is_collected_once_it_is_removed()
    {
        var map = new TypedMap();
        var key = Memory.Track(() => new Score(1), score => map.Set(score, 1));
        var value = Memory.Track(() => new string('a', 3), text => map.Set(new Name(1), text));
        (Memory.IsCollected(key), Memory.IsCollected(value)).ShouldBe((false, false));
        (map.Remove(new Score(1)), map.Remove(new Name(1))).ShouldBe((true, true));
        (Memory.IsCollected(key), Memory.IsCollected(value), map.Count).ShouldBe((true, true, 0));
    }

    [Fact]
    public void A_comparer_replaces_the_default_equality_of_an_emptied_type()
    {
        var map = new TypedMap { { new Age(1), 1 } };
        map.Clear();
        map.SetComparer(EqualityComparer<Age>.Create((x, y) => x.Id % 2 == y.Id % 2, key => key.Id % 2));
        map.Set(new Age(1), 2);
        map.Get(new Age(3)).ShouldBe(2);
    }

    [Theory]
    [InlineData(0, 0)]
    [InlineData(0, 1)]
    [InlineData(7, 1)]
    [InlineData(8, 0)]
    [InlineData(0, 8)]
    [InlineData(0, 64)]
    public void A_write_that_fails_at_a_step_changes_nothing(int otherTypes, int count)
    {
        Action<TypedMap>[] writers =
        [
            map => map.Set(new Touchy(100), 1),
            map => map.Set((ITypedKey<int>)new Touchy(100), 1),
            map => map.Set(TypedMap.Pair.Create(new Touchy(100), 1)),
            map => map.GetOrAdd(new Touchy(100), _ => Rigged.Tick(1)),
            map => map.Set(new Touchy(0), 1),
            map => map.EnsureCapacity<Touchy, int>(5),
        ];

        int thrown = 0;
        foreach (var write in writers)
        {
            for (int call = 1; ; call++, thrown++)
            {
                var map = new TypedMap { { new Age(1), 1 } };
                foreach (var form in Forms[^otherTypes..])
                    form.Step(map, [], Phase.Fill, 0, new Random(1));

                for (int id = 0; id < count; id++)
                    map.Add(new Touchy(id), -1);

                var (before, running) = (map.Clone(), map.Entries);
                if (!Rigged.ThrowsOnCall(call, () => write(map)))
                    break;

                (map.MapEquals(before), map.Capacity, running.MoveNext()).ShouldBe((true, before.Capacity, true));
            }
        }

        thrown.ShouldBeGreaterThanOrEqualTo(5);
    }

    [Fact]
    public void Threads_that_share_an_enumerator_see_only_the_maps_entries()
    {
        var map = new TypedMap();
        foreach (var (index, form) in Forms.Index())
        {
            for (int id = 0; id < (index % 2 == 0 ? 1 : 20); id++)
                form.Step(map, [], Phase.Fill, id + (100 * index), new Random(id));
        }

        var held = map.Select(pair => (pair.Key, pair.Value)).ToHashSet();
        var shared = Enumerable.Range(0, 2000).Select(_ => map.GetEnumerator()).ToArray();
        int seen = 0, foreign = 0;
        Threads.Run(2, _ =>
        {
            foreach (var pairs in shared)
            {
                // Current may be torn between two pairs, so each half is judged alone.
                Record.Exception(() =>
                {
                    while (pairs.MoveNext())
                    {
                        object key = pairs.Current.Key;
                        Interlocked.Increment(ref key is null || held.Any(entry => entry.Key.Equals(key)) ? ref seen : ref foreign);
                    }
                });
            }
        });
        (seen > 0, foreign).ShouldBe((true, 0));
    }

    private static void RunPhases((Phase Phase, int Forms, int Keys)[] phases, Random random)
    {
        var (map, model) = (new TypedMap(), new Dictionary<(object Key, Type), object>());
        IForm[] forms = [.. Forms];
        random.Shuffle(forms);
        foreach (var (phase, formCount, keys) in phases)
        {
            var old = map;
            switch (phase)
            {
                case Phase.Trim: map.TrimExcess(); map.Capacity.ShouldBe(model.Count); break;
                case Phase.Clear: map.Clear(); model.Clear(); break;
                case Phase.Clone: map = old.Clone(); old.Clear(); break;
                case Phase.Copy: map = new(old.Drain()); break;
                default:
                    for (int id = 0; id < keys; id++)
                        Array.ForEach(forms[..formCount], form => form.Step(map, model, phase, id, random));

                    break;
            }

            var pairs = map.ToDictionary(pair => (pair.Key, pair.ValueType), pair => pair.Value);
            (map.Count, pairs.Count, pairs.Except(model).Count()).ShouldBe((model.Count, model.Count, 0));
            map.Count.ShouldBeLessThanOrEqualTo(map.Capacity);
        }
    }

    private readonly record struct Both(int Id) : ITypedKey<int>, ITypedKey<string>;

    private readonly record struct Numbered<T>(int Id) : ITypedKey<int>;

    private readonly record struct Touchy(int Id) : ITypedKey<int>
    {
        public bool Equals(Touchy other) => Rigged.Tick(Id == other.Id);

        public override int GetHashCode() => Rigged.Tick(Id % 50);
    }

    private sealed class NumberedForm<T>() : Form<Numbered<T>, int>(id => new(id), n => n);

    private class Form<TKey, TValue>(Func<int, TKey> makeKey, Func<int, TValue> makeValue) : IForm
        where TKey : ITypedKey<TValue>
    {
        public void Step(TypedMap map, Dictionary<(object Key, Type), object> model, Phase phase, int id, Random random)
        {
            var (key, value) = (makeKey(id), makeValue(random.Next()));
            (object, Type) name = (key, typeof(TValue));
            bool present = model.TryGetValue(name, out object held);
            var expected = (present, present ? (TValue)held : default);
            (map.TryGetValue(key, out TValue found), found).ShouldBe(expected);
            (map.TryGetEntry(key, out _, out found), found).ShouldBe(expected);
            (map.ContainsKey<TValue>(key), Unsafe.IsNullRef(ref map.GetValueRefOrNullRef<TKey, TValue>(key))).ShouldBe((present, !present));

            if (phase == Phase.Reserve)
            {
                if (!typeof(TKey).IsAbstract)
                    map.EnsureCapacity<TKey, TValue>(id).ShouldBeGreaterThanOrEqualTo(id);
            }
            else if (phase == Phase.Drain || (phase == Phase.Churn && random.Next(2) == 0))
            {
                Remove(map, key, random.Next(5)).ShouldBe(model.Remove(name));
            }
            else
            {
                Write(map, key, value, random.Next(6), expected);
                model[name] = value;
            }
        }

        private static bool Remove(TypedMap map, TKey key, int way) => way switch
        {
            0 => map.Remove<TValue>(key),
            1 => map.Remove(key, out TValue _),
            2 => map.Retain((other, value) => !(other.Equals(key) && value is TValue)) == 1,
            3 => map.Retain(entry => !(entry.ValueType == typeof(TValue) && entry.TryGetKey(out TKey other) && other.Equals(key))) == 1,
            _ => map.ExtractIf((other, value) => other.Equals(key) && value is TValue).Any(),
        };

        private static void Write(TypedMap map, TKey key, TValue value, int way, (bool Present, TValue Value) expected)
        {
            switch (way)
            {
                case 0: map.Set(TypedMap.Pair.Create(key, value), out _).ShouldBe(expected.Present); break;
                case 1: map.AddOrUpdate(key, value, (_, _) => value).ShouldBe(value); break;
                case 2 when !expected.Present: map.GetOrAdd(key, _ => value).ShouldBe(value); break;
                case 3 when !expected.Present: map.Add(key, value); break;
                default: (map.Set(key, value, out TValue previous), previous).ShouldBe(expected); break;
            }
        }
    }
}
