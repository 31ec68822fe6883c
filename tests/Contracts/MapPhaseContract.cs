using System.Runtime.CompilerServices;
using Chars = System.ReadOnlySpan<char>;

namespace Collections.Family.Tests;

/// <summary>The phases for a class map. They use its value references and its span lookup too, where it has them.</summary>
public abstract class MapPhaseContract<TMap, TKey, TValue> : PhaseContract<TMap, TKey>
    where TMap : MapBase<TKey, TValue>
{
    protected override Driver Drive(TMap collection) => new MapDriver(collection);

    private sealed class MapDriver(TMap map) : Driver(map)
    {
        private readonly RefMapBase<TKey, TValue> _refs = map as RefMapBase<TKey, TValue>;
        private readonly Func<Chars, TValue, bool> _addSpan = Vocabulary.SpanLookup<TKey, Func<Chars, TValue, bool>>(map, "TryAdd");
        private readonly Func<Chars, TValue> _getSpan = Vocabulary.SpanLookup<TKey, Func<Chars, TValue>>(map, "get_Item");
        private readonly Predicate<Chars> _hasSpan = Vocabulary.SpanLookup<TKey, Predicate<Chars>>(map, "ContainsKey");
        private readonly Predicate<Chars> _removeSpan = Vocabulary.SpanLookup<TKey, Predicate<Chars>>(map, "Remove");

        public override int Count => Collection.Count;

        public override int Capacity => Collection.Capacity;

        public override IEnumerable<TKey> Keys => Collection.Keys;

        public override bool Add(TKey key, int value, int way)
        {
            switch (way % 4)
            {
                case 0 when key is string text:
                    return _addSpan(text, Value(value));
                case 1 when _refs is not null:
                    ref TValue slot = ref _refs.GetValueRefOrAddDefault(key, out bool exists);
                    Assert.True(Equals(slot, default(TValue)), "A new entry has an old value.");
                    slot = Value(value);
                    return !exists;
                case 2:
                    return !Collection.Set(key, Value(value), out _);
                default:
                    return Collection.TryAdd(key, Value(value));
            }
        }

        public override bool Remove(TKey key, int way) => (way % 3) switch
        {
            0 when key is string text => _removeSpan(text),
            1 => Collection.Remove(key, out _, out _),
            _ => Collection.Remove(key),
        };

        public override bool Contains(TKey key, int way) => (way % 3) switch
        {
            0 when key is string text => _hasSpan(text),
            1 when _refs is not null => !Unsafe.IsNullRef(ref _refs.GetValueRefOrNullRef(key)),
            _ => Collection.ContainsKey(key),
        };

        public override bool Holds(TKey key, int value, int way) => Equals(Value(value), (way % 4) switch
        {
            0 when key is string text => _getSpan(text),
            1 when _refs is not null => _refs.GetValueRefOrNullRef(key),
            2 => Collection.TryGetEntry(key, out _, out TValue found) ? found : default,
            _ => Collection[key],
        });

        public override void Overwrite(Func<TKey, int> value, int way)
        {
            if (_refs is not null && way % 3 != 0)
            {
                foreach (var entry in _refs.Entries)
                {
                    Assert.True(Equals(entry.Value, Collection[entry.Key]), "An entry has another's value.");
                    entry.Value = Value(value(entry.Key));
                }

                return;
            }

            foreach (var (key, old) in Collection)
            {
                Assert.True(Equals(old, Collection[key]), "An entry has another's value.");
                Collection[key] = Value(value(key));
            }
        }

        public override TKey RemoveAt(Place end)
        {
            object[] entry = [null, null];
            Assert.True((bool)Vocabulary.Call(Collection, $"TryRemove{end}", entry));
            return (TKey)entry[0];
        }

        public override void Clear() => Collection.Clear();

        private static TValue Value(int n) => Samples.Of<TValue>(n);
    }
}
