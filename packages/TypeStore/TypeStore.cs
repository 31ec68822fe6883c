using System.Collections;

namespace Collections.Family;

// The protocol. _cells is indexed by a type's number, and holds a cell for each type that has a value.
//
//   Writers, With and Update hold _lock. There is one lock and it is re-entrant, so callbacks that use the store cannot deadlock.
//   Readers take no lock: they load the array, then the cell, then the cell's Published value.
//
// Ordering, which matters on Arm64: a cell is complete before a release store puts it in the array, and so is a longer array
// before one puts it in _cells. Readers load the array with acquire, and each later load takes its address from the one before,
// which orders it. A reader on an outgrown array or a removed cell gets a value that the store held at some moment during its call.

/// <summary>
/// A thread-safe store of one value for each type. The type is the type argument, exactly: a value that is set as a class is
/// not found by its interface. Reading takes no lock and does no hashing. All other members, and their callbacks, run under one
/// re-entrant lock, so a callback may use the store but must not wait for another thread that writes to it.
/// </summary>
[DebuggerDisplay("Count = {Count}")]
public sealed class TypeStore : IServiceProvider, IReadOnlyCollection<KeyValuePair<Type, object?>>
{
    // No array of cells is shorter than this, so the JIT drops the bounds check for the first types. None is shared, and never written.
    private const int LeastCells = 16;
    private static readonly Cell?[] None = new Cell?[LeastCells];

    private readonly Lock _lock = new();
    private volatile Cell?[] _cells = None;
    private int _count;

    /// <summary>The number of values. O(1).</summary>
    public int Count
    {
        get
        {
            lock (_lock)
                return _count;
        }
    }

    /// <summary>Whether there are no values. O(1).</summary>
    public bool IsEmpty => Count == 0;

    /// <summary>The value of a type. O(1), without a lock.</summary>
    /// <exception cref="KeyNotFoundException">There is none.</exception>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public T Get<T>() => Required<T>().Published.Read();

    /// <summary>Gets the value of a type, or gives false. O(1), without a lock.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool TryGet<T>([MaybeNullWhen(false)] out T value)
    {
        var cell = Find<T>();
        value = cell is null ? default : cell.Published.Read();
        return cell is not null;
    }

    /// <summary>Whether a type has a value. O(1), without a lock.</summary>
    public bool Contains<T>() => Find<T>() is not null;

    /// <summary>The value of a type, boxed if it is a struct, or null if there is none. O(1), without a lock.</summary>
    public object? GetService(Type serviceType)
    {
        ArgumentNullException.ThrowIfNull(serviceType);
        return At(TypeId.Find(serviceType))?.Pair.Value;
    }

    /// <summary>Adds or overwrites the value of a type. O(1), amortised; overwriting allocates nothing.</summary>
    public void Set<T>(T value)
    {
        lock (_lock)
        {
            if (Find<T>() is { } cell)
            {
                cell.Write(value);
                return;
            }

            var (added, cells) = (new Cell<T>(value), TypeId.WithRoomFor(_cells == None ? new Cell?[LeastCells] : _cells, TypeId<T>.Value));
            Volatile.Write(ref cells[TypeId<T>.Value], added);
            _cells = cells;
            _count++;
        }
    }

    /// <summary>Adds or overwrites the value of a type with the factory's result. If the factory throws, nothing is stored. O(1), amortised.</summary>
    public void SetWith<T>(Func<T> factory)
    {
        ArgumentNullException.ThrowIfNull(factory);
        lock (_lock)
            Set(factory());
    }

    /// <summary>Gets the value of a type, storing the factory's result if there is none. Of racing calls, one factory runs. O(1), amortised.</summary>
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

    /// <summary>Reads a value while no writer can change it. O(1).</summary>
    /// <exception cref="KeyNotFoundException">The type has no value.</exception>
    public void With<T>(Action<T> read)
    {
        ArgumentNullException.ThrowIfNull(read);
        lock (_lock)
            read(Required<T>().Working);
    }

    /// <inheritdoc cref="With{T}(Action{T})"/>
    public TResult With<T, TResult>(Func<T, TResult> read)
    {
        ArgumentNullException.ThrowIfNull(read);
        lock (_lock)
            return read(Required<T>().Working);
    }

    /// <summary>
    /// Changes a value atomically: readers get the old value until the callback returns, and it stays if the callback throws.
    /// Changes inside an object that the value refers to are guarded only against <c>With</c> and <c>Update</c>. O(1).
    /// </summary>
    /// <exception cref="KeyNotFoundException">The type has no value.</exception>
    public void Update<T>(Updater<T> update)
    {
        ArgumentNullException.ThrowIfNull(update);
        lock (_lock)
            Required<T>().Update(Callbacks.Run, update);
    }

    /// <inheritdoc cref="Update{T}(Updater{T})"/>
    public TResult Update<T, TResult>(Updater<T, TResult> update)
    {
        ArgumentNullException.ThrowIfNull(update);
        lock (_lock)
            return Required<T>().Update(Callbacks.Run, update);
    }

    /// <summary>Removes the value of a type, or gives false. O(1).</summary>
    public bool Remove<T>() => Remove<T>(out _);

    /// <summary>Removes and gives the value of a type, or gives false. O(1).</summary>
    public bool Remove<T>([MaybeNullWhen(false)] out T value)
    {
        lock (_lock)
        {
            if (!TryGet(out value))
                return false;

            Volatile.Write(ref _cells[TypeId<T>.Value], null);
            _count--;
            return true;
        }
    }

    /// <summary>Removes all values at once. O(1).</summary>
    public void Clear()
    {
        lock (_lock)
            (_cells, _count) = (None, 0);
    }

    /// <summary>An independent, shallow copy of the store at one moment. O(types that any store has seen).</summary>
    public TypeStore Clone()
    {
        lock (_lock)
            return new() { _cells = Array.ConvertAll(_cells, cell => cell?.Clone()), _count = _count };
    }

    /// <summary>Enumerates the types and values of one moment, with structs boxed. O(types that any store has seen).</summary>
    public IEnumerator<KeyValuePair<Type, object?>> GetEnumerator()
    {
        lock (_lock)
            return _cells.OfType<Cell>().Select(cell => cell.Pair).ToList().GetEnumerator();
    }

    IEnumerator IEnumerable.GetEnumerator() => GetEnumerator();

    [DoesNotReturn]
    private static void ThrowMissing<T>() => throw new KeyNotFoundException($"The store has no value of type {typeof(T)}.");

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private Cell? At(int id)
    {
        var cells = _cells;
        return (uint)id < LeastCells || (uint)id < (uint)cells.Length ? Unsafe.Add(ref MemoryMarshal.GetArrayDataReference(cells), (uint)id) : null;
    }

    // The cell at a type's number is always of that type.
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private Cell<T>? Find<T>() => Unsafe.As<Cell<T>>(At(TypeId<T>.Value));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private Cell<T> Required<T>()
    {
        var cell = Find<T>();
        if (cell is null)
            ThrowMissing<T>();

        return cell;
    }
}
