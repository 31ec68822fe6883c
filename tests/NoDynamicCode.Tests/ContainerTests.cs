using Microsoft.Extensions.DependencyInjection;

namespace Collections.Family.Tests;

/// <summary>The container tries every public constructor, and throws at one that takes a sequence of structs.</summary>
public sealed class ContainerTests
{
    [Theory]
    [InlineData(typeof(Dictionary<int, int>))]
    [InlineData(typeof(TypeStore))]
    [InlineData(typeof(TypedMap))]
    [InlineData(typeof(TypedMap<string>))]
    [InlineData(typeof(ThinMap<int, int>))]
    [InlineData(typeof(MuleMap<int, int>))]
    [InlineData(typeof(NumMap<int, int>))]
    [InlineData(typeof(AliveMap<int, int>))]
    [InlineData(typeof(BiMap<int, int>))]
    [InlineData(typeof(LinearMap<int, int>))]
    [InlineData(typeof(MediumSizeHashTable<int, int>))]
    [InlineData(typeof(HashSet<int>))]
    [InlineData(typeof(ThinSet<int>))]
    public void A_type_that_is_made_from_structs_needs_a_factory(Type type)
    {
        Should.Throw<InvalidOperationException>(() => Resolve(new ServiceCollection().AddSingleton(type), type))
            .Message.ShouldContain("ValueType");
        Resolve(new ServiceCollection().AddSingleton(type, _ => Activator.CreateInstance(type)), type).ShouldBeOfType(type);
    }

    [Theory]
    [InlineData(typeof(PolyMap<string>))]
    [InlineData(typeof(TraitTypeMap<string>))]
    [InlineData(typeof(ThinSet<string>))]
    public void Any_other_is_registered_by_its_type(Type type) =>
        Resolve(new ServiceCollection().AddSingleton(type), type).ShouldBeOfType(type);

    private static object Resolve(IServiceCollection services, Type type)
    {
        using var provider = services.BuildServiceProvider();
        return provider.GetRequiredService(type);
    }
}
