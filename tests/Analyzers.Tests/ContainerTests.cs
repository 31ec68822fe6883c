namespace Collections.Family.Tests;

public sealed class ContainerTests
{
    [Fact]
    public Task Without_dynamic_code_a_map_that_is_registered_by_its_type_is_reported() => Check(hasDynamicCode: false, """
        {|CFAM006:services.AddSingleton<TypeStore>()|};
        {|CFAM006:services.AddScoped<System.IServiceProvider, TypeStore>()|};
        {|CFAM006:services.AddTransient(typeof(TypedMap))|};
        {|CFAM006:services.AddKeyedSingleton<TypedMap<string>>("key")|};
        {|CFAM006:services.TryAddSingleton<TypedMap>()|};
        services.AddSingleton(_ => new TypeStore());
        services.AddSingleton(new TypedMap());
        services.AddKeyedSingleton("key", (_, _) => new TypeStore());
        services.TryAddSingleton(_ => new TypeStore());
        services.TryAddSingleton(new TypeStore());
        services.AddSingleton<TraitTypeMap<string>>();
        services.RemoveAll<TypeStore>();
        """);

    [Fact]
    public Task With_dynamic_code_it_is_not() => Check(hasDynamicCode: true, "services.AddSingleton<TypeStore>();");

    private static Task Check(bool hasDynamicCode, string statements) => Snippet.CheckProject(hasDynamicCode, $$"""
        using Collections.Family;
        using Microsoft.Extensions.DependencyInjection;
        using Microsoft.Extensions.DependencyInjection.Extensions;
        class Startup { void Register(IServiceCollection services) { {{statements}} } }
        """);
}
