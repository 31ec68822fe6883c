using System.Collections.Concurrent;
using CsCheck;

namespace Collections.Family.Tests;

public sealed class HistoryTests
{
    private const int Capacity = 2, Actors = 3;
    private const string Full = "full", Foreign = "another thread", Disposed = "disposed", Absent = "absent", Done = "done";

    private enum Verb
    {
        GetOrAdd,
        TryAdd,
        Read,
        Remove,
        Exit,
        Dispose,
    }

    [Fact]
    [Trait("Kind", "Model")]
    [Trait("Speed", "Slow")]
    public void Threads_that_add_remove_exit_and_dispose_get_the_answers_of_some_order()
    {
        // Disposal is rare, since nothing much happens after it.
        var verbs = Gen.Int[0, 21].Select(n => n == 21 ? Verb.Dispose : (Verb)(n % 5));
        Gen.Select(verbs, Gen.Int[0, Actors - 1], Gen.UInt[0, 2], (verb, actor, key) => new Call(verb, actor, key))
            .Match(() => (new Actual(), new Model()), (actual, model) => actual.Ending.SetEquals(model.Entries.Values.Select(entry => entry.Adder)), cases: 200);
    }

    // Key zero stands for the keyless entry.
    private sealed record Call(Verb Verb, int Actor, uint Key)
    {
        /// <summary>A write under way holds its key and its room, so an add that overlaps one may be refused out of turn.</summary>
        public string RefusedInRace { get; set; }
    }

    // An exited thread's entries are absent from the model: which of them are still listed is not specified.
    private sealed class Model : Subject<Call>
    {
        private bool _disposed;

        public Dictionary<(uint Key, int Keyless), (int Owner, Step<Call> Adder)> Entries { get; } = [];

        public override object Answer(Step<Call> step)
        {
            var (verb, actor, key) = step.Call;
            if (verb is Verb.Exit or Verb.Dispose)
            {
                _disposed |= verb == Verb.Dispose;
                foreach (var gone in Entries.Where(pair => _disposed || pair.Value.Owner == actor))
                    Entries.Remove(gone.Key);

                return Done;
            }

            var place = (key, key == 0 ? actor : 0);
            bool found = Entries.TryGetValue(place, out var entry);
            if (_disposed || (found && entry.Owner != actor))
                return _disposed ? Disposed : step.Call.RefusedInRace ?? Foreign;

            if (verb is Verb.Read or Verb.Remove)
                return found && (verb == Verb.Read || Entries.Remove(place)) ? entry.Adder : Absent;

            if (found)
                return verb == Verb.GetOrAdd ? Done : Full;

            if ((step.Call.RefusedInRace ?? (Entries.Count == Capacity ? Full : null)) is { } refusal)
                return refusal;

            Entries.Add(place, (actor, step));
            return Done;
        }
    }

    private sealed class Actual : Subject<Call>, IDisposable
    {
        [ThreadStatic]
        private static Call s_running;

        private readonly AtomicTlsMap<Resource, OneHash> _map;
        private readonly Actor[] _actors = [.. Enumerable.Range(0, Actors).Select(_ => new Actor())];
        private readonly ConcurrentDictionary<Resource, (Step<Call> Adder, Thread Thread)> _made = new();
        private readonly ConcurrentQueue<Resource> _evicted = new(), _removed = new();
        private readonly ConcurrentQueue<Step<Call>> _done = new();
        private int _started, _finished;
        private bool _disposed;

        public Actual() => _map = new(Capacity, OnEvicted);

        /// <summary>The adds whose values live threads still have. Asking ends the history, and checks that each value is disposed once.</summary>
        public HashSet<Step<Call>> Ending => field ??= End();

        public override object Answer(Step<Call> step)
        {
            var actor = _actors[step.Call.Actor];
            if (step.Call.Verb == Verb.Exit)
            {
                actor.Exit();
                return Done;
            }

            return actor.Run(() =>
            {
                int finished = Volatile.Read(in _finished);
                Interlocked.Increment(ref _started);
                s_running = step.Call;
                object answer = AnswerOrRefuse(step);
                if (answer is Done)
                    _done.Enqueue(step);

                bool raced = Volatile.Read(in _started) != finished + 1;
                Interlocked.Increment(ref _finished);
                step.Call.RefusedInRace = raced && step.Call.Verb is Verb.GetOrAdd or Verb.TryAdd && answer is Full or Foreign ? (string)answer : null;
                return answer;
            });
        }

        public void Dispose()
        {
            _map.Dispose();
            Array.ForEach(_actors, actor => actor.Exit());
        }

        // Re-enters the map, and then throws on two actors of three. The model knows of neither: the add must stand.
        private void OnEvicted(Resource value)
        {
            (value.Disposals, _made[value].Thread.IsAlive).ShouldBe((0, false));
            _evicted.Enqueue(value);
            try
            {
                (s_running.Key == 0 ? _map.Remove() : _map.Remove(s_running.Key)).ShouldBeFalse();
            }
            catch (InvalidOperationException refusal)
            {
                // Any other refusal means that the add lost a race, and is about to say so.
                if (refusal.Message.Contains("still open") && s_running.Actor != 0)
                    throw new RiggedException();
            }
        }

        private object AnswerOrRefuse(Step<Call> step)
        {
            try
            {
                return Make(step, step.Call.Key);
            }
            catch (RiggedException)
            {
                return Done;
            }
            catch (InvalidOperationException refusal)
            {
                return refusal is ObjectDisposedException ? Disposed : new[] { Full, Foreign }.Single(refusal.Message.Contains);
            }
        }

        private object Make(Step<Call> step, nuint key)
        {
            Resource value;
            switch (step.Call.Verb)
            {
                case Verb.GetOrAdd:
                    (key == 0 ? _map.GetOrAdd(Create, step) : _map.GetOrAdd(key, _ => Create(step))).Dispose();
                    return Done;
                case Verb.TryAdd:
                    var (mine, added) = (Create(step), false);
                    try
                    {
                        added = key == 0 ? _map.TryAdd(mine) : _map.TryAdd(key, mine);
                        return added ? Done : Full;
                    }
                    catch (RiggedException)
                    {
                        added = true;
                        throw;
                    }
                    finally
                    {
                        if (!added)
                            mine.Dispose();
                    }

                case Verb.Read:
                    return (key == 0 ? _map.TryGetValue(out value) : _map.TryGetValue(key, out value)) ? _made[value].Adder : Absent;
                case Verb.Remove:
                    if (!(key == 0 ? _map.Remove(out value) : _map.Remove(key, out value)))
                        return Absent;

                    value.Dispose();
                    _removed.Enqueue(value);
                    return _made[value].Adder;
                default:
                    _disposed = true;
                    _map.Dispose();
                    return Done;
            }
        }

        private Resource Create(Step<Call> step)
        {
            var value = new Resource();
            _made[value] = (step, Thread.CurrentThread);
            return Threads.Slowly(value);
        }

        private HashSet<Step<Call>> End()
        {
            var listed = _disposed ? [] : _map.Values;
            _map.Count.ShouldBe(listed.Count);
            _made.Keys.ShouldAllBe(value => value.Disposals == (listed.Contains(value) ? 0 : 1));
            _evicted.ShouldBeUnique();
            if (!_disposed)
            {
                var stored = _made.Keys.Where(value => _done.Contains(_made[value].Adder));
                _evicted.ShouldBe(stored.Except(listed).Except(_removed), ignoreOrder: true);
            }

            HashSet<Step<Call>> live = [.. listed.Select(value => _made[value]).Where(made => made.Thread.IsAlive).Select(made => made.Adder)];
            Dispose();
            _made.Keys.ShouldAllBe(value => value.Disposals == 1);
            return live;
        }
    }
}
