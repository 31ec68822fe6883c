using System.Diagnostics.CodeAnalysis;
using System.Runtime.CompilerServices;

namespace Collections.Family.Tests;

/// <summary>A user's storage, with more slots than a word has bits.</summary>
public struct Inline100<TKey, TValue> : IInlineStorage<TKey, TValue>
{
    private Slots<TKey> _keys;
    private Slots<TValue> _values;

    [UnscopedRef]
    public Span<TKey> Keys => _keys;

    [UnscopedRef]
    public Span<TValue> Values => _values;

    [InlineArray(100)]
    private struct Slots<T>
    {
        private T _first;
    }
}
