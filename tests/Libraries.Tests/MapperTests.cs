using AutoMapper;
using Mapster;
using Compact = Collections.Family.CompactMap<int, int>;
using Tiny = Collections.Family.TinyMap<int, int, Collections.Family.Inline4<int, int>>;

namespace Collections.Family.Tests;

/// <summary>Object mappers need a rule to fill a struct map. The manual has the rules.</summary>
public sealed class MapperTests
{
    private static readonly Holder<Dictionary<int, int>> Source = new() { Map = new() { [1] = 2 } };

    // Mapster adds to a box that it then drops. The map sees only calls that a serializer makes too, so it cannot refuse them.
    [Fact]
    public void Mapster_leaves_a_struct_map_empty_unless_it_has_a_rule()
    {
        var config = new TypeAdapterConfig();
        Source.Adapt<Holder<Compact>>(config).Map.Count.ShouldBe(0);
        Source.Adapt<Holder<Tiny>>(config).Map.Count.ShouldBe(0);
        new Holder<Tiny> { Map = new(Source.Map) }.Adapt<Holder<Tiny>>(config).Map.Count.ShouldBe(0);

        config = new();
        config.NewConfig<Dictionary<int, int>, Compact>().MapWith(source => new(source));
        config.NewConfig<Dictionary<int, int>, Tiny>().MapWith(source => new(source));
        Source.Adapt<Holder<Compact>>(config).Map.ShouldHold((1, 2));
        Source.Adapt<Holder<Tiny>>(config).Map.ShouldHold((1, 2));
    }

    [Fact]
    public void AutoMapper_asks_for_a_converter_and_works_with_one()
    {
        Check<Compact>(rule => rule.ConvertUsing(source => new(source)));
        Check<Tiny>(rule => rule.ConvertUsing(source => new(source)));

        static void Check<TMap>(Action<IMappingExpression<Dictionary<int, int>, TMap>> convert)
            where TMap : IDictionary<int, int>
        {
            Should.Throw<AutoMapperMappingException>(() => Map<TMap>(_ => { })).GetBaseException().Message.ShouldContain("type converter");
            Map<TMap>(config => convert(config.CreateMap<Dictionary<int, int>, TMap>())).ShouldHold((1, 2));
        }

        static TMap Map<TMap>(Action<IMapperConfigurationExpression> configure) => new MapperConfiguration(config =>
        {
            config.CreateMap<Holder<Dictionary<int, int>>, Holder<TMap>>();
            configure(config);
        }).CreateMapper().Map<Holder<TMap>>(Source).Map;
    }
}
