using System.Collections;

namespace Collections.Family;

public partial class ThinSet<T, THasher>
{
    /// <summary>Enumerates the items without allocating. Removing is legal meanwhile. A whole pass is at most O(Capacity).</summary>
    public Enumerator GetEnumerator() => new(this);

    IEnumerator<T> IEnumerable<T>.GetEnumerator() => GetEnumerator();

    IEnumerator IEnumerable.GetEnumerator() => GetEnumerator();

    /// <summary>Enumerates a set's items.</summary>
    public struct Enumerator : IEnumerator<T>
    {
        private readonly ThinSet<T, THasher> _set;
        private SetWalk<T> _walk;

        // In key buckets: the items ahead that were there while the count was _count, as bits from the position _before on.
        private ulong _live;
        private long _before;
        private int _count;

        internal Enumerator(ThinSet<T, THasher> set) => (_set, _walk) = (set, new(set._table.Version));

        /// <inheritdoc/>
        public readonly T Current => _walk.Current;

        readonly object? IEnumerator.Current => _walk.Boxed;

        /// <summary>Moves to the next item, or gives false.</summary>
        /// <exception cref="InvalidOperationException">The set was added to or resized.</exception>
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public bool MoveNext()
        {
            ref var table = ref _set._table;
            long next = _walk.From(table.Version);
            if (table.UsesBuckets && (_live == 0 || _count != table.Count))
                (_live, _before, _count) = (table.Buckets.LiveAfter(next, out long before), before, table.Count);

            next = _live != 0 ? _before + BitOperations.TrailingZeroCount(_live) + 1 : table.Next(next);
            _live &= _live - 1;
            return next > 0 ? _walk.MoveTo(next, table.KeyAt(next)) : _walk.End();
        }

        /// <summary>Does nothing.</summary>
        public readonly void Dispose()
        {
        }

        void IEnumerator.Reset()
        {
            _walk.Reset(_set._table.Version);
            _live = 0;
        }
    }
}
