using Serilog;
using Serilog.Events;

namespace Collections.Family.Tests;

/// <summary>Serilog knows a dictionary by its exact type.</summary>
public sealed class LoggingTests
{
    [Fact]
    public void Serilog_logs_a_map_as_a_sequence_unless_it_is_told_otherwise()
    {
        Logged(new(), new Dictionary<int, int> { [1] = 2 }).ShouldBeOfType<DictionaryValue>();
        Check<ThinMap<int, int>>();
        Check<MuleMap<int, int>>();
        Check<NumMap<int, int>>();
        Check<AliveMap<int, int>>();
        Check<BiMap<int, int>>();
        Check<LinearMap<int, int>>();
        Check<MediumSizeHashTable<int, int>>();

        static void Check<TMap>()
            where TMap : MapBase<int, int>, new()
        {
            var map = new TMap { [1] = 2 };
            Logged(new(), map).ShouldBeOfType<SequenceValue>();
            Logged(new LoggerConfiguration().Destructure.AsDictionary<TMap>(), map).ToString().ShouldBe("[(1: 2)]");
        }
    }

    private static LogEventPropertyValue Logged(LoggerConfiguration configuration, object map)
    {
        using var logger = configuration.CreateLogger();
        logger.BindProperty("Map", map, destructureObjects: false, out var property).ShouldBeTrue();
        return property.Value;
    }
}
