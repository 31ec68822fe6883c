namespace Collections.Family.Release;

/// <summary>A new temporary folder, deleted on disposal.</summary>
public sealed class Scratch : IDisposable
{
    public string Path { get; } = Directory.CreateTempSubdirectory("collections-family-").FullName;

    /// <summary>Copies a folder's files, at every depth. The filter is given each path from that folder.</summary>
    public static void Copy(string from, string to, Func<string, bool>? filter = null)
    {
        foreach (string file in Directory.GetFiles(from, "*", SearchOption.AllDirectories).Select(file => System.IO.Path.GetRelativePath(from, file)).Where(filter ?? (_ => true)))
        {
            var target = new FileInfo(System.IO.Path.Combine(to, file));
            target.Directory!.Create();
            File.Copy(System.IO.Path.Combine(from, file), target.FullName);
        }
    }

    public string Folder(string name) => Directory.CreateDirectory(System.IO.Path.Combine(Path, name)).FullName;

    public void Dispose()
    {
        // Git's objects are read-only, which stops deletion on Windows.
        foreach (string file in Directory.EnumerateFiles(Path, "*", SearchOption.AllDirectories))
            File.SetAttributes(file, FileAttributes.Normal);

        Directory.Delete(Path, recursive: true);
    }
}
