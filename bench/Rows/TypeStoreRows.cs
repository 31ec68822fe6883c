using System.Collections.Concurrent;
using DotNext.Collections.Specialized;

namespace Collections.Family.Bench;

/// <summary>The sizes of these rows are numbers of threads. In the "get" rows a step reads two classes and two structs.</summary>
public static class TypeStoreRows
{
    private const string Package = "TypeStore", Rival = "ConcurrentDictionary";

    public static IEnumerable<Row> All()
    {
        yield return new Row(Package, "get, 1 and 2 threads", new(Package, Store), new(Rival, Dictionary)).At(1, 2).Aims(10);
        yield return new Row(Package, "get, against DotNext", new(Package, Store), new("ConcurrentTypeMap", DotNextMap)).At(1, 2).Aims(3);
        yield return new Row(Package, "read 32 bytes of settings that are seldom written", new(Package, StoreSettings), new(Rival, DictionarySettings))
            .At(1, 2).Aims(2, 5);
        yield return new Row(Package, "GetService, among 16 services", new(Package, StoreServices), new(Rival, DictionaryServices))
            .At(1, 2).Aims(1, 1.5);
    }

    private static Trial Store(int threads)
    {
        var store = new TypeStore();
        store.Set("text");
        store.Set(new Version(1, 2));
        store.Set(3);
        store.Set(new Point(4, 5));
        return Crew.Of(threads, _ =>
        {
            long sum = 0;
            for (int step = 0; step < Crew.Steps; step++)
                sum += store.Get<string>().Length + store.Get<Version>().Minor + store.Get<int>() + store.Get<Point>().Y;

            return sum;
        });
    }

    private static Trial Dictionary(int threads)
    {
        var map = new ConcurrentDictionary<Type, object> { [typeof(string)] = "text", [typeof(Version)] = new Version(1, 2), [typeof(int)] = 3, [typeof(Point)] = new Point(4, 5) };
        return Crew.Of(threads, _ =>
        {
            long sum = 0;
            for (int step = 0; step < Crew.Steps; step++)
                sum += ((string)map[typeof(string)]).Length + ((Version)map[typeof(Version)]).Minor + (int)map[typeof(int)] + ((Point)map[typeof(Point)]).Y;

            return sum;
        });
    }

    private static Trial DotNextMap(int threads)
    {
        var map = new ConcurrentTypeMap();
        map.Set("text");
        map.Set(new Version(1, 2));
        map.Set(3);
        map.Set(new Point(4, 5));
        return Crew.Of(threads, _ =>
        {
            long sum = 0;
            for (int step = 0; step < Crew.Steps; step++)
            {
                if (map.TryGetValue(out string? text) && map.TryGetValue(out Version? version) && map.TryGetValue(out int number) && map.TryGetValue(out Point point))
                    sum += text.Length + version.Minor + number + point.Y;
            }

            return sum;
        });
    }

    // Each thread writes once in a call. It writes what was there, so that the checksum does not depend on timing.
    private static Trial StoreSettings(int threads)
    {
        var store = new TypeStore();
        return Crew.Of(threads, _ =>
        {
            store.Set(new Settings(1, 2, 3, 4));
            long sum = 0;
            for (int step = 0; step < Crew.Steps; step++)
                sum += store.Get<Settings>().Total;

            return sum;
        });
    }

    private static Trial DictionarySettings(int threads)
    {
        var map = new ConcurrentDictionary<Type, object>();
        return Crew.Of(threads, _ =>
        {
            map[typeof(Settings)] = new Settings(1, 2, 3, 4);
            long sum = 0;
            for (int step = 0; step < Crew.Steps; step++)
                sum += ((Settings)map[typeof(Settings)]).Total;

            return sum;
        });
    }

    private static Trial StoreServices(int threads)
    {
        var store = new TypeStore();
        var set = typeof(TypeStore).GetMethod(nameof(TypeStore.Set))!;
        foreach (var (type, service) in Services())
            set.MakeGenericMethod(type).Invoke(store, [service]);

        return Resolve(threads, store);
    }

    private static Trial DictionaryServices(int threads) => Resolve(threads, new DictionaryProvider(new(Services())));

    private static Dictionary<Type, object> Services()
    {
        var services = new Dictionary<Type, object>();
        for (Type type = typeof(List<int>); services.Count < 16; type = typeof(List<>).MakeGenericType(type))
            services.Add(type, Activator.CreateInstance(type)!);

        return services;
    }

    private static Trial Resolve(int threads, IServiceProvider provider)
    {
        Type[] requests = new Random(1).GetItems([.. Services().Keys], Crew.Steps);
        return Crew.Of(threads, _ =>
        {
            long found = 0;
            foreach (Type type in requests)
                found += provider.GetService(type)?.GetType() == type ? 1 : 0;

            return found;
        });
    }

    private readonly record struct Settings(long Users, long Files, long Bytes, long Seconds)
    {
        public long Total => Users + Files + Bytes + Seconds;
    }

    private sealed class DictionaryProvider(ConcurrentDictionary<Type, object> services) : IServiceProvider
    {
        public object? GetService(Type serviceType) => services.TryGetValue(serviceType, out object? service) ? service : null;
    }
}
