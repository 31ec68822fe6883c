namespace Collections.Family;

// A value that one thread at a time writes, and that any thread reads whole, without a lock.
//
// A reference or a primitive of up to a word is one atomic store. Any other struct is guarded by a sequence number, which is
// odd while a write is under way; a reader that sees it odd, or changed, drops its copy and tries again.
//
// Ordering, which matters on Arm64: the writer's barrier keeps the value's stores after the odd number, and its release keeps
// them before the even one. The reader's acquire keeps its loads after the first number, and its barrier before the second.
internal struct Published<T>
{
    public static readonly bool IsAtomic = !typeof(T).IsValueType || ((typeof(T).IsPrimitive || typeof(T).IsEnum) && Unsafe.SizeOf<T>() <= IntPtr.Size);

    private T _value;
    private int _sequence;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public readonly T Read()
    {
        if (!typeof(T).IsValueType || IsAtomic)
            return _value;

        int sequence = Volatile.Read(in _sequence);
        T value = _value;
        Volatile.ReadBarrier();
        return (sequence & ~1) == Volatile.Read(in _sequence) ? value : ReadAgain();
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Write(T value)
    {
        int sequence = _sequence;
        Volatile.Write(ref _sequence, sequence + 1);
        Volatile.WriteBarrier();
        _value = value;
        Volatile.Write(ref _sequence, sequence + 2);
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    private readonly T ReadAgain()
    {
        for (SpinWait wait = default; ; wait.SpinOnce())
        {
            int sequence = Volatile.Read(in _sequence);
            T value = _value;
            Volatile.ReadBarrier();
            if ((sequence & ~1) == Volatile.Read(in _sequence))
                return value;
        }
    }
}
