using YamlDotNet.RepresentationModel;

namespace Collections.Family.Tests;

public sealed class WorkflowTests
{
    [Fact]
    public void Pushes_to_main_are_checked()
    {
        var workflow = Load("ci.yml");
        Texts(workflow["on"]["push"]["branches"]).ShouldBe(["main"]);
        Texts(workflow["jobs"]).ShouldContain("bash .ci/run");
    }

    [Fact]
    public void A_release_can_be_started_by_hand_for_all_packages()
    {
        var workflow = Load("publish.yml");
        workflow["on"]["workflow_dispatch"]["inputs"]["package"]["default"].ToString().ShouldBe("all");
        Texts(workflow["jobs"]["prepare"]).ShouldContain(text => text.Contains("inputs.package"));
    }

    [Fact]
    public void Only_a_protected_job_that_follows_the_tests_and_runs_none_can_get_the_key()
    {
        var workflow = Load("publish.yml");
        Texts(workflow["permissions"]).ShouldBe(["contents", "read"]);
        var job = ((YamlMappingNode)workflow["jobs"]).Children.Values.Where(job => Texts(job).Any(text => text is "id-token" or "write-all" || text.Contains("secrets."))).ShouldHaveSingleItem();

        job["environment"].ToString().ShouldBe("nuget");
        Texts(workflow["jobs"][job["needs"]]).ShouldContain(text => text.Contains("-- prepare "));
        string[] commands = [.. Texts(job).Where(text => text.Contains("dotnet "))];
        commands.Length.ShouldBe(2);
        commands[0].ShouldStartWith("dotnet build build/Release ");
        commands[1].ShouldContain("Release.dll push ");
        Texts(job).SkipWhile(text => !text.StartsWith("NuGet/login", StringComparison.Ordinal)).Intersect(commands).ShouldBe([commands[1]]);
    }

    private static YamlNode Load(string name)
    {
        using var file = File.OpenText(Path.Combine(ScratchRepository.Real.Root, ".github", "workflows", name));
        var stream = new YamlStream();
        stream.Load(file);
        return stream.Documents[0].RootNode;
    }

    private static IEnumerable<string> Texts(YamlNode node) => node.AllNodes.OfType<YamlScalarNode>().Select(scalar => scalar.Value);
}
