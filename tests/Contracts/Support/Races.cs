using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using CsCheck;

namespace Collections.Family.Tests;

public static class Races
{
    /// <summary>
    /// Lets two threads write one tiny map at once, in many short rounds, with collections in between. A round uses a few of the
    /// writers and keys, so that each pair of writers meets often. With <c>CsCheck_Time</c> set, it goes on for that many seconds.
    /// </summary>
    /// <param name="create">Makes the map of a round.</param>
    /// <param name="writers">How many writers there are.</param>
    /// <param name="write">Takes the map, a writer's number and a key.</param>
    public static void Run<TMap>(Func<TMap> create, int writers, Action<TMap, int, int> write)
    {
        var (end, map, isOver) = (DateTime.UtcNow.AddSeconds(Check.Time), create(), false);
        using var turn = new Barrier(2, barrier =>
        {
            (map, isOver) = (create(), barrier.CurrentPhaseNumber >= 400 && DateTime.UtcNow > end);
            if (barrier.CurrentPhaseNumber % 100 == 0)
                GC.Collect(0, GCCollectionMode.Forced, blocking: true, compacting: true);
        });
        Threads.Run(2, thread =>
        {
            for (int round = 0; !isOver; round++, turn.SignalAndWait())
            {
                var (shared, own) = (new Random(round), new Random((2 * round) + thread + 1));
                int[] chosen = [0, shared.Next(writers), shared.Next(writers), shared.Next(writers)];
                for (int step = 0, keys = 2 << shared.Next(5); step < 150; step++)
                {
                    try
                    {
                        write(map, chosen[own.Next(chosen.Length)], (own.Next(keys) - 1) * (round % 2 == 0 ? 1 : 1009));
                    }
                    catch (SystemException error) when (error is not (AccessViolationException or OutOfMemoryException))
                    {
                        // A race may throw, and the map is then of no more use. Exceptions are slow.
                        step += 50;
                    }
                }
            }
        });
        GC.Collect();
    }

    /// <summary>Lets two threads share each kind of enumerator of a map that nobody writes.</summary>
    public static void ShareEnumerators<TKey, TValue>(MapBase<TKey, TValue> map)
    {
        var (isKey, isValue) = (IsAmong(map.Keys), IsAmong(map.Values));
        IDictionary<TKey, TValue> dictionary = map;
        ShareEnumerator(dictionary.GetEnumerator, pair => isKey(pair.Key) && isValue(pair.Value));
        ShareEnumerator(dictionary.Keys.GetEnumerator, isKey);
        ShareEnumerator(dictionary.Values.GetEnumerator, isValue);

        // The struct enumerators, boxed, need not be those of the interfaces.
        ShareEnumerator(() => map.GetEnumerator(), pair => isKey(pair.Key) && isValue(pair.Value));
        ShareEnumerator(() => map.Values.GetEnumerator(), isValue);
        Vocabulary.CheckInvariants(map);
    }

    /// <summary>
    /// Lets two threads step one enumerator, which is replaced whenever it ends or throws. They may see an item twice or not at all,
    /// but never one that fails <paramref name="isHeld"/>.
    /// </summary>
    public static void ShareEnumerator<T>(Func<IEnumerator<T>> create, Func<T, bool> isHeld)
    {
        const int LeastSteps = 2000, MostSteps = 60_000, Meetings = 8000;
        var (shared, end) = (create(), DateTime.UtcNow.AddSeconds(Check.Time));
        int lastThread = 0, meetings = 0, seen = 0, foreign = 0;
        Threads.Run(2, thread =>
        {
            // Both go on until they have met often, which on a busy machine takes more steps.
            for (long step = 1; step < LeastSteps || (meetings < Meetings && step < MostSteps) || DateTime.UtcNow < end; step++)
            {
                if (Interlocked.Exchange(ref lastThread, thread) != thread)
                    meetings++;

                if (!TryStep(Volatile.Read(ref shared), out T item))
                    Volatile.Write(ref shared, create());
                else if (isHeld(item))
                    seen++;
                else
                    foreign++;
            }
        });
        foreign.ShouldBe(0, "Items were read from outside the collection.");
        seen.ShouldBePositive();

        bool TryStep(IEnumerator<T> enumerator, out T item)
        {
            item = default;
            try
            {
                bool hasItem = enumerator.MoveNext();
                item = hasItem ? enumerator.Current : default;
                return hasItem;
            }
            catch (SystemException error) when (error is not (AccessViolationException or OutOfMemoryException))
            {
                return false;
            }
        }
    }

    /// <summary>
    /// Tells the given items, and the default, from whatever lies outside a collection. An object is known by its address and never
    /// touched. A struct may be torn by a race, so each of its bytes must be zero or that byte of some item.
    /// </summary>
    public static Func<T, bool> IsAmong<T>(IEnumerable<T> items)
    {
        T[] held = [default, .. items];
        if (!typeof(T).IsValueType)
            return item => Array.Exists(held, other => (object)item == (object)other);

        if (typeof(T).IsPrimitive && Unsafe.SizeOf<T>() <= IntPtr.Size)
            return held.ToHashSet().Contains;

        var whole = held.ToHashSet();
        var parts = held.SelectMany(item => Bytes(item).Index()).ToHashSet();
        return item => whole.Contains(item) || Bytes(item).Index().All(parts.Contains);

        static byte[] Bytes(T item) => MemoryMarshal.CreateSpan(ref Unsafe.As<T, byte>(ref item), Unsafe.SizeOf<T>()).ToArray();
    }
}
