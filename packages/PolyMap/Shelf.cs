namespace Collections.Family;

/// <summary>
/// A map's values of one type that is or holds references. They are stored as that type, so the collector sees them and a stale
/// reference cannot reach a value of another type. A map's shelves form a list.
/// </summary>
internal abstract class Shelf(Shelf? next) : Kind
{
    public readonly Shelf? Next = next;

    public abstract void Release(int place);

    public abstract void Clear();

    /// <summary>Puts a copy of a value on the shelf of its type among <paramref name="shelves"/>, and returns where it is.</summary>
    public abstract Field CopyTo(ref Shelf? shelves, int place);
}

// Most types in a property bag have one value, so the first is in the shelf itself, and only the others need an array.
internal sealed class Shelf<T>(Shelf? next) : Shelf(next)
{
    // The place of the first value, which also ends the chain of free places in the array.
    private const int First = -1;

    private T _first = default!;
    private bool _isFirstTaken;
    private (T Value, int NextFree)[]? _others;
    private int _free = First;

    public override Type Type => typeof(T);

    public ref T this[int place] => ref place == First ? ref _first : ref _others![place].Value;

    /// <summary>Returns the shelf of this type in a map's list, which gains one if it has none.</summary>
    public static Shelf<T> Among(ref Shelf? shelves)
    {
        for (var other = shelves; other is not null; other = other.Next)
        {
            if (other is Shelf<T> known)
                return known;
        }

        var shelf = new Shelf<T>(shelves);
        shelves = shelf;
        return shelf;
    }

    /// <summary>Returns the place of a new, default value.</summary>
    public int Take()
    {
        if (!_isFirstTaken)
        {
            _isFirstTaken = true;
            return First;
        }

        if (_free == First)
        {
            int length = _others?.Length ?? 0;
            Array.Resize(ref _others, Math.Max(2, 2 * length));
            ReleaseFrom(length);
        }

        int place = _free;
        _free = _others![place].NextFree;
        return place;
    }

    public override object? Box(int place, in PackedData data) => this[place];

    public override void CopyTo<TKey>(int place, in PackedData data, PolyMap<TKey> map, TKey key, bool overwrites) =>
        map.Store(key, this[place], overwrites);

    public override Field CopyTo(ref Shelf? shelves, int place)
    {
        var shelf = Among(ref shelves);
        int copy = shelf.Take();
        shelf[copy] = this[place];
        return new(shelf, copy, 0);
    }

    public override void Release(int place)
    {
        if (place == First)
            (_first, _isFirstTaken) = (default!, false);
        else
            (_others![place], _free) = ((default!, _free), place);
    }

    public override void Clear()
    {
        Release(First);
        ReleaseFrom(0);
    }

    // Makes the array's places from this one on, in order, the only free ones.
    private void ReleaseFrom(int start)
    {
        _free = First;
        for (int place = (_others?.Length ?? 0) - 1; place >= start; place--)
            Release(place);
    }
}
