namespace Collections.Family.Tests;

/// <summary>A map or a set of strings, and the members of its lookup by UTF-8 bytes. The lookups share no type, so these are delegates.</summary>
public sealed class Utf8Subject
{
    public required Func<IEnumerable<string>> Keys { get; init; }

    /// <summary>Adds a string through the map itself, unless it is present.</summary>
    public required Action<string> Store { get; init; }

    /// <summary>What <c>TryGetAlternateLookup</c> returns.</summary>
    public required Func<bool> IsSupported { get; init; }

    public required Func<ReadOnlySpan<byte>, bool> Contains { get; init; }

    public required Func<ReadOnlySpan<byte>, bool> TryAdd { get; init; }

    public required Func<ReadOnlySpan<byte>, bool> Remove { get; init; }

    /// <summary>The lookup's other members that add an absent key.</summary>
    public Action<ReadOnlySpan<byte>>[] OtherAdds { get; init; } = [];

    /// <summary>The lookup's indexer, if it throws for an absent key.</summary>
    public Func<ReadOnlySpan<byte>, int> Indexer { get; init; }

    public static Utf8Subject Of(MapBase<string, int> map, bool indexerThrows = true)
    {
        // Each value is new and not zero, as BiMap and NumMap need.
        int last = 0;
        var contains = Member<Func<ReadOnlySpan<byte>, bool>>(map, "ContainsKey");
        var remove = Member<Func<ReadOnlySpan<byte>, bool>>(map, "Remove");
        var tryAdd = Member<Func<ReadOnlySpan<byte>, int, bool>>(map, "TryAdd");
        var set = Member<Action<ReadOnlySpan<byte>, int>>(map, "set_Item");
        var getOrAdd = Member<Func<ReadOnlySpan<byte>, int, int>>(map, "GetOrAdd");
        var getOrMake = Member<Func<ReadOnlySpan<byte>, Func<string, int>, int>>(map, "GetOrAdd");
        Func<string, int> factory = _ => ++last;
        return new()
        {
            Keys = () => map.Keys,
            Store = key => map.TryAdd(key, ++last),
            IsSupported = () => Supports(map),
            Contains = key => contains.Value(key),
            TryAdd = key => tryAdd.Value(key, ++last),
            Remove = key => remove.Value(key),
            OtherAdds = [key => set.Value(key, ++last), key => getOrAdd.Value(key, ++last), key => getOrMake.Value(key, factory)],
            Indexer = indexerThrows ? key => Member<Func<ReadOnlySpan<byte>, int>>(map, "get_Item").Value(key) : null,
        };
    }

    public static Utf8Subject Of(ISet<string> set)
    {
        var contains = Member<Func<ReadOnlySpan<byte>, bool>>(set, "Contains");
        var add = Member<Func<ReadOnlySpan<byte>, bool>>(set, "Add");
        var remove = Member<Func<ReadOnlySpan<byte>, bool>>(set, "Remove");
        var getOrAdd = Member<Func<ReadOnlySpan<byte>, string>>(set, "GetOrAdd");
        return new()
        {
            Keys = () => set,
            Store = item => set.Add(item),
            IsSupported = () => Supports(set),
            Contains = item => contains.Value(item),
            TryAdd = item => add.Value(item),
            Remove = item => remove.Value(item),
            OtherAdds = [item => getOrAdd.Value(item)],
        };
    }

    private static bool Supports(object map) =>
        (bool)map.GetType().GetMethod("TryGetAlternateLookup").MakeGenericMethod(typeof(ReadOnlySpan<byte>)).Invoke(map, [null]);

    // Lazy, since a comparer may have no such lookup.
    private static Lazy<TDelegate> Member<TDelegate>(object map, string name)
        where TDelegate : Delegate => new(() => Vocabulary.LookupMember<TDelegate>(map, typeof(ReadOnlySpan<byte>), name));
}
