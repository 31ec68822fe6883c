using System.Reflection;
using System.Runtime.Loader;

namespace Collections.Family.Release;

/// <summary>Loads every type of every map, which makes the runtime check each against its base types in Core.</summary>
public static class TypeLoading
{
    public static List<string> Breaks(Binaries binaries)
    {
        var context = new AssemblyLoadContext(binaries.Folder, isCollectible: true);
        try
        {
            var assemblies = binaries.Packages.ToDictionary(package => package, package => Load(context, binaries.FileOf(package)));
            return [.. binaries.Packages.Where(package => package != Repository.Core)
                .SelectMany(map => Failures(assemblies[map]).Select(failure => $"{map}: the released binary does not load on today's Core: {failure}"))];
        }
        finally
        {
            context.Unload();
        }
    }

    // Loading by path would lock the file on Windows, and the folder could not be deleted.
    private static Assembly Load(AssemblyLoadContext context, string file)
    {
        using var stream = File.OpenRead(file);
        return context.LoadFromStream(stream);
    }

    private static IEnumerable<string> Failures(Assembly assembly)
    {
        try
        {
            _ = assembly.GetTypes();
            return [];
        }
        catch (ReflectionTypeLoadException failure)
        {
            return failure.LoaderExceptions.OfType<Exception>().Select(error => error.Message.Trim()).Distinct();
        }
    }
}
