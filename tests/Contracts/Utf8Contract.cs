using System.Text;
using System.Text.Unicode;
using CsCheck;

namespace Collections.Family.Tests;

/// <summary>Lookups by UTF-8 bytes, on a map or a set of strings with room for 100.</summary>
public abstract class Utf8Contract
{
    // Cased pairs of one to four bytes, letters whose upper case is ASCII, and what a lenient decoder makes of bad bytes.
    private static readonly Gen<string> Character = Gen.OneOf(
        "a", "A", "\0", "\u007F", "é", "É", "я", "Я", "ı", "ſ", "s", "\u212A", "k", "語", "\u0301", "\uFEFF", "\uFFFD", "𐐨", "𐐀", "😀");

    private static readonly Gen<string> Ascii = Gen.String[Gen.Char['\0', '\u007F'], 0, 20];

    private static readonly Gen<string> Key = Gen.Frequency(
        (3, Ascii),
        (3, Character.Array[0, 6].Select(string.Concat)),
        (1, Character.Array[30, 400].Select(string.Concat)),
        (2, Gen.Select(Ascii, Character, Ascii, string.Concat)),
        (1, Gen.String[Gen.Char['\0', '\uFFFF'], 1, 10]),
        (1, Gen.Select(Gen.OneOf("", "a"), Gen.OneOf("\uD800", "\uDC00", "\uFFFD"), string.Concat)));

    public static TheoryData<StringComparison?> Comparisons => [null, StringComparison.Ordinal, StringComparison.OrdinalIgnoreCase];

    public static TheoryData<string, int> BadBytes => new()
    {
        { "FF", 0 },
        { "6180", 1 },
        { "61C3", 1 },
        { "C3A9C0AF", 2 },
        { "61EDA080", 1 },
        { "F4908080", 0 },
        { "616161616161616161F09F98", 9 },
        { string.Concat(Enumerable.Repeat("C3A9", 500)) + "E28261", 1000 },
    };

    protected abstract Utf8Subject Create(StringComparer comparer);

    [Theory]
    [MemberData(nameof(Comparisons))]
    public void Bytes_find_the_string_that_they_decode_to(StringComparison? comparison) =>
        Gen.Select(Key.Array[0, 24], Key.Array[1, 8], Gen.Int[0, 999]).Holds(sample =>
        {
            var (stored, others, place) = sample;
            var comparer = ComparerFor(comparison);
            var (subject, model) = (Create(comparer), new HashSet<string>(stored, comparer));
            Array.ForEach(stored, subject.Store);
            foreach (var (step, bytes) in stored.Concat(others).SelectMany(key => Variants(key, place)).Index())
            {
                string decoded = Utf8.IsValid(bytes) ? Encoding.UTF8.GetString(bytes) : null;
                subject.Contains(bytes).ShouldBe(model.Contains(decoded));
                if (step % 3 == 0)
                    subject.Remove(bytes).ShouldBe(model.Remove(decoded));
                else if (decoded is not null && model.Count < 40)
                    subject.TryAdd(bytes).ShouldBe(model.Add(decoded));
            }

            subject.Keys().Order(StringComparer.Ordinal).ShouldBe(model.Order(StringComparer.Ordinal));
        }, cases: 40);

    // The lengths pass those at which short ASCII, and then the stack, stop being used.
    [Fact]
    public void Every_byte_of_a_key_counts()
    {
        foreach (int length in Enumerable.Range(0, 20).Concat([127, 128, 129]))
        {
            var (subject, key) = (Filled(null, 20), string.Concat(Enumerable.Range(0, length).Select(at => (char)('A' + (at % 50)))));
            subject.Store(key);
            subject.Contains(Encoding.UTF8.GetBytes(key + "zz").AsSpan(0, length)).ShouldBeTrue();
            subject.Contains(Encoding.UTF8.GetBytes(key + "\0")).ShouldBeFalse();
            for (int bit = 0; bit < 8 * length; bit++)
            {
                byte[] bytes = Encoding.UTF8.GetBytes(key);
                bytes[bit / 8] ^= (byte)(1 << (bit % 8));
                subject.Contains(bytes).ShouldBeFalse();
            }
        }
    }

    [Theory]
    [MemberData(nameof(BadBytes))]
    public void Bad_bytes_are_never_found_and_cannot_be_added(string hex, int offset)
    {
        byte[] bytes = Convert.FromHexString(hex);
        foreach (var subject in new[] { Filled(null, 0), Filled(null, 20), Filled(StringComparer.OrdinalIgnoreCase, 20) })
        {
            // What a careless decoder would find: a replacement, the valid start, a byte for a character, or a lone surrogate.
            subject.Store(Encoding.UTF8.GetString(bytes));
            subject.Store(Encoding.UTF8.GetString(bytes, 0, offset));
            subject.Store(Encoding.Latin1.GetString(bytes));
            subject.Store("a\uD800");
            string[] before = [.. subject.Keys()];

            (subject.Contains(bytes), subject.Remove(bytes)).ShouldBe((false, false));
            foreach (var add in subject.OtherAdds.Append(key => subject.TryAdd(key)))
                Assert.Throws<ArgumentException>(() => add(bytes)).Message.ShouldContain($"offset {offset} ");

            if (subject.Indexer is not null)
                Should.Throw<KeyNotFoundException>(() => subject.Indexer(bytes));

            subject.Keys().ShouldBe(before);
        }
    }

    [Theory]
    [MemberData(nameof(Comparisons))]
    public void Only_an_add_allocates(StringComparison? comparison)
    {
        foreach (string key in new[] { "word", "théâtre", new string('a', 100_000), new string('語', 100_000) })
        {
            foreach (var subject in new[] { Filled(ComparerFor(comparison), 0), Filled(ComparerFor(comparison), 20) })
            {
                byte[] present = Encoding.UTF8.GetBytes(key), absent = [.. present, (byte)'s'], bad = [.. present, 0xFF];
                foreach (var add in subject.OtherAdds)
                {
                    subject.Remove(present);
                    add(present);
                    subject.Keys().ShouldContain(key);
                    Memory.AllocatedBy(() => add(present)).ShouldBe(0);
                }

                bool isRight = false;
                Memory.AllocatedBy(() => isRight = subject.Contains(present) && !subject.TryAdd(present)
                    && !subject.Contains(absent) && !subject.Remove(absent) && !subject.Contains(bad)).ShouldBe(0);
                isRight.ShouldBeTrue();
            }
        }
    }

    [Fact]
    public void Only_an_ordinal_comparer_is_given_the_lookup()
    {
        new[] { null, StringComparer.Ordinal, StringComparer.OrdinalIgnoreCase }.ShouldAllBe(comparer => Create(comparer).IsSupported());
        var cultured = Create(StringComparer.InvariantCulture);
        cultured.IsSupported().ShouldBeFalse();
        Should.Throw<InvalidOperationException>(() => cultured.Contains("a"u8));
    }

    [Theory]
    [InlineData(0)]
    [InlineData(20)]
    public void A_comparer_that_takes_bytes_decides_what_they_mean(int count)
    {
        var subject = Filled(new Latin1Comparer(), count);
        (subject.IsSupported(), subject.TryAdd([0xE9]), subject.Contains([0xE9]), subject.Contains("é"u8)).ShouldBe((true, true, true, false));
        subject.Keys().ShouldContain("é");
    }

    private static StringComparer ComparerFor(StringComparison? comparison) =>
        comparison is null ? null : StringComparer.FromComparison(comparison.Value);

    // A key's bytes, which have U+FFFD for a lone surrogate; those of its other cases; and its bytes cut short, and with one damaged.
    private static byte[][] Variants(string key, int place)
    {
        byte[] bytes = Encoding.UTF8.GetBytes(key), damaged = [.. bytes];
        if (damaged.Length > 0)
            damaged[place % damaged.Length] ^= 0x80;

        byte[] upper = Encoding.UTF8.GetBytes(key.ToUpperInvariant()), lower = Encoding.UTF8.GetBytes(key.ToLowerInvariant());
        return [upper, bytes, lower, bytes[..(place % (bytes.Length + 1))], damaged];
    }

    private Utf8Subject Filled(StringComparer comparer, int count)
    {
        var subject = Create(comparer);
        for (int n = 0; n < count; n++)
            subject.Store($"key {n}");

        return subject;
    }

    private sealed class Latin1Comparer : StringComparer, IAlternateEqualityComparer<ReadOnlySpan<byte>, string>
    {
        public string Create(ReadOnlySpan<byte> alternate) => Encoding.Latin1.GetString(alternate);

        public bool Equals(ReadOnlySpan<byte> alternate, string other) => Create(alternate) == other;

        public int GetHashCode(ReadOnlySpan<byte> alternate) => GetHashCode(Create(alternate));

        public override int Compare(string x, string y) => string.CompareOrdinal(x, y);

        public override bool Equals(string x, string y) => x == y;

        public override int GetHashCode(string obj) => obj.GetHashCode();
    }
}
