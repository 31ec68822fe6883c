namespace Collections.Family;

// Objects by a type's number. The numbers belong to the whole process, so a table pays only for the pages that it uses.
//
//   root  | the items of numbers 0 to 7 | 32 pages, up to number 1,023 | an array of further pages |      a page has 32 items
//
// A type's number is a constant in optimised code, so a read keeps one of the three paths, and the first two need no bounds check: see
// the benchmark row "TypeStore: get, 1 and 2 threads".
//
// One thread at a time may write while any number read: an item, a page and a root are each complete before a release store
// publishes them, and each load takes its address from the one before.
internal struct TypeTable()
{
    private const int Direct = 8, Width = 32;

    // Shared by all tables, and never written.
    private static readonly Page NoPage = new();
    private static readonly Root NoRoot = new();

    private volatile Root _root = NoRoot;

    /// <summary>The item, or null. A negative number has none.</summary>
    public readonly object? this[int id]
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get
        {
            var root = _root;
            if ((uint)id < Direct)
                return root.First[id];

            int page = (int)((uint)id / Width), place = (int)((uint)id % Width);
            if (page < Width)
                return root.Near[page].Items[place];

            var far = root.Far;
            return (uint)(page - Width) < (uint)far.Length ? far[page - Width].Items[place] : null;
        }
    }

    /// <summary>Where the number's item is kept. This may allocate, but changes no item.</summary>
    public ref object? Place(int id)
    {
        var root = _root == NoRoot ? _root = new() : _root;
        if (id < Direct)
            return ref root.First[id];

        int index = id / Width;
        if (index - Width >= root.Far.Length)
            Volatile.Write(ref root.Far, [.. root.Far, .. Enumerable.Repeat(NoPage, index - Width + 1 - root.Far.Length)]);

        ref var page = ref index < Width ? ref root.Near[index] : ref root.Far[index - Width];
        if (page == NoPage)
            Volatile.Write(ref page, new());

        return ref page.Items[id % Width];
    }

    public void Clear() => _root = NoRoot;

    /// <summary>The items, in the order of their numbers.</summary>
    public readonly List<T> Items<T>()
    {
        var (root, items) = (_root, new List<T>());
        void Add(ReadOnlySpan<object?> some)
        {
            foreach (object? item in some)
            {
                if (item is not null)
                    items.Add((T)item);
            }
        }

        Add(root.First);
        foreach (var page in (Page[])[.. root.Near, .. root.Far])
            Add(page == NoPage ? [] : page.Items);

        return items;
    }

    [InlineArray(Width)]
    private struct Row<T>
    {
        private T _element;
    }

    private sealed class Page
    {
        public Row<object?> Items;
    }

    private sealed class Root
    {
        public InlineArray8<object?> First;
        public Row<Page> Near;
        public Page[] Far = [];

        public Root() => ((Span<Page>)Near).Fill(NoPage);
    }
}
