using System.Reflection;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;

namespace Collections.Family.Tests;

public sealed class ReleasedBinaryTests
{
    // The released ThinMap declared these itself, so programs that were built against it name them there.
    [Fact]
    public void A_call_of_ThinMaps_own_lookups_binds_to_its_base_classes()
    {
        var released = Compile("Collections.Family.Thin", """
            namespace Collections.Family;
            public class ThinMap<TKey, TValue>
            {
                public bool ContainsKey(TKey key) => throw null;
                public bool TryGetValue(TKey key, out TValue value) => throw null;
            }
            """);
        var caller = Compile("Caller", """
            public static class Caller
            {
                public static int Read(Collections.Family.ThinMap<string, int> map) =>
                    map.ContainsKey("a") && map.TryGetValue("a", out int value) ? value : 0;
            }
            """, MetadataReference.CreateFromImage(released));

        var read = Assembly.Load(caller).GetType("Caller").GetMethod("Read");
        read.Invoke(null, [new ThinMap<string, int> { ["a"] = 7 }]).ShouldBe(7);
    }

    private static byte[] Compile(string name, string source, params MetadataReference[] references)
    {
        using var image = new MemoryStream();
        var runtime = MetadataReference.CreateFromFile(typeof(object).Assembly.Location);
        CSharpCompilation
            .Create(name, [CSharpSyntaxTree.ParseText(source)], [runtime, .. references], new(OutputKind.DynamicallyLinkedLibrary))
            .Emit(image).Success.ShouldBeTrue();
        return image.ToArray();
    }
}
