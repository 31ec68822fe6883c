namespace Collections.Family.Tests;

/// <summary>Comparers and alternate lookups, on a map of <see cref="string"/> to <see cref="int"/>.</summary>
public abstract class ComparerContract<TMap>
    where TMap : MapBase<string, int>
{
    private static readonly string[] Spellings =
        ["", "a", "A", "@", "`", "word", "Word", "WORD", "été", "ÉTÉ", "ıi", "II", "straße", "STRASSE", "a longer key, of many letters", "A LONGER key, of many letters"];

    public static TheoryData<StringComparison?> Comparisons => [null, StringComparison.Ordinal, StringComparison.OrdinalIgnoreCase, StringComparison.InvariantCultureIgnoreCase];

    protected abstract TMap Create(IEqualityComparer<string> comparer);

    /// <summary>Stores a value through the span lookup, in the map's quickest way.</summary>
    protected abstract void SetByText(TMap map, ReadOnlySpan<char> key, int value);

    /// <summary>Reads a value through the span lookup, or gives zero.</summary>
    protected abstract int GetByText(TMap map, ReadOnlySpan<char> key);

    [Theory]
    [MemberData(nameof(Comparisons))]
    public void Strings_and_spans_follow_the_comparer(StringComparison? comparison)
    {
        var comparer = comparison is null ? null : StringComparer.FromComparison(comparison.Value);
        var (map, bySpan, model) = (Create(comparer), Create(comparer), new Dictionary<string, int>(comparer));
        foreach (var (index, key) in Spellings.Concat(Enumerable.Range(0, 200).Select(Samples.Of<string>)).Index())
        {
            GetByText(map, key).ShouldBe(model.GetValueOrDefault(key));
            map[new string(key)] = model[key] = index + 1;
            SetByText(bySpan, key, index + 1);
        }

        map.ShouldBe(model, ignoreOrder: true);
        Vocabulary.Clone(bySpan).MapEquals(model).ShouldBeTrue();
        Vocabulary.Clone(map).ContainsKey("wORD").ShouldBe(model.ContainsKey("wORD"));
        Vocabulary.CheckInvariants(bySpan);
    }

    // The probes differ from the key in a character's low byte, and in its high byte.
    [Fact]
    public void Every_character_of_a_key_counts()
    {
        for (int length = 0; length <= 20; length++)
        {
            var (map, key) = (Create(null), new string('a', length));
            map[key] = 1;
            (map[new string(key)], GetByText(map, key)).ShouldBe((1, 1));
            string[] probes = [.. Enumerable.Range(0, length).SelectMany(at => "b\u0161".Select(other => key[..at] + other + key[(at + 1)..])), key + "a"];
            probes.Where(probe => map.ContainsKey(probe) || GetByText(map, probe) != 0).ShouldBeEmpty();
        }
    }

    [Theory]
    [InlineData(0)]
    [InlineData(-1)]
    [InlineData(int.MinValue)]
    [InlineData(int.MaxValue)]
    public void Keys_with_an_extreme_hash_code_survive_growth_and_trimming(int code)
    {
        var map = Create(EqualityComparer<string>.Create((x, y) => x == y, _ => code));
        map.Add("key", 1);
        ((IResizableMap)map).EnsureCapacity(100);
        map.Add("other", 2);
        ((IResizableMap)map).TrimExcess(50);
        map.Remove("other").ShouldBeTrue();
        ((IResizableMap)map).TrimExcess();
        map.ShouldBe([new("key", 1)]);
        (map.Remove("key"), map.Count).ShouldBe((true, 0));
        Vocabulary.CheckInvariants(map);
    }

    [Fact]
    public void A_comparer_is_asked_even_about_identical_strings()
    {
        var colliding = EqualityComparer<string>.Create(ReferenceEquals, _ => 0);
        foreach (var map in new[] { Create(ReferenceEqualityComparer.Instance), Create(colliding) })
        {
            for (int n = 1; n <= 30; n++)
                map[new string('a', 3)] = n;

            map.Count.ShouldBe(30);
        }
    }

    [Fact]
    public void A_copy_has_the_comparer_that_it_was_given_and_not_its_sources()
    {
        var (ignoring, cased) = (Create(StringComparer.OrdinalIgnoreCase), Create(null));
        (ignoring["a"], cased["a"], cased["A"]) = (1, 1, 2);
        Vocabulary.New<TMap>(ignoring).ContainsKey("A").ShouldBeFalse();
        if (typeof(TMap).GetConstructor([typeof(TMap), typeof(StringComparer)]) is not null)
        {
            Vocabulary.New<TMap>(ignoring, StringComparer.OrdinalIgnoreCase).ContainsKey("A").ShouldBeTrue();
            Should.Throw<ArgumentException>(() => Vocabulary.New<TMap>(cased, StringComparer.OrdinalIgnoreCase));
        }
    }

    [Fact]
    public void No_key_is_kept_alive_by_a_hole_or_by_closing_one()
    {
        List<TMap> maps = [];
        List<WeakReference> keys = [];
        for (int count = 1; count <= 40; count++)
        {
            var map = Create(null);
            maps.Add(map);
            for (int n = 0; n < count; n++)
            {
                keys.Add(Memory.Track(() => $"key {n}", key => map.Add(key, n)));
                map.Remove($"key {n - 5}");
            }

            map.Remove($"key {count - 2}");
            map.Clear();
        }

        keys.All(Memory.IsCollected).ShouldBeTrue();
        GC.KeepAlive(maps);
    }

    [Fact]
    public void A_span_makes_no_string_for_a_key_that_is_there()
    {
        var map = Create(null);
        Memory.AllocatedBy(() => SetByText(map, "one key".AsSpan(4), GetByText(map, "key") + 1)).ShouldBe(0);
        map.ShouldBe([new("key", 4)]);
    }

    [Fact]
    public void Any_alternate_type_has_every_member()
    {
        var map = Create(new Numerals());
        dynamic lookup = ((dynamic)map).GetAlternateLookup<long>();
        Assert.True(lookup.TryAdd(1L, 10) && !lookup.TryAdd(1L, 11) && lookup.ContainsKey(1L) && !lookup.ContainsKey(2L));
        Assert.Same(map, lookup.Dictionary);
        lookup[2L] = 20;
        lookup[1L] = lookup[1L] + 2;
        map.ShouldBe([new("1", 12), new("2", 20)], ignoreOrder: true);
        Assert.True(lookup.TryGetValue(2L, out string key, out int value) && (key, value) == ("2", 20));
        Assert.True(lookup.Remove(1L, out key, out value) && (key, value) == ("1", 12));
        Assert.True(lookup.Remove(2L) && !lookup.Remove(2L) && !lookup.TryGetValue(2L, out value));
        map.ShouldBeEmpty();
    }

    [Fact]
    public void GetOrAdd_passes_the_real_key_to_its_factory_only_for_an_absent_key()
    {
        var map = Create(new Numerals());
        dynamic lookup = ((dynamic)map).GetAlternateLookup<long>();
        Func<string, int> length = key => key.Length, refuse = _ => throw new FormatException();
        Func<string, int, int> lengthPlus = (key, more) => key.Length + more;
        Assert.True(lookup.GetOrAdd(1L, 10) == 10 && lookup.GetOrAdd(1L, 11) == 10 && lookup.GetOrAdd(1L, refuse) == 10);
        Assert.True(lookup.GetOrAdd(22L, length) == 2 && lookup.GetOrAdd(333L, lengthPlus, 4) == 7 && lookup.GetOrAdd(333L, lengthPlus, 5) == 7);
        Should.Throw<FormatException>(() => { lookup.GetOrAdd(4L, refuse); });
        Should.Throw<ArgumentNullException>(() => { lookup.GetOrAdd(1L, (Func<string, int>)null); });
        map.ShouldBe([new("1", 10), new("22", 2), new("333", 7)], ignoreOrder: true);
    }

    [Fact]
    public void A_comparer_without_the_alternate_type_is_refused()
    {
        dynamic plain = Create(null), numerals = Create(new Numerals());
        Should.Throw<InvalidOperationException>(() => { plain.GetAlternateLookup<long>(); }).Message.ShouldContain("Int64");
        var tryGet = typeof(TMap).GetMethod("TryGetAlternateLookup").MakeGenericMethod(typeof(long));
        ((bool)tryGet.Invoke((object)plain, [null]), (bool)tryGet.Invoke((object)numerals, [null])).ShouldBe((false, true));
    }
}

/// <summary>Compares strings of digits with the numbers that they spell.</summary>
public sealed class Numerals : IEqualityComparer<string>, IAlternateEqualityComparer<long, string>
{
    public string Create(long alternate) => alternate.ToString(System.Globalization.CultureInfo.InvariantCulture);

    public bool Equals(long alternate, string other) => Create(alternate) == other;

    public int GetHashCode(long alternate) => GetHashCode(Create(alternate));

    public bool Equals(string x, string y) => x == y;

    public int GetHashCode(string obj) => obj.GetHashCode();
}
