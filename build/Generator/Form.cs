namespace Collections.Family.Generator;

/// <summary>One public type of a package, and what each placeholder of a template stands for in it.</summary>
internal sealed class Form(string package, string title, params (string Placeholder, string Text)[] fills)
{
    public static readonly Form[] All =
    [
        StructMap("TinyMap", "SortedEntries", "IComparer"),
        StructMap("CompactMap", "SpillingEntries", "IEqualityComparer"),
        StructMap("CompactMap", "SpillingEntries", "IEqualityComparer", fixedStorage: "Inline16"),
        new(
            "Thin", "ThinSet",
            ("$Name$", "ThinSet"), ("$Set$", "ThinSet<T, THasher>"), ("$ComparerSet$", "ThinSet<T>"), ("$Indexed$", "_table.Chained")),
        Set("AliveMap", "AliveSet"),
        Set("LinearMap", "LinearSet"),
        Set("MediumSizeHashTable", "MediumSizeHashSet"),
    ];

    public string Package => package;

    public string Title => title;

    public string Fill(string template) => fills.Aggregate(template, (text, fill) => text.Replace(fill.Placeholder, fill.Text));

    private static Form Set(string package, string name) =>
        new(package, name, ("$Name$", name), ("$Set$", name + "<T>"), ("$ComparerSet$", name + "<T>"), ("$Indexed$", "_table"));

    private static Form StructMap(string name, string engine, string comparer, string? fixedStorage = null) => new(
        name,
        name + fixedStorage,
        ("$Map$", "$Name$<$Parameters$>"),
        ("$Name$", name),
        ("$Parameters$", fixedStorage is null ? "TKey, TValue, TStorage" : "TKey, TValue"),
        ("$Constraints$", "where TKey : notnull" + (fixedStorage is null ? " where TStorage : struct, IInlineStorage<TKey, TValue>" : "")),
        ("$Engine$", $"{engine}<TKey, TValue, {(fixedStorage is null ? "TStorage" : fixedStorage + "<TKey, TValue>")}>"),
        ("$Comparer$", comparer + "<TKey>"));
}
