using System.Diagnostics;

namespace Collections.Family.Tests;

public sealed class FSharpTests
{
    [Fact]
    [Trait("Speed", "Slow")]
    public async Task Every_package_works_from_FSharp()
    {
        var references = Directory.GetFiles(AppContext.BaseDirectory, "Collections.Family.*.dll").Select(file => "-r:" + file);
        var start = new ProcessStartInfo("dotnet", ["fsi", .. references, Path.Combine(AppContext.BaseDirectory, "Maps.fsx")])
        {
            RedirectStandardOutput = true,
            RedirectStandardError = true,
        };
        using var process = Process.Start(start);
        var cancellation = TestContext.Current.CancellationToken;
        string[] output = await Task.WhenAll(
            process.StandardOutput.ReadToEndAsync(cancellation), process.StandardError.ReadToEndAsync(cancellation));

        output[1].ShouldBeEmpty();
        output[0].ReplaceLineEndings("\n").ShouldEndWith("[6; 6; 6; 6; 6; 6; 6]\n(2, 4)\n((true, 3), false, 3)\n(5, 6, 7, 1L)\n");
    }
}
