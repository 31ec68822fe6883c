using System.Collections;

namespace Collections.Family;

// The protocol. _cells holds a cell at the number of each type that has a value.
//
//   Writers, With and Update hold _lock. There is one lock and it is re-entrant, so callbacks that use the store cannot deadlock.
//   Readers take no lock: they load the cell, and then its committed value. One that finds a cell as it is removed gets a value
//   that the store held at some moment during its call.
//
// Each write is one store to one place, after which _writes goes up. So a copy of all cells, made between two equal readings of
// _writes, overlapped at most one write, and is the store as it was before or after it.
//
// Ordering, which matters on Arm64: each of those stores is a release. A read that finds a value ends with an acquire load of it,
// which depends on the loads before; any other read ends with a barrier. So no thread sees two writes in the other order.

/// <summary>
/// A thread-safe store of one value for each type. The type is the type argument, exactly: a value that is set as a class is
/// not found by its interface. Reading waits for no lock and does no hashing. Writes and callbacks run under one re-entrant lock,
/// so a callback may use the store but must not wait for another thread that writes to it or calls <c>With</c>.
/// </summary>
/// <example><code><![CDATA[
/// var store = new TypeStore();
/// store.Set(new Limits(Users: 10));
/// Console.WriteLine(store.Get<Limits>().Users); // 10
///
/// readonly record struct Limits(int Users);
/// ]]></code></example>
[DebuggerDisplay("Count = {Count}")]
[DebuggerTypeProxy(typeof(TypeStoreDebugView))]
public sealed partial class TypeStore : IServiceProvider, IReadOnlyCollection<KeyValuePair<Type, object?>>
{
    // The count while a cell comes or goes, so that no reader sees the one changed and not the other. No user code runs meanwhile.
    private const int Changing = -1;

    private readonly Lock _lock = new();
    private TypeTable _cells = new();
    private volatile int _count, _writes;

    /// <summary>Creates an empty store. O(1).</summary>
    public TypeStore()
    {
    }

    /// <summary>Creates an independent, shallow copy of another store, as <see cref="Clone"/> does. O(Count).</summary>
    /// <remarks>
    /// A serializer that reads collections through such a constructor is thereby refused, where it would have given an empty store. A
    /// container that passes an empty sequence gets an empty one.
    /// </remarks>
    /// <exception cref="NotSupportedException">
    /// There are values, and not in a <see cref="TypeStore"/>: a boxed value cannot be stored under a type that is known only at run time.
    /// </exception>
    public TypeStore(IEnumerable<KeyValuePair<Type, object?>> values)
    {
        ArgumentNullException.ThrowIfNull(values);
        if (values is TypeStore other && other.Clone() is var copy)
            (_cells, _count) = (copy._cells, copy._count);
        else if (values.Any())
            throw new NotSupportedException("A TypeStore can be made only from another TypeStore. Call Set for each type.");
    }

    /// <summary>The number of values. O(1), without a lock.</summary>
    public int Count
    {
        get
        {
            int count;
            for (SpinWait wait = default; (count = _count) == Changing;)
                wait.SpinOnce();

            return count;
        }
    }

    /// <summary>Whether there are no values. O(1), without a lock.</summary>
    public bool IsEmpty => Count == 0;

    /// <summary>The value of a type. O(1), without a lock.</summary>
    /// <exception cref="KeyNotFoundException">There is none.</exception>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public T Get<T>() => Required<T>().Value.Committed;

    /// <summary>Gets the value of a type, or returns false. O(1), without a lock.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool TryGet<T>([MaybeNullWhen(false)] out T value)
    {
        if (Find<T>() is { } cell)
        {
            value = cell.Value.Committed;
            return true;
        }

        value = default;
        Fence.AfterReads();
        return false;
    }

    /// <summary>Whether a type has a value. O(1), without a lock.</summary>
    public bool Contains<T>()
    {
        bool found = Find<T>() is not null;
        Fence.AfterReads();
        return found;
    }

    /// <summary>The value of a type, boxed if it is a struct, or null if there is none. O(1), without a lock.</summary>
    public object? GetService(Type serviceType)
    {
        ArgumentNullException.ThrowIfNull(serviceType);
        ref int cachedId = ref TypeIdCache.EntryFor(serviceType);
        var cell = CellAt(cachedId);
        if (!ReferenceEquals(cell?.Type, serviceType))
            cell = FindSlow(serviceType, ref cachedId);

        return cell?.Boxed;
    }

    /// <summary>Adds or overwrites the value of a type. O(1), amortised; overwriting allocates nothing.</summary>
    public void Set<T>(T value)
    {
        lock (_lock)
        {
            if (Find<T>() is { } cell)
                Commit(cell, value);
            else
                Place(TypeId<T>.Value, new Cell<T>(value));
        }
    }

    /// <summary>Adds the value of a type, or returns false if it has one. O(1), amortised.</summary>
    public bool TryAdd<T>(T value)
    {
        lock (_lock)
        {
            if (Contains<T>())
                return false;

            Set(value);
            return true;
        }
    }

    /// <summary>
    /// Adds or overwrites the value of a type with the factory's result. If the factory throws, nothing is stored. O(1), amortised.
    /// </summary>
    public void SetWith<T>(Func<T> factory)
    {
        ArgumentNullException.ThrowIfNull(factory);
        lock (_lock)
            Set(factory());
    }

    /// <summary>
    /// Gets the value of a type, storing the factory's result if there is none. Of racing calls, one factory runs. O(1), amortised.
    /// </summary>
    public T GetOrAdd<T>(Func<T> factory)
    {
        ArgumentNullException.ThrowIfNull(factory);
        return GetOrAdd(static create => create(), factory);
    }

    /// <inheritdoc cref="GetOrAdd{T}(Func{T})"/>
    public T GetOrAdd<T, TState>(Func<TState, T> factory, TState state)
        where TState : allows ref struct
    {
        ArgumentNullException.ThrowIfNull(factory);
        if (TryGet<T>(out T? value))
            return value;

        lock (_lock)
        {
            if (!TryGet<T>(out value))
                Set(value = factory(state));

            return value;
        }
    }

    /// <summary>Removes the value of a type, or returns false. O(1).</summary>
    public bool Remove<T>() => Remove<T>(out _);

    /// <summary>Removes and returns the value of a type, or returns false. O(1).</summary>
    public bool Remove<T>([MaybeNullWhen(false)] out T value)
    {
        lock (_lock)
        {
            if (!TryGet(out value))
                return false;

            Place(TypeId<T>.Value, null);
            return true;
        }
    }

    /// <summary>Removes all values at once. O(1).</summary>
    public void Clear()
    {
        lock (_lock)
        {
            _count = Changing;
            _cells.Clear();
            _count = 0;
            _writes++;
        }
    }

    /// <summary>An independent, shallow copy of the store at one moment. It waits for no lock. O(types that any store has seen).</summary>
    public TypeStore Clone()
    {
        var clone = new TypeStore();
        foreach (var cell in Snapshot(static cell => cell.Clone()))
            clone.Place(cell.Id, cell);

        return clone;
    }

    /// <summary>
    /// Enumerates the types and values of one moment, with structs boxed. It waits for no lock. O(types that any store has seen).
    /// </summary>
    public IEnumerator<KeyValuePair<Type, object?>> GetEnumerator() =>
        Snapshot(static cell => KeyValuePair.Create(cell.Type, cell.Boxed)).GetEnumerator();

    IEnumerator IEnumerable.GetEnumerator() => GetEnumerator();

    [DoesNotReturn]
    private static void ThrowMissing<T>() => throw new KeyNotFoundException($"The store has no value of type {typeof(T)}.");

    private void Commit<T>(Cell<T> cell, T value)
    {
        cell.Value.Set(value);
        _writes++;
    }

    // Puts a cell in an empty place, or empties a full one.
    private void Place(int id, Cell? cell)
    {
        ref object? place = ref _cells.Place(id);
        int count = _count;
        _count = Changing;
        Volatile.Write(ref place, cell);
        _count = cell is null ? count - 1 : count + 1;
        _writes++;
    }

    private List<TItem> Snapshot<TItem>(Converter<Cell, TItem> copy)
    {
        for (bool locked = false; ; locked = _lock.TryEnter())
        {
            try
            {
                int writes = _writes;
                var items = _cells.Items<Cell>().ConvertAll(copy);
                Fence.AfterReads();
                if (writes == _writes)
                    return items;
            }
            finally
            {
                // A busy writer could spoil every copy, so a retry holds the lock if it happens to be free.
                if (locked)
                    _lock.Exit();
            }
        }
    }

    // The cell at a type's number is always of that type. A checked cast slows the row "get, 1 and 2 threads".
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private Cell<T>? Find<T>()
    {
        object? cell = _cells[TypeId<T>.Value];
        Debug.Assert(cell is null or Cell<T>);
        return Unsafe.As<Cell<T>>(cell);
    }

    // A checked cast slows the row "GetService, among 16 services".
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private Cell? CellAt(int id)
    {
        object? cell = _cells[id];
        Debug.Assert(cell is null or Cell);
        return Unsafe.As<Cell>(cell);
    }

    private Cell? FindSlow(Type type, ref int cachedId)
    {
        int id = TypeId.Find(type);
        var cell = CellAt(id);
        Fence.AfterReads();
        if (cell is not null)
            cachedId = id;

        return cell;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private Cell<T> Required<T>()
    {
        var cell = Find<T>();
        if (cell is null)
            ThrowMissing<T>();

        return cell;
    }
}
