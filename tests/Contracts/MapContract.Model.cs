using System.Runtime.CompilerServices;
using CsCheck;

namespace Collections.Family.Tests;

public abstract partial class MapContract<TMap, TKey, TValue>
{
    /// <summary>Does one thing to the map and to the model, and compares the results. The value is fresh.</summary>
    protected delegate void Operation(TMap map, Dictionary<TKey, TValue> model, TKey key, TValue value);

    [Fact]
    [Trait("Kind", "Model")]
    public void Random_operations_agree_with_Dictionary()
    {
        Operation[] common = [.. Operations()], rare = [.. RareOperations()];
        Gen.Select(Gen.Int[1, Limit], Gen.Select(Gen.UInt.Uniform, Gen.UInt.Uniform).Array[1, 400]).Holds(
            run =>
            {
                var (map, model) = Filled(run.Item2.Length % 2 == 0 ? 0 : run.Item1);
                foreach (var (choice, key) in run.Item2)
                {
                    var operations = choice % 32 == 0 ? rare : common;
                    operations[choice / 32 % operations.Length](map, model, Key((int)(key % run.Item1)), FreshValue());
                    ShouldHold(map, model);
                    Vocabulary.CheckInvariants(map);
                }
            },
            cases: 30);
    }

    protected virtual IEnumerable<Operation> Operations()
    {
        yield return (map, model, key, value) => map[key] = model[key] = value;
        yield return (map, model, key, value) => map.TryAdd(key, value).ShouldBe(model.TryAdd(key, value));
        yield return (map, model, key, value) =>
        {
            (map.Set(key, value, out TValue previous), previous).ShouldBe((model.TryGetValue(key, out TValue old), old));
            model[key] = value;
        };
        yield return (map, model, key, _) => map.Remove(key).ShouldBe(model.Remove(key));
        yield return (map, model, key, _) => (map.Remove(key, out TValue value), value).ShouldBe((model.Remove(key, out TValue old), old));
        yield return (map, model, key, _) =>
            (map.Remove(key, out TKey stored, out TValue value), stored, value).ShouldBe(model.Remove(key, out TValue old) ? (true, key, old) : default);
        yield return (map, model, key, _) =>
            (map.TryGetEntry(key, out TKey stored, out TValue value), stored, value).ShouldBe(model.TryGetValue(key, out TValue old) ? (true, key, old) : default);
        yield return (map, model, key, _) => (map.ContainsKey(key), map.IsEmpty).ShouldBe((model.ContainsKey(key), model.Count == 0));
        yield return (map, model, key, value) => map.GetOrAdd(key, value).ShouldBe(model[key] = model.GetValueOrDefault(key, value));
        yield return (map, model, key, value) => map.GetOrAdd(key, static (_, v) => v, value).ShouldBe(model[key] = model.GetValueOrDefault(key, value));

        if (typeof(TMap).IsAssignableTo(typeof(RefMapBase<TKey, TValue>)))
        {
            yield return (map, model, key, value) =>
            {
                ref TValue slot = ref Refs(map).GetValueRefOrNullRef(key);
                Unsafe.IsNullRef(ref slot).ShouldBe(!model.ContainsKey(key));
                if (model.ContainsKey(key))
                    slot = model[key] = value;
            };
            yield return (map, model, key, value) =>
            {
                if (value is INiche && !model.ContainsKey(key))
                    return;

                ref TValue slot = ref Refs(map).GetValueRefOrAddDefault(key, out bool exists);
                (exists, slot).ShouldBe((model.TryGetValue(key, out TValue old), old));
                slot = model[key] = value;
            };
        }
    }

    // These touch many entries, and would keep the map nearly empty if they ran as often as the others.
    protected virtual IEnumerable<Operation> RareOperations()
    {
        yield return (map, model, _, _) =>
        {
            map.Clear();
            model.Clear();
        };
        yield return (map, model, _, _) =>
        {
            map.Drain().ShouldBe(model, ignoreOrder: true);
            model.Clear();
        };
        yield return (map, model, _, _) => map.Retain((key, _) => !Doomed(key)).ShouldBe(model.Keys.Where(Doomed).Count(model.Remove));
        yield return (map, model, _, _) =>
            map.ExtractIf((key, _) => Doomed(key)).ToList().ShouldBe(model.Where(pair => Doomed(pair.Key) && model.Remove(pair.Key)).ToList(), ignoreOrder: true);
        yield return (map, model, key, value) => map.SetRange([new(key, FreshValue()), new(key, model[key] = value)]);
        yield return (map, model, key, value) =>
        {
            TValue updated = FreshValue(), old = model.GetValueOrDefault(key);
            TValue Update(TKey _, TValue seen) => Equals(seen, old) ? updated : throw new InvalidOperationException("Not the old value.");
            TValue stored = (model.Count % 3) switch
            {
                0 => map.AddOrUpdate(key, value, Update),
                1 => map.AddOrUpdate(key, _ => value, Update),
                _ => map.AddOrUpdate(key, (_, first) => first, (k, seen, _) => Update(k, seen), value),
            };
            stored.ShouldBe(model[key] = model.ContainsKey(key) ? updated : value);
        };

        if (typeof(TMap).IsAssignableTo(typeof(IResizableMap)))
        {
            yield return (map, _, _, _) => ((IResizableMap)map).TrimExcess();
            yield return (map, _, _, _) => ((IResizableMap)map).TrimExcess(map.Count + 7);
            yield return (map, _, _, _) => ((IResizableMap)map).EnsureCapacity(map.Count + 20).ShouldBeGreaterThanOrEqualTo(map.Count + 20);
        }

        if (typeof(TMap).IsAssignableTo(typeof(RefMapBase<TKey, TValue>)))
        {
            yield return (map, model, _, _) =>
            {
                foreach (var entry in Refs(map).Entries)
                {
                    entry.Value.ShouldBe(model[entry.Key]);
                    entry.Value = model[entry.Key] = FreshValue();
                }
            };
        }
    }

    private static RefMapBase<TKey, TValue> Refs(MapBase<TKey, TValue> map) => (RefMapBase<TKey, TValue>)map;

    private static bool Doomed(TKey key) => key.ToString().Sum(letter => letter) % 3 == 0;
}
