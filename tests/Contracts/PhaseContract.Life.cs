namespace Collections.Family.Tests;

public abstract partial class PhaseContract<TCollection, TKey>
{
    /// <summary>One collection beside its model. Each phase ends with a full check, and a failure lists the phases so far.</summary>
    private sealed class Life(PhaseContract<TCollection, TKey> contract, int capacity, int seed)
    {
        // A prime, so that every stride reaches every key.
        private const int KeyCount = 60_013;
        private static readonly int[] Strides = [1, 2, 7919];

        private readonly Random _random = new(seed);
        private readonly int _stride = Strides[seed % Strides.Length];
        private readonly List<string> _history = [$"capacity {capacity}, seed {seed}"];
        private readonly List<TKey> _order = [], _removed = [];
        private readonly Dictionary<TKey, int> _values = [];
        private Driver _driver = contract.Drive(contract.Create(capacity));
        private int _nextKey, _lastValue;

        public int Count => _order.Count;

        public int Capacity => _driver.Capacity;

        private int Way => _random.Next();

        public void FillTo(int count) => Phase($"fill to {count}", () =>
        {
            while (Count < (IsResizable ? count : Math.Min(count, Capacity)))
                Add();
        });

        public void DrainTo(int count, Place place) => Phase($"drain to {count} from {place}", () =>
        {
            while (Count > count)
                Remove(place);
        });

        public void Serve(Service service, int turns) => Phase($"{turns} turns as a {service}", () =>
        {
            for (int turn = 0; turn < turns && Count > 0; turn++)
            {
                if (service == Service.Cache)
                    Touch(_random.Next(Count));

                Remove(service switch { Service.Stack => Place.Last, Service.Pool => Place.Anywhere, _ => Place.First });
                Add();
            }
        });

        public void Trim(int spare) => Phase($"trim with {spare} to spare", () =>
        {
            int before = Capacity;
            if (spare == 0)
                (_driver.Collection as IResizableMap)?.TrimExcess();
            else
                (_driver.Collection as IResizableMap)?.TrimExcess(Count + spare);

            Capacity.ShouldBeInRange(Math.Min(before, Count + spare), before);
        });

        public void Reserve(int room) =>
            Phase($"reserve {room}", () => (_driver.Collection as IResizableMap)?.EnsureCapacity(room).ShouldBeGreaterThanOrEqualTo(room));

        public void Clear() => Phase("clear", () =>
        {
            _driver.Clear();
            _removed.AddRange(_order);
            _order.Clear();
            _values.Clear();

            // The old keys come back, which shows whatever is left of them.
            _nextKey = 0;
        });

        public void Clone() => Phase("clone", () =>
        {
            var original = _driver;
            _driver = contract.Drive(Vocabulary.Clone(original.Collection));
            original.Clear();
        });

        public void Overwrite() => Phase("overwrite", () =>
        {
            int before = _lastValue;
            _driver.Overwrite(key => _values[key] = ++_lastValue, Way);
            (_lastValue - before).ShouldBe(Count);
        });

        public void RemoveWhileEnumerating() => Phase("remove while enumerating", () =>
        {
            HashSet<TKey> visited = [];
            foreach (TKey key in _driver.Keys)
            {
                Assert.True(_values.ContainsKey(key) && visited.Add(key), "A removed or repeated key was enumerated.");
                if (_random.Next(2) == 0)
                    RemoveKeyAt(_random.Next(2) == 0 ? _order.IndexOf(key) : _random.Next(Count));
            }

            visited.IsSupersetOf(_order).ShouldBeTrue();
        });

        private void Add()
        {
            TKey key;
            do
            {
                key = Samples.Of<TKey>(_nextKey);
                _nextKey = (_nextKey + _stride) % KeyCount;
            }
            while (_values.ContainsKey(key));

            _order.Add(key);
            _values[key] = ++_lastValue;
            Assert.True(_driver.Add(key, _lastValue, Way), "A new key was taken for an old one.");
            Assert.True(_driver.Count <= Capacity, "The count exceeds the capacity.");
        }

        private void Remove(Place place)
        {
            int index = place switch { Place.First => 0, Place.Last => Count - 1, _ => _random.Next(Count) };
            if (IsOrdered && place != Place.Anywhere && _random.Next(2) == 0)
                Assert.Equal(Forget(index), _driver.RemoveAt(place));
            else
                RemoveKeyAt(index);
        }

        private void RemoveKeyAt(int index) => Assert.True(_driver.Remove(Respell(Forget(index)), Way), "A key could not be removed.");

        private TKey Forget(int index)
        {
            TKey key = _order[index];
            _order.RemoveAt(index);
            _values.Remove(key);
            _removed.Add(key);
            return key;
        }

        // A cache's hit. One in eight goes to the front instead, to be evicted next.
        private void Touch(int index)
        {
            var (key, toEnd) = (_order[index], _random.Next(8) != 0);
            _order.RemoveAt(index);
            _order.Insert(toEnd ? Count : 0, key);
            if (IsOrdered)
                Assert.True((bool)Vocabulary.Call(_driver.Collection, toEnd ? "MoveToEnd" : "MoveToFront", Respell(key)));
            else
                Assert.True(_driver.Contains(Respell(key), Way));
        }

        // An equal key that is not the stored object.
        private TKey Respell(TKey key) => key switch
        {
            string text when contract.Comparer == (object)StringComparer.OrdinalIgnoreCase => (TKey)(object)text.ToUpperInvariant(),
            string text => (TKey)(object)new string(text),
            _ => key,
        };

        private void Phase(string name, Action phase)
        {
            _history.Add(name);
            try
            {
                phase();
                Check();
            }
            catch (Exception error)
            {
                throw new InvalidOperationException($"Failed after: {string.Join("; ", _history)}.", error);
            }
        }

        private void Check()
        {
            Assert.Equal(Count, _driver.Count);
            Assert.True(Count <= Capacity, "The count exceeds the capacity.");
            List<TKey> listed = [.. _driver.Keys];
            Assert.Equal(Count, listed.Count);
            Assert.True(IsOrdered ? listed.SequenceEqual(_order) : listed.ToHashSet().SetEquals(_order), "The wrong keys were enumerated.");
            Assert.True(_order.All(key => _driver.Holds(Respell(key), _values[key], Way)), "A key is lost, or has the wrong value.");
            Assert.True(_removed.All(key => _values.ContainsKey(key) || !_driver.Contains(key, Way)), "A removed key is found.");
            _removed.Clear();
            Vocabulary.CheckInvariants(_driver.Collection);
        }
    }
}
