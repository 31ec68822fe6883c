using Collections.Family.Release;

namespace Collections.Family.Tests;

public sealed class ExampleTests
{
    [Fact]
    public void An_example_must_print_what_its_comments_say()
    {
        var example = new Example("README.md", "Console.WriteLine(1 + 1); // 2\n");
        example.Check("2");
        Should.Throw<ReleaseException>(() => example.Check("3"));
        Should.Throw<ReleaseException>(() => new Example("README.md", "return;").Check(""));
    }

    [Fact]
    public async Task The_install_check_needs_the_steps_to_be_in_the_readme()
    {
        using var scratch = await ScratchRepository.Create();
        Should.NotThrow(() => new InstallSteps(scratch.Repository));
        scratch.Write("README.md", "Install it somehow.");
        Should.Throw<ReleaseException>(() => new InstallSteps(scratch.Repository)).Message.ShouldContain("no install steps");
    }
}
