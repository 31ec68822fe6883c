namespace Collections.Family;

// A value that one thread at a time writes, and that any thread reads whole, without a lock.
//
// A reference is one atomic store, and so is a struct without references that fits _word. Any other struct is guarded by a
// sequence number in _word, which is odd while a write is under way; a reader that sees it odd, or changed, tries again.
//
// Ordering, which matters on Arm64: every write is a release and every read an acquire, so writes to two of these are
// seen in the order they were made. The writer's barrier keeps a wide value's stores after the odd number, and the reader's keeps
// its loads before the second number.
internal struct Published<T>
{
    private static readonly bool FitsWord = !RuntimeHelpers.IsReferenceOrContainsReferences<T>() && Unsafe.SizeOf<T>() <= IntPtr.Size;

    private T _value;
    private nuint _word;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public readonly T Read()
    {
        if (!typeof(T).IsValueType)
        {
            object? reference = Volatile.Read(in Unsafe.As<T, object?>(ref Unsafe.AsRef(in _value)));
            return Unsafe.As<object?, T>(ref reference);
        }

        nuint word = Volatile.Read(in _word);
        if (FitsWord)
            return Narrow(ref word);

        T value = _value;
        Fence.AfterReads();
        return (word & ~(nuint)1) == Volatile.Read(in _word) ? value : ReadSlow();
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Write(T value)
    {
        if (!typeof(T).IsValueType)
        {
            Fence.BeforeWrites();
            _value = value;
        }
        else if (FitsWord)
        {
            nuint word = 0;
            Narrow(ref word) = value;
            Volatile.Write(ref _word, word);
        }
        else
        {
            nuint sequence = _word;
            Volatile.Write(ref _word, sequence + 1);
            Fence.BeforeWrites();
            _value = value;
            Volatile.Write(ref _word, sequence + 2);
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static ref T Narrow(ref nuint word)
    {
        Debug.Assert(Unsafe.SizeOf<T>() <= IntPtr.Size && !RuntimeHelpers.IsReferenceOrContainsReferences<T>());
        return ref Unsafe.As<nuint, T>(ref word);
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    private readonly T ReadSlow()
    {
        for (SpinWait wait = default; ; wait.SpinOnce())
        {
            nuint sequence = Volatile.Read(in _word);
            T value = _value;
            Fence.AfterReads();
            if ((sequence & ~(nuint)1) == Volatile.Read(in _word))
                return value;
        }
    }
}
