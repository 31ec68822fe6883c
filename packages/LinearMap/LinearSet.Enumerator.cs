using System.Collections;

namespace Collections.Family;

public sealed partial class LinearSet<T>
{
    /// <summary>Enumerates the items without allocating. Removing is legal meanwhile. A whole pass is at most O(Capacity).</summary>
    public Enumerator GetEnumerator() => new(this);

    IEnumerator<T> IEnumerable<T>.GetEnumerator() => GetEnumerator();

    IEnumerator IEnumerable.GetEnumerator() => GetEnumerator();

    /// <summary>Enumerates a set's items.</summary>
    public struct Enumerator : IEnumerator<T>
    {
        private readonly LinearSet<T> _set;
        private SetWalk<T> _walk;

        internal Enumerator(LinearSet<T> set) => (_set, _walk) = (set, new(set._table.Tally.Version));

        /// <inheritdoc/>
        public readonly T Current => _walk.Current;

        readonly object? IEnumerator.Current => _walk.Boxed;

        /// <summary>Moves to the next item, or gives false.</summary>
        /// <exception cref="InvalidOperationException">The set was added to or resized.</exception>
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public bool MoveNext() => _set._table.Next(_walk.From(_set._table.Tally.Version)) is > 0 and long next ? _walk.MoveTo(next, _set._table.KeyAt(next)) : _walk.End();

        /// <summary>Does nothing.</summary>
        public readonly void Dispose()
        {
        }

        void IEnumerator.Reset() => _walk.Reset(_set._table.Tally.Version);
    }
}
