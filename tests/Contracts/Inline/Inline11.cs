using System.Diagnostics.CodeAnalysis;
using System.Runtime.CompilerServices;

namespace Collections.Family.Tests;

/// <summary>A user's storage, of a length that no vector has.</summary>
public struct Inline11<TKey, TValue> : IInlineStorage<TKey, TValue>
{
    private InlineArray11<TKey> _keys;
    private InlineArray11<TValue> _values;

    [UnscopedRef]
    public Span<TKey> Keys => _keys;

    [UnscopedRef]
    public Span<TValue> Values => _values;
}
