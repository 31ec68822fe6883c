using System.Diagnostics.CodeAnalysis;

namespace Collections.Family.Tests;

/// <summary>
/// A faulty storage of 16 slots. One of its spans becomes two slots long after a number of calls. That span lies in a guard array,
/// so an access past its end can be seen.
/// </summary>
public struct ShrinkingStorage<TKey> : IInlineStorage<TKey, int>
{
    private Inline16<TKey, int> _slots;

    [UnscopedRef]
    public Span<TKey> Keys => Shrinking.Current is { ShrinksKeys: true } fault ? fault.Apply(_slots.Keys) : _slots.Keys;

    [UnscopedRef]
    public Span<int> Values => Shrinking.Current is { ShrinksKeys: false } fault ? fault.Apply(_slots.Values) : _slots.Values;
}

/// <summary>Says which span of this thread's <see cref="ShrinkingStorage{TKey}"/> shrinks, and when.</summary>
public sealed class Shrinking(bool shrinksKeys, int soundCalls)
{
    private const int ShortLength = 2;

    private int _calls;
    private Array? _guard;

    [field: ThreadStatic]
    public static Shrinking? Current { get; set; }

    public bool ShrinksKeys => shrinksKeys;

    public bool HasShrunk => _guard is not null;

    public bool WasWrittenPastItsEnd => _guard?.Cast<object>().Skip(ShortLength).Any(slot => slot is not (null or 0 or 0L)) ?? false;

    public Span<T> Apply<T>(Span<T> slots)
    {
        if (_calls++ < soundCalls)
            return slots;

        var shortSpan = ((T[])(_guard ??= new T[slots.Length])).AsSpan(0, ShortLength);
        slots[..ShortLength].CopyTo(shortSpan);
        return shortSpan;
    }
}
