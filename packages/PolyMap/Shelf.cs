namespace Collections.Family;

/// <summary>The values of one type that is or holds references, in a typed array: the collector sees them, and a stale reference cannot reach another type.</summary>
internal abstract class Shelf
{
    public abstract void Release(int place);

    public abstract void Clear();

    /// <summary>Puts a copy of a value on the shelf of its type among <paramref name="shelves"/>, and gives where it is.</summary>
    public abstract Field CopyTo(ref List<Shelf>? shelves, in Field field);
}

internal sealed class Shelf<T> : Shelf
{
    private (T Value, int NextFree)[] _items = [];
    private int _used, _free = -1;

    public ref T this[int place] => ref _items[place].Value;

    /// <summary>A field for a new, default value.</summary>
    public static Field Take(ref List<Shelf>? shelves)
    {
        int number = Among(shelves ??= []);
        var shelf = (Shelf<T>)shelves[number];
        if (shelf._free < 0 && shelf._used == shelf._items.Length)
            Array.Resize(ref shelf._items, Math.Max(4, 2 * shelf._used));

        int place = shelf._free < 0 ? shelf._used++ : shelf._free;
        if (shelf._free >= 0)
            shelf._free = shelf._items[place].NextFree;

        return new() { Kind = Kind<T>.Instance, Shelf = number + 1, Place = place };
    }

    public override void Release(int place) => (_items[place], _free) = ((default!, _free), place);

    public override void Clear()
    {
        _items.AsSpan(0, _used).Clear();
        (_used, _free) = (0, -1);
    }

    public override Field CopyTo(ref List<Shelf>? shelves, in Field field)
    {
        var copy = Take(ref shelves);
        ((Shelf<T>)shelves![copy.Shelf - 1])[copy.Place] = this[field.Place];
        return copy;
    }

    private static int Among(List<Shelf> shelves)
    {
        int number = shelves.FindIndex(static shelf => shelf is Shelf<T>);
        if (number < 0)
            shelves.Add(new Shelf<T>());

        return number < 0 ? shelves.Count - 1 : number;
    }
}
