namespace Collections.Family.Bench;

/// <summary>
/// In the rows of small maps, an operation creates a map, sets its values and reads three. In the rows of large maps, it reads a value
/// and stores the next, under each of two keys of different types. Get and set are separate calls for both contenders.
/// </summary>
public static class TypedRows
{
    private const string Objects = "Dictionary<object, object>", Named = "Dictionary<string, object>";

    public static IEnumerable<Row> All() =>
    [
        .. Small("TypedMap", "a context: create, set and read 3 key types", 3, TypedContext, Objects, BoxedContext, aim: 2),
        new Row("TypedMap", "get and set, struct keys", new("TypedMap", Typed), new(Objects, Untyped)).Aims(10),
        .. Small("PolyMap", "a bag: create, set 5, read 3", 5, PolyBag, Named, BoxedBag, aim: 1.5),
        new Row("PolyMap", "get and set, mixed value types", new("PolyMap", Poly), new(Named, Boxed)).Aims(2),
    ];

    private static Row[] Small(
        string package, string work, int size, Func<int, long> ours, string rival, Func<int, long> theirs, double aim) =>
    [
        new Row(package, work, new(package, _ => Rounds(ours)), new(rival, _ => Rounds(theirs))).At(size).Aims(0.9, aim),
        new Row(package, $"{work}; all bytes allocated", new(package, _ => Bytes(ours, size)), new(rival, _ => Bytes(theirs, size)))
        {
            IsMemory = true,
        }.At(size).Aims(1.25, 0.7),
    ];

    private static Trial Rounds(Func<int, long> round) => Batches.Over(Keys.Ints(Keys.LeastProbes).Present, ids =>
    {
        long sum = 0;
        foreach (int id in ids)
            sum += round(id);

        return sum;
    });

    // The first round pays for statics.
    private static Trial Bytes(Func<int, long> round, int size)
    {
        round(1);
        long before = GC.GetAllocatedBytesForCurrentThread();
        round(1);
        long bytes = GC.GetAllocatedBytesForCurrentThread() - before;
        return new(size, () => round(1), bytes);
    }

    private static long TypedContext(int id)
    {
        var context = new TypedMap();
        context.Set(new Visits(id), id);
        context.Set(new Balance(id), 0.5 * id);
        context.Set(new Name(id), "guest");
        return Read(context, id);
    }

    // A context or a bag is filled in one place and read in another, so neither contender's map can live on the stack.
    [MethodImpl(MethodImplOptions.NoInlining)]
    private static long Read(TypedMap context, int id) =>
        context.Get<Visits, int>(new(id)) + (long)context.Get<Balance, double>(new(id)) + context.Get<Name, string>(new(id)).Length;

    private static long BoxedContext(int id)
    {
        var context = new Dictionary<object, object> { [new Visits(id)] = id, [new Balance(id)] = 0.5 * id, [new Name(id)] = "guest" };
        return Read(context, id);
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    private static long Read(Dictionary<object, object> context, int id) =>
        (int)context[new Visits(id)] + (long)(double)context[new Balance(id)] + ((string)context[new Name(id)]).Length;

    private static long PolyBag(int id)
    {
        var bag = new PolyMap<string>();
        bag.Set("retries", id);
        bag.Set("timeout", new TimeSpan(id));
        bag.Set("user", "guest");
        bag.Set("verbose", id % 2 == 0);
        bag.Set("weight", 0.5 * id);
        return Read(bag);
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    private static long Read(PolyMap<string> bag) =>
        bag.Get<int>("retries") + (long)bag.Get<double>("weight") + bag.Get<string>("user").Length;

    private static long BoxedBag(int id) => Read(new Dictionary<string, object>
    {
        ["retries"] = id,
        ["timeout"] = new TimeSpan(id),
        ["user"] = "guest",
        ["verbose"] = id % 2 == 0,
        ["weight"] = 0.5 * id,
    });

    [MethodImpl(MethodImplOptions.NoInlining)]
    private static long Read(Dictionary<string, object> bag) =>
        (int)bag["retries"] + (long)(double)bag["weight"] + ((string)bag["user"]).Length;

    private static (string Count, string Place)[] Names(int size) =>
        [.. Keys.Words(size).Present.Chunk(2).Select(pair => (pair[0].Text, pair[1].Text))];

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

    private readonly record struct Name(int Id) : ITypedKey<string>;
}
