using System.Collections.Concurrent;
using DotNext.Collections.Specialized;

namespace Collections.Family.Bench;

/// <summary>The sizes of these rows are numbers of threads. A step reads two classes and two structs.</summary>
public static class TypeStoreRows
{
    private const string Package = "TypeStore";

    public static IEnumerable<Row> All()
    {
        yield return new Row(Package, "get, 1 and 2 threads", new(Package, Store), new("ConcurrentDictionary", Dictionary)).At(1, 2).Aims(6, 10);
        yield return new Row(Package, "get, against DotNext", new(Package, Store), new("ConcurrentTypeMap", DotNextMap)).At(1, 2).Aims(1.5, 3);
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
}
