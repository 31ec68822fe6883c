using Microsoft.CodeAnalysis.CSharp;

namespace Collections.Family.Tests;

/// <summary>What compiles in older versions of C#, and in a library that is meant for every .NET language.</summary>
public sealed class LanguageTests
{
    private const string Tiny = "TinyMap<int, int, Inline4<int, int>>", Compact = "CompactMap<int, int>";

    public static TheoryData<string> Maps =>
    [
        "ThinMap<int, int>", "ThinMap<int, int, FxHasher<int>>", "MuleMap<int, int>", "NumMap<int, int>", "AliveMap<int, int>",
        "BiMap<int, int>", "LinearMap<int, int>", "MediumSizeHashTable<int, int>", Tiny, Compact, "CompactMap<int, int, Inline4<int, int>>",
    ];

    public static TheoryData<string, string> OtherTypes => new()
    {
        { "ThinSet<int>", "map.Add(1);" },
        { "AliveSet<int>", "map.Add(1);" },
        { "LinearSet<int>", "map.Add(1);" },
        { "MediumSizeHashSet<int>", "map.Add(1);" },
        { "PolyMap<string>", """map.Set("a", 1); map.Get<int>("a");""" },
        { "TypedMap", "map.Set(new Collections.Family.Tests.Age(1), 2);" },
        { "TypeStore", "map.Set(1); map.Get<int>();" },
        { "TraitTypeMap<string>", """map.Set<System.IComparable, int>("a", 1);""" },
        { "AtomicTlsMap<long>", "map.Increment();" },
    };

    [Theory]
    [MemberData(nameof(Maps))]
    public void A_map_works_in_CSharp_7_3(string type) => Errors(LanguageVersion.CSharp7_3, $$"""
        var map = new {{type}} { { 1, 2 } };
        map[3] = 4;
        map.TryGetValue(1, out int value);
        map.GetOrAdd(5, key => key);
        map.Retain((key, kept) => kept > 0);
        map.AddRange(new System.Collections.Generic.KeyValuePair<int, int>[0]);
        map.SetRange(new System.Collections.Generic.KeyValuePair<int, int>[0]);
        foreach (var pair in map) { }
        foreach (int key in map.Keys) map.Remove(key);
        """).ShouldBeEmpty();

    [Theory]
    [MemberData(nameof(OtherTypes))]
    public void The_other_types_work_in_CSharp_7_3(string type, string use) =>
        Errors(LanguageVersion.CSharp7_3, $"{type} map = null; {use}").ShouldBeEmpty();

    [Theory]
    [InlineData("NumMap<int, int>")]
    [InlineData("MuleMap<int, int>")]
    [InlineData("MuleMap<int, NonZero<int>>")]
    public void IncrementAll_takes_an_array_or_a_collection_expression_in_any_version(string type)
    {
        foreach (var version in new[] { LanguageVersion.CSharp12, LanguageVersion.CSharp13, LanguageVersion.CSharp14 })
            Errors(version, $"var map = new {type}(); map.IncrementAll(new[] {{ 1 }}); map.IncrementAll([1]);").ShouldBeEmpty();
    }

    [Fact]
    public void The_overloads_for_arrays_write_every_item()
    {
        int[] keys = [1, 300, 1];
        var (numbers, mule, nonZero) = (new NumMap<int, int>(), new MuleMap<int, int>(), new MuleMap<int, NonZero<int>>());
        numbers.IncrementAll(keys);
        mule.IncrementAll(keys);
        nonZero.IncrementAll(keys);
        (numbers[1], numbers[300], mule[1], mule[300], nonZero[1].Value, nonZero[300].Value).ShouldBe((2, 1, 2, 1, 2, 1));

        KeyValuePair<int, int>[] pairs = [new(1, 2), new(1, 3)];
        var (added, set) = (new CompactMap<int, int>(), new TinyMap<int, int, Inline4<int, int>>());
        Should.Throw<ArgumentException>(() => added.AddRange(pairs));
        set.SetRange(pairs);
        (added[1], set[1]).ShouldBe((2, 3));
    }

    [Theory]
    [InlineData(LanguageVersion.CSharp7_3, LanguageVersion.CSharp8, "new MediumSizeHashSet<(int, int)>();")]
    [InlineData(LanguageVersion.CSharp12, LanguageVersion.CSharp13,
        "new ThinSet<string>().GetAlternateLookup<System.ReadOnlySpan<char>>();")]
    [InlineData(LanguageVersion.CSharp13, LanguageVersion.CSharp14, $"var map = new {Tiny}(); foreach (var entry in map.Entries) {{ }}")]
    [InlineData(LanguageVersion.CSharp13, LanguageVersion.CSharp14, $"var map = new {Compact}(); foreach (var entry in map.Entries) {{ }}")]
    public void Some_members_need_a_later_version(LanguageVersion tooOld, LanguageVersion least, string statements)
    {
        Errors(tooOld, statements).ShouldNotBeEmpty();
        Errors(least, statements).ShouldBeEmpty();
    }

    [Fact]
    public void A_class_maps_Entries_need_no_later_version() =>
        Errors(LanguageVersion.CSharp7_3, "foreach (var entry in new ThinMap<int, int>().Entries) entry.Value++;").ShouldBeEmpty();

    [Theory]
    [InlineData("ThinMap<int, int>")]
    [InlineData("AliveMap<int, int>")]
    public void A_subclass_has_no_serialization_constructor_to_call(string type) => Compiler.Errors($$"""
        using System.Runtime.Serialization;
        class Derived : {{type}} { Derived(SerializationInfo info, StreamingContext context) : base(info, context) { } }
        """).Distinct().ShouldBe(["CS1503"]);

    [Theory]
    [MemberData(nameof(Maps))]
    public void A_CLS_compliant_library_can_return_a_map(string type) => ClsWarnings(type).ShouldBeEmpty();

    [Fact]
    public void A_CLS_compliant_library_can_return_the_other_types_but_no_map_of_unsigned_keys()
    {
        OtherTypes.SelectMany(row => ClsWarnings(row.Data.Item1)).ShouldBeEmpty();
        ClsWarnings("ThinMap<uint, int>").ShouldBe(["CS3002"]);
    }

    private static IEnumerable<string> ClsWarnings(string type) =>
        Compiler.Diagnostics($"[assembly: System.CLSCompliant(true)] public class Library {{ public {type} Get() => default; }}")
            .Select(found => found.Id);

    private static string[] Errors(LanguageVersion version, string statements) =>
        Compiler.Errors($"class Test {{ void Run() {{ {statements} }} }}", version);
}
