using System.Reflection;
using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.Mvc;
using Microsoft.AspNetCore.Mvc.ApplicationParts;
using Microsoft.AspNetCore.Mvc.Controllers;
using Microsoft.AspNetCore.TestHost;
using Microsoft.Extensions.DependencyInjection;

namespace Collections.Family.Tests;

/// <summary>An ASP.NET Core application in memory, with no socket, whose endpoints give back the map that was bound.</summary>
public sealed class Site<TMap> : IAsyncLifetime, IApplicationFeatureProvider<ControllerFeature>
{
    private WebApplication _application;

    public HttpClient Client => _application.GetTestClient();

    public async ValueTask InitializeAsync()
    {
        var builder = WebApplication.CreateEmptyBuilder(new());
        builder.WebHost.UseTestServer();
        var parts = new ApplicationPartManager { ApplicationParts = { new AssemblyPart(typeof(Person).Assembly) }, FeatureProviders = { this } };
        builder.Services.AddSingleton(parts).AddOpenApi().AddControllers();
        _application = builder.Build();
        _application.MapControllers();
        _application.MapPost("/minimal", (Holder<TMap> holder) => holder);
        _application.MapOpenApi();
        await _application.StartAsync();
    }

    public ValueTask DisposeAsync() => _application.DisposeAsync();

    public void PopulateFeature(IEnumerable<ApplicationPart> parts, ControllerFeature feature) => feature.Controllers.Add(typeof(Echo<TMap>).GetTypeInfo());
}

[ApiController]
[ApiExplorerSettings(IgnoreApi = true)]
public sealed class Echo<TMap> : ControllerBase
{
    [HttpGet("/property")]
    public IActionResult Property([FromQuery] Holder<TMap> holder) => Ok(holder);

    [HttpGet("/parameter")]
    public IActionResult Parameter([FromQuery] TMap map) => Ok(new Holder<TMap> { Map = map });

    [HttpPost("/form")]
    public IActionResult Form([FromForm] Holder<TMap> holder) => Ok(holder);

    [HttpPost("/body")]
    public IActionResult Body(Holder<TMap> holder) => Ok(holder);
}
