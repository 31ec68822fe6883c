namespace Collections.Family;

public partial class AliveSet<T>
{
    /// <summary>The first item. O(1).</summary>
    /// <exception cref="InvalidOperationException">The set is empty.</exception>
    public T First => TryGetFirst(out T? item) ? item : throw Empty();

    /// <summary>The last item. O(1).</summary>
    /// <exception cref="InvalidOperationException">The set is empty.</exception>
    public T Last => TryGetLast(out T? item) ? item : throw Empty();

    /// <summary>Gets the first item, or returns false if the set is empty. O(1).</summary>
    public bool TryGetFirst([MaybeNullWhen(false)] out T item) => _table.Read(_table.First, out item, out _);

    /// <summary>Gets the last item, or returns false if the set is empty. O(1).</summary>
    public bool TryGetLast([MaybeNullWhen(false)] out T item) => _table.Read(_table.Last, out item, out _);

    /// <summary>Removes and returns the first item, or returns false if the set is empty. O(1), amortised.</summary>
    public bool TryRemoveFirst([MaybeNullWhen(false)] out T item) => _table.RemoveAt(_table.First, out item, out _);

    /// <summary>Removes and returns the last item, or returns false if the set is empty. O(1), amortised.</summary>
    public bool TryRemoveLast([MaybeNullWhen(false)] out T item) => _table.RemoveAt(_table.Last, out item, out _);

    /// <summary>Makes an item the last, or returns false if it is absent. A move invalidates enumerators. One lookup, amortised.</summary>
    public bool MoveToEnd(T item) => _table.Move(_table.Chained.IndexOf(item), toEnd: true);

    /// <summary>Makes an item the first, or returns false if it is absent. A move invalidates enumerators. One lookup, amortised.</summary>
    public bool MoveToFront(T item) => _table.Move(_table.Chained.IndexOf(item), toEnd: false);

    /// <summary>
    /// The items from last to first, read as the result is enumerated. Removing is legal meanwhile. O(1) an item, amortised.
    /// </summary>
    /// <exception cref="InvalidOperationException">The set was added to, reordered or resized meanwhile.</exception>
    public IEnumerable<T> Reverse()
    {
        int version = _table.Version;
        for (var step = _table.StepBackFrom(0); step.Position > 0; step = _table.StepBackFrom(step.Position))
        {
            yield return step.Key;
            CheckVersion(version);
        }
    }

    /// <summary>Whether the sequence is this set's items in this set's order, by <see cref="Comparer"/>. O(Count).</summary>
    public bool OrderedEquals(IEnumerable<T> other)
    {
        ArgumentNullException.ThrowIfNull(other);
        return this.SequenceEqual(other, Comparer);
    }

    private static InvalidOperationException Empty() => new("The set is empty.");
}
