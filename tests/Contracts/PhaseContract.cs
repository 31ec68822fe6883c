using CsCheck;

namespace Collections.Family.Tests;

/// <summary>
/// Takes a map or a set through the phases of a real life: it is filled, serves as a queue, a stack or a cache, and is drained, trimmed
/// and filled again. Independent random operations almost never reach the states that these leave behind.
/// </summary>
public abstract partial class PhaseContract<TCollection, TKey>
{
    private const int Small = 20;

    protected enum Place
    {
        First,
        Last,
        Anywhere,
    }

    private enum Service
    {
        Queue,
        Stack,
        Cache,
        Pool,
    }

    /// <summary>The largest growth step that is tried.</summary>
    protected virtual int Limit => 2100;

    protected virtual IEqualityComparer<TKey> Comparer => null;

    /// <summary>Whether the collection has an order of its own, with <c>MoveToEnd</c> and the like.</summary>
    protected static bool IsOrdered { get; } = typeof(TCollection).GetMethod("MoveToEnd") is not null;

    private static bool IsResizable => typeof(TCollection).IsAssignableTo(typeof(IResizableMap));

    [Theory]
    [InlineData(2, 2, 3)]
    [InlineData(512, 513, 2000)]
    public void A_full_queue_is_drained_and_then_outgrows_its_capacity(int capacity, int turns, int refill)
    {
        var life = new Life(this, capacity, seed: 0);
        life.FillTo(capacity);
        life.Serve(Service.Queue, turns);
        life.DrainTo(0, Place.First);
        life.FillTo(refill);

        var undrained = new Life(this, capacity, seed: 0);
        undrained.FillTo(capacity);
        undrained.Serve(Service.Queue, turns);
        undrained.FillTo(capacity + 1);
        undrained.Trim(spare: 0);
    }

    [Fact]
    public void Every_small_size_is_trimmed_to_every_smaller_one_and_grows_again()
    {
        for (int from = 0; from <= Small; from++)
        {
            for (int to = 0; to <= from; to++)
            {
                var life = new Life(this, IsResizable ? 0 : Small, seed: (from * Small) + to);
                life.FillTo(from);
                life.DrainTo(to, (Place)((from + to) % 3));
                life.Trim(spare: 0);
                life.Overwrite();
                life.FillTo(to + 1);
                life.FillTo(Small);
            }
        }
    }

    [Fact]
    public void Every_small_size_is_cleared_and_filled_to_every_other()
    {
        for (int from = 0; from <= Small; from++)
        {
            for (int to = 0; to <= Small; to++)
            {
                var life = new Life(this, IsResizable ? 0 : Small, seed: (from * Small) + to);
                life.FillTo(from);
                life.Clear();
                life.FillTo(to);
            }
        }
    }

    [Fact]
    public void Every_small_size_serves_in_every_way_and_is_drained_and_refilled()
    {
        for (int size = 0; size <= Small; size++)
        {
            foreach (var service in Enum.GetValues<Service>())
            {
                foreach (var place in Enum.GetValues<Place>())
                {
                    var life = new Life(this, size, seed: (size * 3) + (int)place);
                    life.FillTo(size);
                    life.Serve(service, size + 1);
                    life.DrainTo(0, place);
                    life.FillTo((2 * size) + 1);
                }
            }
        }
    }

    [Fact]
    [Trait("Kind", "Model")]
    public void Random_phases_at_small_sizes_agree_with_a_list() =>
        Gen.Int.Uniform.Holds(seed => Live([.. Enumerable.Range(0, Small + 1)], seed, phases: 32), cases: 40);

    [Fact]
    [Trait("Kind", "Model")]
    public void Random_phases_around_each_growth_step_agree_with_a_list()
    {
        int[] steps = [0, .. GrowthSteps()];
        steps.Length.ShouldBeGreaterThan(3);
        foreach (var (lower, upper) in steps.Zip(steps.Skip(1)))
        {
            int[] sizes = [0, Math.Max(lower - 1, 0), lower, lower + 1, upper - 1, upper, upper + 1];
            Gen.Int.Uniform.Holds(seed => Live(sizes, seed ^ upper, phases: 14), cases: Math.Clamp(1500 / upper, 1, 8));
        }
    }

    protected virtual TCollection Create(int capacity) =>
        Comparer is null ? Vocabulary.New<TCollection>(capacity) : Vocabulary.New<TCollection>(capacity, Comparer);

    /// <summary>Wraps a collection in what the phases need of it.</summary>
    protected abstract Driver Drive(TCollection collection);

    // The capacities that a collection goes through as it fills. For a fixed capacity, the powers of two stand in.
    private IEnumerable<int> GrowthSteps()
    {
        if (!IsResizable)
            return Enumerable.Range(1, int.Log2(Limit)).Select(shift => 1 << shift);

        var (driver, steps) = (Drive(Create(0)), new SortedSet<int>());
        for (int n = 0; n < Limit; n++)
        {
            driver.Add(Samples.Of<TKey>(n), n + 1, way: 0);

            // A Mule's capacity follows its count while the keys are in its range, and that is no step.
            if (driver.Capacity > driver.Count)
                steps.Add(driver.Capacity);
        }

        return steps.Where(step => step <= Limit);
    }

    private void Live(int[] sizes, int seed, int phases)
    {
        var random = new Random(seed);
        int Size() => sizes[random.Next(sizes.Length)];
        var life = new Life(this, IsResizable && random.Next(2) == 0 ? 0 : Size(), random.Next());
        int Turns() => random.Next(3) == 0 ? random.Next(life.Count + 1) : life.Count + random.Next(-1, 2);
        Action[] fills = [() => life.FillTo(Size()), () => life.FillTo(Math.Min(life.Capacity, 2 * sizes.Max()))];
        Action[] services = [() => life.Serve(Service.Queue, Turns()), () => life.Serve((Service)random.Next(4), Turns())];
        Action[] drains = [() => life.DrainTo(0, (Place)random.Next(3)), () => life.DrainTo(Size(), (Place)random.Next(3))];
        Action[] chores =
        [
            () => life.Trim(spare: 0), () => life.Trim(spare: random.Next(10)), () => life.Reserve(Size()),
            life.RemoveWhileEnumerating, life.Overwrite, life.Clone, life.Clear,
        ];
        Action[][] cycle = [fills, fills, services, drains];
        for (int phase = 0; phase < phases; phase++)
        {
            var choices = cycle[phase % cycle.Length];
            choices[random.Next(choices.Length)]();
            if (random.Next(3) == 0)
                chores[random.Next(chores.Length)]();
        }
    }

    /// <summary>
    /// The members of a map or a set. A value is given by its number among the samples, and a set ignores it. Where several members
    /// do the same thing, <c>way</c> chooses one.
    /// </summary>
    protected abstract class Driver(TCollection collection)
    {
        public TCollection Collection => collection;

        public abstract int Count { get; }

        public abstract int Capacity { get; }

        public abstract IEnumerable<TKey> Keys { get; }

        /// <summary>Returns false if the key was there.</summary>
        public abstract bool Add(TKey key, int value, int way);

        public abstract bool Remove(TKey key, int way);

        public abstract bool Contains(TKey key, int way);

        /// <summary>Returns whether the key is there with that value.</summary>
        public abstract bool Holds(TKey key, int value, int way);

        /// <summary>Gives each key its new value, from inside an enumeration.</summary>
        public abstract void Overwrite(Func<TKey, int> value, int way);

        /// <summary>Removes the first or the last entry of an ordered collection, and returns its key.</summary>
        public abstract TKey RemoveAt(Place end);

        public abstract void Clear();
    }
}
