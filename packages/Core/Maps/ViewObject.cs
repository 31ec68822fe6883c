using System.Collections;

namespace Collections.Family;

/// <summary>
/// A view of keys or values, as the dictionary interfaces return it. The boxed struct would do, but that the expressions which
/// <c>AsQueryable</c> builds refuse one.
/// </summary>
[DebuggerDisplay("Count = {Count}")]
internal sealed class ViewObject<T, TView>(TView view) : ICollection<T>, IReadOnlyCollection<T>, ICollection
    where TView : struct, ICollection<T>, ICollection
{
    public int Count => CountOf(view);

    public bool IsReadOnly => true;

    public bool IsSynchronized => false;

    public object SyncRoot => view.SyncRoot;

    public bool Contains(T item) => view.Contains(item);

    public void CopyTo(T[] array, int arrayIndex) => view.CopyTo(array, arrayIndex);

    public void CopyTo(Array array, int index) => view.CopyTo(array, index);

    public IEnumerator<T> GetEnumerator() => view.GetEnumerator();

    IEnumerator IEnumerable.GetEnumerator() => GetEnumerator();

    public void Add(T item) => throw Throw.ReadOnlyView();

    public bool Remove(T item) => throw Throw.ReadOnlyView();

    public void Clear() => throw Throw.ReadOnlyView();

    // Both of the view's interfaces have a Count, and a cast to one would box it.
    private static int CountOf<TItems>(TItems items)
        where TItems : ICollection<T> => items.Count;
}
