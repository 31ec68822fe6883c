using CsCheck;

namespace Collections.Family.Tests;

public sealed class StringHasherTests
{
    [Fact]
    public void Every_character_and_the_length_count()
    {
        var texts = Enumerable.Range(0, 40).SelectMany(length => Enumerable.Range(0, length)
            .Select(at => new string('a', at) + 'b' + new string('a', length - at - 1)).Append(new string('a', length))).ToList();
        texts.Select(text => StringHasher.Hash(text, 9)).ShouldBeUnique();
        texts.Select(text => StringHasher.HashIgnoreCase(text, 9)).ShouldBeUnique();
    }

    [Fact]
    public void A_slice_hashes_as_its_string_does() => Gen.Select(Gen.String[0, 40], Gen.ULong).Holds(sample =>
    {
        var (text, seed) = sample;
        StringHasher.Hash($"<{text}>".AsSpan(1, text.Length), seed).ShouldBe(default(DefaultHasher<string>).Hash(text, seed));
    });

    [Fact]
    public void Case_is_ignored_at_any_length() => Gen.String[Gen.Char["abcXYZ019_éÉжЖ"], 0, 30].Holds(
        text => StringHasher.HashIgnoreCase(text.ToUpperInvariant(), 3).ShouldBe(StringHasher.HashIgnoreCase(text.ToLowerInvariant(), 3)),
        cases: 500);

    [Fact]
    public void Only_letters_are_folded()
    {
        string[] texts = [.. Enumerable.Range(0, 128).SelectMany(code => new[] { 1, 3, 9, 20 }.Select(length => new string((char)code, length)))];
        texts.DistinctBy(text => StringHasher.HashIgnoreCase(text, 3)).ShouldBe(texts.Distinct(StringComparer.OrdinalIgnoreCase));
    }

    // The two cases of this letter differ in another bit than those of an ASCII letter do.
    [Fact]
    public void One_letter_beyond_ascii_is_noticed_anywhere()
    {
        foreach (var (before, after) in Enumerable.Range(0, 400).Select(n => (new string('a', n / 20), new string('b', n % 20))))
            StringHasher.HashIgnoreCase($"{before}ā{after}", 3).ShouldBe(StringHasher.HashIgnoreCase($"{before}Ā{after}", 3));
    }

    [Fact]
    public void No_other_character_equals_an_ascii_one_when_case_is_ignored()
    {
        var ascii = Enumerable.Range(0, 128).Select(code => $"{(char)code}").ToHashSet(StringComparer.OrdinalIgnoreCase);
        Enumerable.Range(128, char.MaxValue - 127).Where(code => ascii.Contains($"{(char)code}")).ShouldBeEmpty();
    }
}
