using System.Collections;

namespace Collections.Family;

// The shared enumerator under a name of Thin's own, which compiled programs refer to.
public partial class ThinMap<TKey, TValue, THasher>
{
    /// <inheritdoc cref="MapBase{TKey, TValue}.GetEnumerator"/>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public new Enumerator GetEnumerator() => new() { Shared = base.GetEnumerator() };

    /// <inheritdoc cref="MapBase{TKey, TValue}.Enumerator"/>
    public new struct Enumerator : IEnumerator<KeyValuePair<TKey, TValue>>
    {
        internal MapBase<TKey, TValue>.Enumerator Shared;

        /// <inheritdoc/>
        public readonly KeyValuePair<TKey, TValue> Current => Shared.Current;

        readonly object IEnumerator.Current => ((IEnumerator)Shared).Current;

        /// <inheritdoc cref="MapBase{TKey, TValue}.Enumerator.MoveNext"/>
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public bool MoveNext() => Shared.MoveNext();

        /// <summary>Does nothing.</summary>
        public readonly void Dispose()
        {
        }

        void IEnumerator.Reset() => Reset(ref Shared);

        private static void Reset<T>(ref T enumerator)
            where T : IEnumerator => enumerator.Reset();
    }
}
