using System.Text;
using Collections.Family.Tour;

namespace Collections.Family.Tests;

public sealed class TourTests : IDisposable
{
    private const string Text = "The théâtre is there.\nThen the other\nthing.\n";
    private readonly string _file = Path.GetTempFileName();

    public void Dispose() => File.Delete(_file);

    [Fact]
    public void Without_arguments_it_reads_the_docs() => Run().ShouldSatisfyAllConditions(
        run => run.Code.ShouldBe(0), run => run.Output.ShouldContain("ThinMap"), run => run.Error.ShouldBeEmpty());

    [Fact]
    public void Encodings_and_line_ends_give_one_result()
    {
        var plain = RunOn(Encoding.UTF8.GetBytes(Text));
        plain.Output.ShouldContain("th 7, he 5");
        foreach (var encoding in new[] { Encoding.UTF8, Encoding.Unicode, Encoding.BigEndianUnicode })
        {
            foreach (string end in new[] { "\n", "\r\n", "\r" })
                RunOn([.. encoding.Preamble, .. encoding.GetBytes(Text.ReplaceLineEndings(end))]).ShouldBe(plain);
        }
    }

    [Theory]
    [InlineData("the\u0301a\u0302tre")]
    [InlineData("हिन्दी")]
    [InlineData("葛\U000E0100城")]
    [InlineData("𐐨𐐯𐑅")]
    public void A_word_keeps_its_combining_marks_and_letters_of_any_plane(string word)
    {
        string output = RunOn(Encoding.UTF8.GetBytes($"{word}, \u0301{word.ToUpperInvariant()}")).Output;
        output.ShouldContain("1 distinct words of 2");
        output.ShouldContain($"  {word} 2{Environment.NewLine}");
        output.EnumerateRunes().ShouldNotContain(Rune.ReplacementChar);
    }

    [Fact]
    public void A_word_ends_with_its_file()
    {
        File.WriteAllText(_file, "word");
        Run(_file, _file).Output.ShouldContain("1 distinct words of 2");
    }

    [Fact]
    public void One_letter_is_enough() => RunOn("a"u8.ToArray()).Code.ShouldBe(0);

    [Fact]
    public void Bad_input_gets_one_line()
    {
        ShouldRefuse(Run(_file + ".absent"), "no such file");
        ShouldRefuse(Run(Path.GetTempPath()), "folder");
        ShouldRefuse(RunOn(Encoding.Latin1.GetBytes(Text)), "not UTF-8");
        ShouldRefuse(RunOn(Encoding.Unicode.GetBytes("unmarked")), "not UTF-8");
        ShouldRefuse(RunOn([.. Encoding.UTF8.Preamble, .. "cut"u8, 0xC3]), "not UTF-8");
        ShouldRefuse(RunOn([.. Encoding.Unicode.Preamble, 0x61, 0x00, 0x00, 0xD8]), "not UTF-8");
        ShouldRefuse(RunOn([]), "no words");
    }

    private static void ShouldRefuse((int Code, string Output, string Error) run, string reason)
    {
        (run.Code, run.Output).ShouldBe((1, ""));
        run.Error.TrimEnd().Split('\n').ShouldHaveSingleItem().ShouldContain(reason);
    }

    private static (int Code, string Output, string Error) Run(params string[] args)
    {
        using StringWriter output = new(), error = new();
        return (Guide.Run(args, output, error), output.ToString(), error.ToString());
    }

    private (int Code, string Output, string Error) RunOn(byte[] bytes)
    {
        File.WriteAllBytes(_file, bytes);
        return Run(_file);
    }
}
