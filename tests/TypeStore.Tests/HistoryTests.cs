using CsCheck;

namespace Collections.Family.Tests;

[Trait("Kind", "Model")]
public sealed class HistoryTests
{
    private static readonly Gen<Call> Calls = Gen.Select(Gen.Enum<Verb>(), Gen.Int[0, 1], Gen.Int[1, 9], (verb, key, number) => new Call(verb, key, number));

    private enum Verb
    {
        Set,
        GetOrAdd,
        Append,
        FailToAppend,
        Get,
        With,
        Remove,
        Clear,
        Count,
        List,
        Clone,
    }

    [Fact]
    public void A_store_answers_as_in_some_order() => Calls.Match(() => (new Store(), new Model()), EndAlike);

    [Fact]
    public void A_trait_map_answers_as_in_some_order() => Calls.Match(() => (new Traits(), new Model()), EndAlike);

    private static bool EndAlike(Subject<Call> actual, Model model) => actual.Answer(new(new(Verb.List, 0, 0))).Equals(model.Answer(new(new(Verb.List, 0, 0))));

    private static string Show(IEnumerable<(int Key, long Total)> entries) => string.Join(" ", entries.Order());

    private static bool Change<T>(Call call, Func<Updater<T>, bool> tryUpdate, Func<T, T> append)
    {
        try
        {
            return tryUpdate((ref T value) =>
            {
                value = append(Threads.Slowly(value));
                _ = Threads.Slowly(call.Verb) == Verb.FailToAppend ? throw new RiggedException() : 0;
            });
        }
        catch (RiggedException)
        {
            return true;
        }
    }

    private sealed record Call(Verb Verb, int Key, int Number);

    private sealed class Model : Subject<Call>
    {
        private readonly Dictionary<int, long> _totals = [];

        public override object Answer(Step<Call> step)
        {
            var (verb, key, number) = step.Call;
            bool found = _totals.TryGetValue(key, out long total);
            if (verb == Verb.Set || (verb == Verb.GetOrAdd && !found))
                _totals[key] = total = number;
            else if (verb == Verb.Append && found)
                _totals[key] = (10 * total) + number;
            else if (verb == Verb.Remove)
                _totals.Remove(key);
            else if (verb == Verb.Clear)
                _totals.Clear();

            return verb switch
            {
                Verb.Set or Verb.Clear => null,
                Verb.GetOrAdd or Verb.Get or Verb.With => total,
                Verb.Count => _totals.Count,
                Verb.List or Verb.Clone => Show(_totals.Select(pair => (pair.Key, pair.Value))),
                _ => found,
            };
        }
    }

    // Key 0 is a type that fits a word, and key 1 one that does not.
    private sealed class Store : Subject<Call>
    {
        private readonly TypeStore _store = new();

        public override object Answer(Step<Call> step) => step.Call.Key == 0 ? Answer<long>(step.Call) : Answer<decimal>(step.Call);

        private object Answer<T>(Call call)
            where T : System.Numerics.INumber<T>
        {
            T number = T.CreateChecked(call.Number);
            if (call.Verb == Verb.Set)
                _store.Set(number);
            else if (call.Verb == Verb.Clear)
                _store.Clear();

            return call.Verb switch
            {
                Verb.GetOrAdd => long.CreateChecked(_store.GetOrAdd(() => Threads.Slowly(number))),
                Verb.Append or Verb.FailToAppend => Change<T>(call, _store.TryUpdate, total => (T.CreateChecked(10) * total) + number),
                Verb.Get => _store.TryGet(out T total) ? long.CreateChecked(total) : 0,
                Verb.With => _store.TryWith<T, long>(long.CreateChecked, out long total) ? total : 0,
                Verb.Remove => _store.Remove<T>(),
                Verb.Count => _store.Count,
                Verb.List or Verb.Clone => Show((call.Verb == Verb.List ? _store : _store.Clone()).Select(pair => pair.Value is long total ? (0, total) : (1, (long)(decimal)pair.Value))),
                _ => null,
            };
        }
    }

    private sealed class Traits : Subject<Call>
    {
        private readonly TraitTypeMap<int> _map = new();

        public override object Answer(Step<Call> step)
        {
            var (verb, key, number) = step.Call;
            if (verb == Verb.Set)
                _map.Set<ITally, Tally>(key, new(number));
            else if (verb == Verb.Clear)
                _map.Clear();

            return verb switch
            {
                Verb.GetOrAdd => _map.GetOrAdd<ITally, Tally>(key, _ => new(Threads.Slowly(number))).Total,
                Verb.Append or Verb.FailToAppend => Change<Tally>(step.Call, update => _map.TryUpdate(key, update), tally => new((10 * tally.Total) + number)),
                Verb.Get => _map.TryGet(key, out Tally tally) ? tally.Total : 0,
                Verb.With => _map.TryWithTrait(key, (ITally tally) => tally.Total, out long total) ? total : 0,
                Verb.Remove => _map.Remove(key),
                Verb.Count => _map.Count,
                Verb.List or Verb.Clone => Show((verb == Verb.List ? _map : _map.Clone()).Select(pair => (pair.Key, ((Tally)pair.Value).Total))),
                _ => null,
            };
        }
    }
}
