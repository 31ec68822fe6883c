using System.Collections.Concurrent;
using System.Net;
using System.Net.Sockets;

namespace Collections.Family.Tests;

/// <summary>A NuGet server on the loopback address that holds one package file, and answers a push as it is told to.</summary>
public sealed class LocalServer : IDisposable
{
    private readonly HttpListener _listener = new();
    private readonly string _root, _file;

    public LocalServer(string file)
    {
        using (var probe = new TcpListener(IPAddress.Loopback, 0))
        {
            probe.Start();
            _root = $"http://{probe.LocalEndpoint}/";
        }

        _file = file;
        _listener.Prefixes.Add(_root);
        _listener.Start();
        _ = Serve();
    }

    public string Address => _root + "index.json";

    /// <summary>Whether the package can be found yet.</summary>
    public bool Listed { get; set; }

    public HttpStatusCode PackageAnswer { get; set; } = HttpStatusCode.Created;

    public HttpStatusCode SymbolsAnswer { get; set; } = HttpStatusCode.Created;

    /// <summary>Each push, as its kind and its key.</summary>
    public ConcurrentQueue<string> Pushes { get; } = [];

    public void Dispose() => _listener.Close();

    private async Task Serve()
    {
        while (_listener.IsListening)
        {
            var context = await _listener.GetContextAsync();
            await context.Request.InputStream.CopyToAsync(Stream.Null);
            string path = context.Request.Url.AbsolutePath.Trim('/');
            byte[] body = [];
            if (context.Request.HttpMethod == "PUT")
            {
                Pushes.Enqueue($"{path} {context.Request.Headers["X-NuGet-ApiKey"]}");
                context.Response.StatusCode = (int)(path == "symbols" ? SymbolsAnswer : PackageAnswer);
            }
            else if (path == "index.json")
            {
                body = System.Text.Encoding.UTF8.GetBytes($$"""
                    { "version": "3.0.0", "resources": [
                      { "@id": "{{_root}}files/", "@type": "PackageBaseAddress/3.0.0" },
                      { "@id": "{{_root}}package", "@type": "PackagePublish/2.0.0" },
                      { "@id": "{{_root}}symbols", "@type": "SymbolPackagePublish/4.9.0" } ] }
                    """);
            }
            else if (Listed)
            {
                body = path.EndsWith(".nupkg", StringComparison.Ordinal) ? await File.ReadAllBytesAsync(_file) : """{ "versions": ["1.0.1"] }"""u8.ToArray();
            }
            else
            {
                context.Response.StatusCode = (int)HttpStatusCode.NotFound;
            }

            context.Response.Close(body, willBlock: true);
        }
    }
}
