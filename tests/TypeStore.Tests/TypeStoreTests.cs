using System.Reflection;
using System.Reflection.Emit;

namespace Collections.Family.Tests;

public sealed class TypeStoreTests
{
    private readonly TypeStore _store = new();

    [Fact]
    public void A_store_is_made_from_another_or_from_nothing()
    {
        var source = new TypeStore([]);
        source.Set(5);
        var copy = new TypeStore(source);
        source.Set(6);
        (copy.Get<int>(), copy.Count).ShouldBe((5, 1));
        Should.Throw<NotSupportedException>(() => new TypeStore(source.ToList()));
    }

    [Fact]
    public void One_value_is_kept_for_each_type_argument()
    {
        _store.Set(1);
        _store.Set(2);
        _store.SetWith(() => "text");
        _store.Set<IComparable>(null);
        (_store.Get<int>(), _store.Get<string>(), _store.Get<IComparable>(), _store.Contains<long>(), _store.Count).ShouldBe((2, "text", null, false, 3));
        (_store.GetService(typeof(int)), _store.GetService(typeof(TypeStoreTests))).ShouldBe((2, null));
        _store.ShouldBe([new(typeof(int), 2), new(typeof(string), "text"), new(typeof(IComparable), null)], ignoreOrder: true);
        (_store.Remove(out int removed), removed, _store.Remove<int>(), _store.TryGet(out int _)).ShouldBe((true, 2, false, false));
        _store.Clear();
        (_store.IsEmpty, _store.Contains<string>()).ShouldBe((true, false));
    }

    [Fact]
    public void GetService_follows_writes_and_takes_any_kind_of_Type()
    {
        _store.Set("first");
        _store.GetService(typeof(string)).ShouldBe("first");
        _store.Remove<string>();
        _store.GetService(typeof(string)).ShouldBeNull();
        _store.Set("second");
        _store.GetService(typeof(string)).ShouldBe("second");
        _store.GetService(Type.MakeGenericMethodParameter(0)).ShouldBeNull();
    }

    [Fact]
    public void A_missing_type_is_named()
    {
        Action[] calls = [() => _store.Get<Guid>(), () => _store.With((Guid _) => { }), () => _store.With((Guid _) => 1), () => _store.Update((ref Guid _) => { }), () => _store.Update((ref Guid _) => 1)];
        foreach (var call in calls)
            Should.Throw<KeyNotFoundException>(call).Message.ShouldContain("System.Guid");
    }

    [Fact]
    public void The_Try_forms_tell_whether_the_type_has_a_value()
    {
        int seen = 0;
        bool[] Try() =>
        [
            _store.TryUpdate((ref int n) => { n++; }), _store.TryUpdate((ref int n) => n *= 10, out int updated) && updated == 20,
            _store.TryWith((int n) => { seen = n; }), _store.TryWith((int n) => n + 1, out int read) && read == 21,
        ];

        Try().ShouldAllBe(found => !found);
        (_store.TryAdd(1), _store.TryAdd(5)).ShouldBe((true, false));
        Try().ShouldAllBe(found => found);
        seen.ShouldBe(20);
        new TypeStoreDebugView(_store).Items.ShouldBe([new(typeof(int), 20)]);
    }

    [Fact]
    public void Values_of_every_width_come_back_whole()
    {
        void Check<T>(T value)
        {
            _store.Set(value);
            _store.Get<T>().ShouldBe(value);
        }

        Check((sbyte)-1);
        Check(-1.5f);
        Check(double.MinValue);
        Check(((byte)1, (byte)2, (byte)3));
        Check<int?>(-7);
        Check<int?>(null);
        Check(ValueTuple.Create("text"));
        Check(decimal.MinValue);
    }

    [Fact]
    public void A_clone_is_shallow_and_independent()
    {
        _store.Set(1);
        _store.Set(new List<int>());
        var clone = _store.Clone();
        clone.Update((ref int n) => ++n).ShouldBe(2);
        (_store.Get<int>(), clone.Get<List<int>>() == _store.Get<List<int>>(), clone.Count).ShouldBe((1, true, 2));
    }

    [Fact]
    public void A_callback_that_throws_changes_nothing_and_holds_no_lock()
    {
        _store.Set((1, 1));
        Should.Throw<RiggedException>(() => _store.Update((ref (int A, int B) pair) => _ = pair.A++ == 1 ? throw new RiggedException() : 0));
        Should.Throw<RiggedException>(() => _store.Update((ref (int A, int B) pair) => ++pair.A + _store.Update((ref (int A, int B) inner) => ++inner.B) == 4 ? throw new RiggedException() : 0));
        Should.Throw<RiggedException>(() => _store.GetOrAdd<string>(() => throw new RiggedException()));
        Threads.Run(1, _ => (_store.With(((int, int) pair) => pair), _store.Count).ShouldBe(((1, 1), 1)));
    }

    [Fact]
    public void A_callback_may_use_the_store()
    {
        _store.GetOrAdd(() => _store.GetOrAdd(() => 5) + 5).ShouldBe(10);
        _store.Update((ref int n) =>
        {
            n++;
            _store.Get<int>().ShouldBe(10);
            _store.Update((ref int inner) => { inner++; });
            _store.Set("other");
            n++;
        });
        (_store.Get<int>(), _store.Count).ShouldBe((13, 2));
        _store.Update((ref int _) => _store.Remove<int>()).ShouldBeTrue();
        _store.Contains<int>().ShouldBeFalse();
    }

    [Fact]
    public void Typed_reads_and_writes_box_nothing() => Memory.AllocatedBy(() =>
    {
        _store.Set(new Triple(1, 2, 3));
        _store.Update(static (ref Triple triple) => { triple = triple with { X = 4 }; });
        _store.Set(_store.Get<Triple>().X + _store.With(static (Triple triple) => triple.Y) + _store.GetOrAdd(static () => 1));
    }).ShouldBe(0);

    [Fact]
    public void A_dropped_store_does_not_pin_a_plugin()
    {
        var plugin = Memory.Track(
            () => AssemblyBuilder.DefineDynamicAssembly(new("Plugin"), AssemblyBuilderAccess.RunAndCollect).DefineDynamicModule("Plugin").DefineType("Service", TypeAttributes.Public).CreateType(),
            type =>
            {
                var store = new TypeStore();
                typeof(TypeStore).GetMethod(nameof(TypeStore.Set)).MakeGenericMethod(type).Invoke(store, [Activator.CreateInstance(type)]);
                store.GetService(type).ShouldBeOfType(type);
            });
        Memory.IsCollected(plugin).ShouldBeTrue();
    }
}
