using System.Text.RegularExpressions;
using System.Xml.Linq;

namespace Collections.Family.Bench;

/// <summary>Some megabytes of English that every SDK has: the prose of the API documentation of System.Runtime.</summary>
public static partial class RealText
{
    public static string Text { get; } = Read();

    public static Range[] Words { get; } = [.. Word().Matches(Text).Select(match => match.Index..(match.Index + match.Length))];

    public static string[] Vocabulary { get; } = [.. Words.Select(word => Text[word]).Distinct()];

    [GeneratedRegex(@"\p{L}+")]
    private static partial Regex Word();

    private static string Read()
    {
        string packs = Path.Combine(RuntimeEnvironment.GetRuntimeDirectory(), "..", "..", "..", "packs", "Microsoft.NETCore.App.Ref");
        string file = Directory.EnumerateFiles(packs, "System.Runtime.xml", SearchOption.AllDirectories).Max(StringComparer.Ordinal)
            ?? throw new FileNotFoundException($"The SDK has no System.Runtime.xml under {packs}.");
        return string.Join(' ', XDocument.Load(file).DescendantNodes().OfType<XText>().Select(text => text.Value.Trim()));
    }
}
