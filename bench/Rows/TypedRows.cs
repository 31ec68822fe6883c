namespace Collections.Family.Bench;

/// <summary>An operation reads a value and stores the next, under each of two keys of different types. Get and set are separate calls for both contenders.</summary>
public static class TypedRows
{
    public static IEnumerable<Row> All()
    {
        yield return new Row("TypedMap", "get and set, struct keys", new("TypedMap", Typed), new("Dictionary<object, object>", Untyped)).Aims(4, 10);
        yield return new Row("PolyMap", "get and set, mixed value types", new("PolyMap", Poly), new("Dictionary<string, object>", Boxed)).Aims(1.3, 2);
    }

    private static (string Count, string Place)[] Names(int size) => [.. Keys.Words(size).Present.Chunk(2).Select(pair => (pair[0].Text, pair[1].Text))];

    private static Trial Typed(int size)
    {
        var (map, ids) = (new TypedMap(), Keys.Ints(size / 2).Present);
        foreach (int id in ids)
        {
            map.Set(new Visits(id), 0);
            map.Set(new Balance(id), 0.5);
        }

        return Batches.Over(Keys.Probes(ids), batch =>
        {
            long sum = 0;
            foreach (int id in batch)
            {
                map.TryGetValue(new Visits(id), out int visits);
                map.Set(new Visits(id), visits + 1);
                map.TryGetValue(new Balance(id), out double balance);
                map.Set(new Balance(id), balance + 1);
                sum += visits + (long)balance;
            }

            return sum;
        });
    }

    private static Trial Untyped(int size)
    {
        var (map, ids) = (new Dictionary<object, object>(), Keys.Ints(size / 2).Present);
        foreach (int id in ids)
            (map[new Visits(id)], map[new Balance(id)]) = (0, 0.5);

        return Batches.Over(Keys.Probes(ids), batch =>
        {
            long sum = 0;
            foreach (int id in batch)
            {
                int visits = (int)map[new Visits(id)];
                map[new Visits(id)] = visits + 1;
                double balance = (double)map[new Balance(id)];
                map[new Balance(id)] = balance + 1;
                sum += visits + (long)balance;
            }

            return sum;
        });
    }

    private static Trial Poly(int size)
    {
        var (map, names) = (new PolyMap<string>(), Names(size));
        foreach (var (count, place) in names)
        {
            map.Set(count, 0);
            map.Set(place, new Point(1, 2));
        }

        return Batches.Over(Keys.Probes(names), batch =>
        {
            long sum = 0;
            foreach (var name in batch)
            {
                var (count, place) = (map.Get<int>(name.Count), map.Get<Point>(name.Place));
                map.Set(name.Count, count + 1);
                map.Set(name.Place, new Point(place.Y, place.X));
                sum += count + place.X;
            }

            return sum;
        });
    }

    private static Trial Boxed(int size)
    {
        var (map, names) = (new Dictionary<string, object>(), Names(size));
        foreach (var (count, place) in names)
            (map[count], map[place]) = (0, new Point(1, 2));

        return Batches.Over(Keys.Probes(names), batch =>
        {
            long sum = 0;
            foreach (var name in batch)
            {
                var (count, place) = ((int)map[name.Count], (Point)map[name.Place]);
                map[name.Count] = count + 1;
                map[name.Place] = new Point(place.Y, place.X);
                sum += count + place.X;
            }

            return sum;
        });
    }

    private readonly record struct Visits(int Id) : ITypedKey<int>;

    private readonly record struct Balance(int Id) : ITypedKey<double>;
}
