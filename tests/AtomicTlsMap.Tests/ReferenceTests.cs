using CsCheck;

namespace Collections.Family.Tests;

public sealed class ReferenceTests : IDisposable
{
    private readonly AtomicTlsMap<(long A, long B)> _map = new(1);

    public void Dispose() => _map.Dispose();

    [Fact]
    public void Closing_an_inner_reference_twice_leaves_the_outer_open()
    {
        using (var outer = Open())
        {
            var inner = Open();
            using (inner)
                inner.Dispose();

            Should.Throw<InvalidOperationException>(() => _map.Remove(out _));
            outer.Value = (1, 2);
        }

        _map.Values.ShouldBe([(1, 2)]);
    }

    [Fact]
    public void A_copy_of_a_closed_reference_does_not_reach_or_close_a_later_one()
    {
        var first = Open();
        var copy = first;
        first.Dispose();
        using var later = Open();
        IsOpen(copy).ShouldBeFalse();
        copy.Dispose();
        (IsOpen(later), IsOpen(default)).ShouldBe((true, false));
        Should.Throw<InvalidOperationException>(() => _map.Remove(out _));
    }

    [Fact]
    [Trait("Kind", "Model")]
    public void Eight_references_open_and_close_in_any_order() => Gen.Int[0, 7].Array[1, 40].Holds(
        steps =>
        {
            TlsReference<(long, long)> a = default, b = default, c = default, d = default, e = default, f = default, g = default, h = default;
            bool[] open = new bool[8];
            foreach (int step in steps.Concat(Enumerable.Range(0, 8).Where(step => open[step])))
            {
                ref var reference = ref step == 0 ? ref a : ref step == 1 ? ref b : ref step == 2 ? ref c : ref step == 3 ? ref d
                    : ref step == 4 ? ref e : ref step == 5 ? ref f : ref step == 6 ? ref g : ref h;
                IsOpen(reference).ShouldBe(open[step]);

                // Every close is of a copy, and one that is closed already is closed again.
                var copy = reference;
                copy.Dispose();
                if (open[step] = !open[step])
                    reference = Open();

                if (open.Contains(true))
                    Should.Throw<InvalidOperationException>(() => _map.Remove(out _));
                else
                    _map.Remove(out _).ShouldBeTrue();
            }
        },
        cases: 30);

    [Fact]
    public void References_nest_to_any_depth()
    {
        void Nest(int depth)
        {
            using var reference = Open();
            if (depth > 1)
                Nest(depth - 1);

            reference.Value.A++;
            Should.Throw<InvalidOperationException>(() => _map.Remove(out _));
        }

        Nest(30);
        Nest(30);
        (_map.Remove(out var value), value.A).ShouldBe((true, 60));
    }

    [Fact]
    public void A_ninth_reference_stays_closed()
    {
        for (int n = 0; n < 8; n++)
            Open();

        var ninth = Open();
        var copy = ninth;
        ninth.Dispose();
        IsOpen(copy).ShouldBeFalse();
        using var later = Open();
        copy.Dispose();
        (IsOpen(copy), IsOpen(later)).ShouldBe((false, true));
    }

    [Fact]
    public void References_that_an_exited_thread_left_open_do_not_bind_the_next_owner()
    {
        Threads.Run(1, _ =>
        {
            for (int n = 0; n < 20; n++)
                _map.GetOrAdd(1, _ => default);
        });
        _map.GetOrAdd(1, _ => (1, 1)).Dispose();
        (_map.Remove(1, out var value), value).ShouldBe((true, (1, 1)));
    }

    [Fact]
    public void Disposing_the_map_closes_every_reference()
    {
        using var outer = Open();
        using var inner = Open();
        _map.Dispose();
        (IsOpen(outer), IsOpen(inner)).ShouldBe((false, false));
    }

    private static bool IsOpen(TlsReference<(long, long)> reference)
    {
        try
        {
            _ = reference.Value;
            return true;
        }
        catch (ObjectDisposedException)
        {
            return false;
        }
    }

    private TlsReference<(long A, long B)> Open() => _map.GetOrAdd(static () => default);
}
