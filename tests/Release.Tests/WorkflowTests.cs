using YamlDotNet.RepresentationModel;

namespace Collections.Family.Tests;

public sealed class WorkflowTests
{
    [Fact]
    public void Only_one_job_can_get_the_key_and_it_needs_an_environments_approval()
    {
        var workflow = Load("publish.yml");
        static bool GetsKey(YamlNode node) => Texts(node).Any(text => text is "id-token" or "write-all" || text.Contains("secrets."));

        GetsKey(workflow["permissions"]).ShouldBeFalse();
        var job = ((YamlMappingNode)workflow["jobs"]).Children.Values.Where(GetsKey).ShouldHaveSingleItem();
        ((YamlMappingNode)job).Children.Keys.ShouldContain(new YamlScalarNode("environment"));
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
