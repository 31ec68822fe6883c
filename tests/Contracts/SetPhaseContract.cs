namespace Collections.Family.Tests;

/// <summary>The phases for a set. They use its span lookup too, where it has one.</summary>
public abstract class SetPhaseContract<TSet, T> : PhaseContract<TSet, T>
    where TSet : ISet<T>
{
    protected override Driver Drive(TSet collection) => new SetDriver(collection);

    private sealed class SetDriver(TSet set) : Driver(set)
    {
        private readonly Func<int> _capacity = typeof(TSet).GetProperty("Capacity").GetMethod.CreateDelegate<Func<int>>(set);
        private readonly Predicate<ReadOnlySpan<char>> _addSpan = Vocabulary.SpanLookup<T, Predicate<ReadOnlySpan<char>>>(set, "Add");
        private readonly Predicate<ReadOnlySpan<char>> _hasSpan = Vocabulary.SpanLookup<T, Predicate<ReadOnlySpan<char>>>(set, "Contains");
        private readonly Predicate<ReadOnlySpan<char>> _removeSpan = Vocabulary.SpanLookup<T, Predicate<ReadOnlySpan<char>>>(set, "Remove");

        public override int Count => Collection.Count;

        public override int Capacity => _capacity();

        public override IEnumerable<T> Keys => Collection;

        public override bool Add(T key, int value, int way) => way % 2 == 0 && key is string text ? _addSpan(text) : Collection.Add(key);

        public override bool Remove(T key, int way) => way % 2 == 0 && key is string text ? _removeSpan(text) : Collection.Remove(key);

        public override bool Contains(T key, int way) => way % 2 == 0 && key is string text ? _hasSpan(text) : Collection.Contains(key);

        public override bool Holds(T key, int value, int way) => Contains(key, way);

        // The nearest that a set has: adding what is there, which ends no enumeration.
        public override void Overwrite(Func<T, int> value, int way)
        {
            foreach (T item in Collection)
                Assert.False(Add(item, value(item), way), "An item was added twice.");
        }

        public override T RemoveAt(Place end)
        {
            object[] item = [null];
            Assert.True((bool)Vocabulary.Call(Collection, $"TryRemove{end}", item));
            return (T)item[0];
        }

        public override void Clear() => Collection.Clear();
    }
}
