using System.Reflection.Metadata;
using System.Reflection.Metadata.Ecma335;
using System.Reflection.PortableExecutable;

namespace Collections.Family.Tests;

/// <summary>The WebAssembly check runs on the installed SDK's Mono. This guards against what only an older one lacks.</summary>
public sealed class MonoTests
{
    [Fact]
    public void Only_Fence_calls_the_barriers_that_old_Mono_lacks() =>
        Directory.GetFiles(AppContext.BaseDirectory, "Collections.Family.*.dll").SelectMany(BarrierCallers).Distinct().ShouldBe(["Fence"]);

    private static List<string> BarrierCallers(string file)
    {
        using var image = new PEReader(File.OpenRead(file));
        var metadata = image.GetMetadataReader();
        var calls = metadata.MemberReferences
            .Where(member => metadata.GetString(metadata.GetMemberReference(member).Name) is "ReadBarrier" or "WriteBarrier")
            .Select(member => (byte[])[(byte)ILOpCode.Call, .. BitConverter.GetBytes(MetadataTokens.GetToken(member))])
            .ToList();

        return [.. from method in metadata.MethodDefinitions.Select(metadata.GetMethodDefinition)
                   where method.RelativeVirtualAddress != 0
                   let code = image.GetMethodBody(method.RelativeVirtualAddress).GetILBytes()
                   where calls.Any(call => code.AsSpan().IndexOf(call) >= 0)
                   select metadata.GetString(metadata.GetTypeDefinition(method.GetDeclaringType()).Name)];
    }
}
