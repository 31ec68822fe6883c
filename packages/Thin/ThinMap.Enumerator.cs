using System.Collections;

namespace Collections.Family;

public partial class ThinMap<TKey, TValue, THasher>
{
    /// <inheritdoc cref="MapBase{TKey, TValue}.GetEnumerator"/>
    public new Enumerator GetEnumerator() => new(this);

    /// <summary>Enumerates the entries straight from the buckets, in the same order as the keys and the values.</summary>
    public new struct Enumerator : IEnumerator<KeyValuePair<TKey, TValue>>
    {
        private readonly ThinMap<TKey, TValue, THasher> _map;
        private KeyBuckets<TKey, TValue, THasher>.Walk _walk;
        private KeyValuePair<TKey, TValue> _current;

        internal Enumerator(ThinMap<TKey, TValue, THasher> map) => (_map, _walk) = (map, new(in map._table));

        /// <inheritdoc/>
        public readonly KeyValuePair<TKey, TValue> Current => _current;

        readonly object IEnumerator.Current => _walk.IsOnEntry ? _current : throw Throw.NoCurrent();

        /// <inheritdoc cref="MapBase{TKey, TValue}.Enumerator.MoveNext"/>
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public bool MoveNext()
        {
            if (_walk.IsBehind(in _map._table))
                _walk.CatchUp(in _map._table);

            return _walk.MoveNext(ref _current) || _walk.TakeSide(in _map._table, out _current);
        }

        /// <summary>Does nothing.</summary>
        public readonly void Dispose()
        {
        }

        void IEnumerator.Reset()
        {
            _walk.CatchUp(in _map._table);
            this = new(_map);
        }
    }
}
