using Collections.Family;
using Collections.Family.Tests;

Check.That(OperatingSystem.IsBrowser() && IntPtr.Size == 4);

Check.Map(new ThinMap<int, int>(), n => n);
Check.Map(new ThinMap<long, int>(), n => (long)n << 32);
Check.Map(new ThinMap<Guid, int>(), n => new Guid(n, 1, 2, new byte[8]));
Check.Map(new ThinMap<(int, int), int>(), n => (n % 7, n / 7));
Check.Map(new ThinMap<string, int>(), Text);
Check.Map(new ThinMap<string, int>(StringComparer.OrdinalIgnoreCase), Text);
Check.Map(new MuleMap<int, int>(tableMin: 0, tableSize: 100), n => n - 50);
Check.Map(new NumMap<string, int>(), Text);
Check.Map(new AliveMap<double, int>(), n => n / 4.0);
Check.Map(new BiMap<string, int>(), Text);
Check.Map(new LinearMap<short, int>(), n => (short)n, keys: 40);
Check.Map(new LinearMap<string, int>(), Text, keys: 40);
Check.Map(new MediumSizeHashTable<long, int>(), n => n * 1_000_000_007L);
Check.Map(new TinyMap<int, int, Inline16<int, int>>(), n => n, keys: 16);
Check.Map(new CompactMap<string, int>(), Text, keys: 40);

Check.Set(new ThinSet<int>(), n => n);
Check.Set(new ThinSet<string>(), Text);
Check.Set(new AliveSet<string>(), Text);
Check.Set(new LinearSet<long>(), n => n);
Check.Set(new MediumSizeHashSet<int>(), n => n);

// On 32 bits these are a reference, a value that fits a pointer, and three that do not.
HoldsValues("one", "two");
HoldsValues(1, 2);
HoldsValues(1L << 40, 2L << 40);
HoldsValues(1.5m, 2.5m);
HoldsValues(("one", 1), ("two", 2));

using var counters = new AtomicTlsMap<long>(capacity: 1);
counters.Increment(1L << 40);
Check.Equal((1L << 40) + 1, counters.Increment());
Check.Equal((1L << 40) + 1, counters.Values.Single());

Console.WriteLine($"Every package works in WebAssembly on .NET {Environment.Version}.");

static string Text(int n) => $"key {n}".PadRight(n % 40, 'é');

static void HoldsValues<T>(T first, T second)
    where T : IComparable
{
    var typed = new TypedMap();
    typed.Set(new Key<T>(1), first);
    typed.Set(new Key<T>(2), second);
    Check.Equal((first, second), (typed.Get(new Key<T>(1)), typed.Get(new Key<T>(2))));

    var bag = new PolyMap<string>();
    bag.Set("padding", (byte)1);
    bag.Set("value", first);
    Check.Equal(first, bag.Get<T>("value"));

    var store = new TypeStore();
    store.Set(first);
    Check.Equal(first, store.Get<T>());
    store.Update((ref T value) => { value = second; });
    Check.Equal(second, store.Clone().Get<T>());
    Check.That(store.Remove<T>() && !store.Contains<T>());

    var parts = new TraitTypeMap<string>();
    parts.Set<IComparable, T>("part", first);
    Check.Equal(0, parts.WithTrait("part", (IComparable part) => part.CompareTo(first)));

    using var perThread = new AtomicTlsMap<T>(capacity: 2);
    Check.That(perThread.TryAdd(7, first));
    using (var mine = perThread.GetOrAdd(() => first))
        mine.Value = second;

    Check.That(perThread.Remove(7) && !perThread.ContainsKey(7));
    Check.Equal(second, perThread.Values.Single());
}

internal readonly record struct Key<T>(int Id) : ITypedKey<T>;
