namespace Collections.Family.Generator;

/// <summary>One public struct map type, and what each placeholder of a template stands for in it.</summary>
internal sealed class Form(string name, string engine, string comparer, string? fixedStorage = null)
{
    public static readonly Form[] All =
    [
        new("TinyMap", "SortedEntries", "IComparer"),
        new("CompactMap", "SpillingEntries", "IEqualityComparer"),
        new("CompactMap", "SpillingEntries", "IEqualityComparer", fixedStorage: "Inline16"),
    ];

    public string Name => name;

    public string Title => name + fixedStorage;

    public string Fill(string template) => template
        .Replace("$Map$", "$Name$<$Parameters$>")
        .Replace("$Name$", name)
        .Replace("$Parameters$", fixedStorage is null ? "TKey, TValue, TStorage" : "TKey, TValue")
        .Replace("$Constraints$", fixedStorage is null ? "where TKey : notnull where TStorage : struct, IInlineStorage<TKey, TValue>" : "where TKey : notnull")
        .Replace("$Engine$", $"{engine}<TKey, TValue, {(fixedStorage is null ? "TStorage" : fixedStorage + "<TKey, TValue>")}>")
        .Replace("$Comparer$", comparer + "<TKey>");
}
