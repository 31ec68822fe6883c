namespace Collections.Family.Tests;

// The contract suite is known to be right because Dictionary passes it.
public sealed class DictionaryOfInts : DictionaryContract<Dictionary<int, int>, int, int>;

public sealed class DictionaryOfStrings : DictionaryContract<Dictionary<string, string>, string, string>;

public sealed class DictionaryOfDoubles : DictionaryContract<Dictionary<double, int>, double, int>;

public sealed class DictionaryKeys : KeyContract
{
    protected override IDictionary<TKey, int> Create<TKey>() => new Dictionary<TKey, int>();
}

public sealed class HashSetOfInts : SetContract<HashSet<int>, int>;

public sealed class HashSetOfStrings : SetContract<HashSet<string>, string>;

public sealed class HashSetComparers : SetComparerContract<HashSet<string>>;

public sealed class HashSetCosts : SetCostContract<HashSet<int>, int>;
