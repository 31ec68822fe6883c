namespace Collections.Family.Tests;

/// <summary>Each call throws at its first chance, in the hasher, the factory or a value's Dispose, then at its second, until it succeeds.</summary>
public sealed class FailureTests
{
    private const int Capacity = 3;

    public static MatrixTheoryData<int, bool, uint> Maps => new([0, 1, Capacity], [false, true], [1, 9]);

    [Theory]
    [MemberData(nameof(Maps))]
    public void A_failed_call_changes_nothing_unless_a_displaced_value_threw(int count, bool exited, uint key)
    {
        Action<Trial>[] calls =
        [
            trial => trial.Map.GetOrAdd(key, _ => trial.Make()).Dispose(),
            trial => trial.Map.GetOrAdd(trial.Make).Dispose(),
            trial => trial.Map.TryGetOrAdd(key, static (_, state) => state.Make(), trial, out _),
            trial =>
            {
                trial.Callers = trial.Make();
                trial.Map.TryAdd(key, trial.Callers);
            },
            trial => trial.Map.Remove(key, out trial.Callers),
        ];
        int chances = 0;
        foreach (var call in calls)
        {
            for (int chance = 1; ; chance++, chances++)
            {
                var trial = new Trial(count, exited);
                var before = trial.Map.Values;
                bool threw = Rigged.ThrowsOnCall(chance, () => UnlessFull(() => call(trial)));
                var displaced = before.Where(value => value.Disposals != 0).ToList();
                if (threw)
                    trial.Map.Values.ShouldBe(displaced.Count == 0 ? before : before.Except(displaced).Append(trial.Made[^1]), ignoreOrder: true);

                (displaced.Count <= (exited ? 1 : 0), trial.Map.Count).ShouldBe((true, trial.Map.Values.Count));
                trial.Finish();
                if (!threw)
                    break;
            }
        }

        chances.ShouldBeGreaterThanOrEqualTo(calls.Length);
    }

    [Theory]
    [InlineData(1)]
    [InlineData(9)]
    public void A_factory_that_fills_the_map_loses_no_value(uint innerKey)
    {
        int chance = 0;
        for (bool threw = true; threw;)
        {
            var trial = new Trial(0, exited: false, capacity: 1);
            threw = Rigged.ThrowsOnCall(++chance, () => UnlessFull(() => trial.Map.GetOrAdd(1, _ =>
            {
                trial.Map.GetOrAdd(innerKey, _ => trial.Make()).Dispose();
                return trial.Make();
            }).Dispose()));
            trial.Finish();
        }

        // Two hashes, two factories, and the Dispose of the value that has no place.
        chance.ShouldBe(6);
    }

    [Fact]
    public void Dispose_reaches_every_value_whichever_throws()
    {
        for (int chance = 1; chance <= Capacity; chance++)
        {
            var trial = new Trial(Capacity, exited: chance == 1);
            Rigged.ThrowsOnCall(chance, () => Should.Throw<AggregateException>(trial.Map.Dispose).InnerExceptions.ShouldHaveSingleItem());
            trial.Made.ShouldAllBe(value => value.Disposals == 1);
        }
    }

    private static void UnlessFull(Action call)
    {
        try
        {
            call();
        }
        catch (InvalidOperationException refusal)
        {
            refusal.Message.ShouldContain("full");
        }
    }

    private sealed class Trial
    {
        /// <summary>A value that the caller must dispose, unless it is in the map.</summary>
        public Resource Callers;

        public Trial(int count, bool exited, int capacity = Capacity)
        {
            Map = new(capacity);
            void Fill(int thread) => Enumerable.Range(1, count).All(key => Map.TryAdd((nuint)key, Make())).ShouldBeTrue();
            if (exited)
                Threads.Run(1, Fill);
            else
                Fill(0);
        }

        public AtomicTlsMap<Resource, RiggedHash> Map { get; }

        public List<Resource> Made { get; } = [];

        public Resource Make()
        {
            default(Rigged).GetHashCode(0);
            Made.Add(new());
            return Made[^1];
        }

        public void Finish()
        {
            if (!Map.Values.Contains(Callers))
                Callers?.Dispose();

            Map.Dispose();
            Made.ShouldAllBe(value => value.Disposals == 1);
        }
    }

    private readonly struct RiggedHash : IHasher<nuint>
    {
        public ulong Hash(nuint key, ulong seed) => default(Rigged).Hash((int)key, seed);
    }
}
