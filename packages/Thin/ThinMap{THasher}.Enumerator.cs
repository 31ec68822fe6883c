using System.Collections;

namespace Collections.Family;

public partial class ThinMap<TKey, TValue, THasher>
{
    /// <inheritdoc cref="MapBase{TKey, TValue}.GetEnumerator"/>
    [MethodImpl(Jit.OptimizedInline)]
    public new Enumerator GetEnumerator() => new(this);

    /// <inheritdoc/>
    [CLSCompliant(false)]
    [MethodImpl(Jit.OptimizedInline)]
    protected sealed override MapStep<TKey, TValue> TakeStep(long position, ulong state, int version)
    {
        Throw.IfChanged(version, _table.Version);
        return _table.StepFrom(position, state);
    }

    /// <inheritdoc/>
    protected sealed override long Next(long position) => _table.Next(position);

    /// <inheritdoc/>
    protected sealed override TKey KeyAt(long position) => _table.KeyAt(position);

    /// <inheritdoc/>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    protected sealed override ref TValue ValueAt(long position) => ref _table.ValueAt(position);

    /// <inheritdoc cref="MapBase{TKey, TValue}.Enumerator"/>
    public new struct Enumerator : IEnumerator<KeyValuePair<TKey, TValue>>
    {
        private readonly ThinMap<TKey, TValue, THasher> _map;
        private readonly int _version;
        private MapStep<TKey, TValue> _step;

        internal Enumerator(ThinMap<TKey, TValue, THasher> map) => (_map, _version) = (map, map._table.Version);

        /// <inheritdoc/>
        public readonly KeyValuePair<TKey, TValue> Current => new(_step.Key, _step.Value);

        readonly object IEnumerator.Current => _step.Position > 0 ? Current : throw Throw.NoCurrent();

        /// <inheritdoc cref="MapBase{TKey, TValue}.Enumerator.MoveNext"/>
        [MethodImpl(Jit.OptimizedInline)]
        public bool MoveNext()
        {
            Throw.IfChanged(_version, _map._table.Version);
            _step = _map._table.StepFrom(_step.Position, _step.State);
            return _step.Position > 0;
        }

        /// <summary>Does nothing.</summary>
        public readonly void Dispose()
        {
        }

        void IEnumerator.Reset()
        {
            Throw.IfChanged(_version, _map._table.Version);
            _step = default;
        }
    }
}
