namespace Collections.Family.Bench;

/// <summary>Enumerates each class map, in a process of its own. The suites have ThinMap's pairs and views.</summary>
public static class EveryMapRows
{
    public static IEnumerable<Row> All()
    {
        var (thin, mule, medium) = (ClassMaps.Thin<int>().Of("Thin"), ClassMaps.Mule<int>().Of("Mule"), ClassMaps.Medium<int, TabulationHasher<int>>("MediumSizeHashTable", 0).Of("MediumSizeHashTable"));
        var (num, alive, bi, linear) = (ClassMaps.Num<int>().Of("NumMap"), ClassMaps.Alive<int>().Of("AliveMap"), ClassMaps.Bi<int>().Of("BiMap"), ClassMaps.Linear<int>().Of("LinearMap", maxSize: 1000));
        foreach (var view in Enum.GetValues<View>())
        {
            string work = view == View.Pairs ? "enumerate the pairs" : $"enumerate `{view}`";
            yield return Of(work, (map, size) => map.Enumerate(Keys.Ints, size, view),
                view == View.Entries ? [thin, mule, medium, alive, linear] : [mule, medium, num, alive, bi, linear]).Aims(1.2);
        }
    }

    private static Row Of(string work, Func<Entrant<int>, int, Trial> prepare, Entrant<int>[] maps) => Row.Of(Row.EveryMap, work, prepare, [maps[0], Rivals.Dictionary<int>(), .. maps[1..]]);
}
