using System.ComponentModel;

namespace Collections.Family;

// What a map supplies to be enumerated. Core knows no map's layout: its enumerators only call TakeStep.
public abstract partial class MapBase<TKey, TValue>
{
    /// <summary>Gets a number that changes whenever enumerators must become invalid. O(1).</summary>
    protected abstract int Version { get; }

    /// <summary>
    /// Returns the position of the next entry. Positions are positive and the map's own; 0 stands before the first, and a negative
    /// result ends the enumeration. Any entry, the one at <paramref name="position"/> included, may have been removed since the last call.
    /// </summary>
    protected abstract long Next(long position);

    /// <summary>Returns the key at a position that <see cref="Next"/> has just returned. O(1).</summary>
    protected abstract TKey KeyAt(long position);

    /// <summary>Returns the value at a position that <see cref="Next"/> has just returned. O(1).</summary>
    protected abstract ref TValue ValueAt(long position);

    /// <summary>Advances an enumeration to the next entry, by default through <see cref="Advance"/>. O(1), amortised.</summary>
    /// <param name="position">The position of the last step: 0 before the first entry, and negative after the last.</param>
    /// <param name="state">
    /// The state of the last step, and 0 at first. An enumerator that threads share may pair it with another position.
    /// </param>
    /// <param name="version">The <see cref="Version"/> at which the enumeration began.</param>
    /// <exception cref="InvalidOperationException">The map's version is not <paramref name="version"/>.</exception>
    [CLSCompliant(false)]
    protected virtual MapStep<TKey, TValue> TakeStep(long position, ulong state, int version) =>
        new(Advance(position, version, out var entry), 0, entry.Key, entry.Value);

    /// <summary>Checks the version, calls <see cref="Next"/> and reads the entry there. O(1), amortised.</summary>
    /// <exception cref="InvalidOperationException">The map's version is not <paramref name="version"/>.</exception>
    protected virtual long Advance(long position, int version, out KeyValuePair<TKey, TValue> entry)
    {
        Throw.IfChanged(version, Version);
        if (position >= 0)
            position = Next(position);

        entry = position >= 0 ? new(KeyAt(position), ValueAt(position)) : default;
        return position;
    }

    /// <summary>Is never called. It remains for the maps that override it; override <see cref="TakeStep"/> instead. O(1).</summary>
    [EditorBrowsable(EditorBrowsableState.Never)]
    protected virtual EntryRun<TKey, TValue> RunAfter(long position) => default;

    /// <summary>The state of each of Core's enumerators.</summary>
    internal struct Cursor(MapBase<TKey, TValue> map)
    {
        public MapStep<TKey, TValue> Step;

        private readonly int _version = map.Version;

        public readonly ref TValue ValueInPlace => ref map.ValueAt(Step.Position);

        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public bool MoveNext()
        {
            Step = map.TakeStep(Step.Position, Step.State, _version);
            return Step.Position > 0;
        }

        public void Reset()
        {
            Throw.IfChanged(_version, map.Version);
            Step = default;
        }

        public readonly object? Box(object? current) => Step.Position > 0 ? current : throw Throw.NoCurrent();
    }
}
