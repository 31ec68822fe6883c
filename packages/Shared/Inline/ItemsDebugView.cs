using System.Collections;

namespace Collections.Family;

/// <summary>
/// Shows a struct map, its keys or its values in the debugger as their items. It is not generic, so that it fits types of any arity.
/// </summary>
internal sealed class ItemsDebugView(IEnumerable items)
{
    [DebuggerBrowsable(DebuggerBrowsableState.RootHidden)]
    public object?[] Items => [.. items.Cast<object?>()];
}
