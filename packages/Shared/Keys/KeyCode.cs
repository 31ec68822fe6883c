namespace Collections.Family;

/// <summary>The 32-bit hash code of a value type under its default equality.</summary>
/// <remarks>
/// A key that is its bits is hashed from them, with a seed. Its first four bytes are added last and unmixed, so that keys which
/// differ a little there, such as consecutive ids or the cells of a row, get neighbouring codes and share cache lines in an index.
/// </remarks>
internal static class KeyCode<T>
{
    private const int MostBytes = 32;

    // How many bytes, from the start of the key, alone decide its equality. Zero if that is not known to be so.
    private static readonly int Length = Unsafe.SizeOf<T>() > MostBytes ? 0 : KeyBits<T>.IsBitwise ? Unsafe.SizeOf<T>() : TupleLength();

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static int Of(T key, ulong seed)
    {
        // These types' own codes fold their bits to 32, which makes whole families of keys collide.
        if (typeof(T) == typeof(double) || typeof(T) == typeof(DateTime) || typeof(T) == typeof(DateTimeOffset)
            || typeof(T) == typeof(Guid))
        {
            return (int)(default(DefaultHasher<T>).Hash(key, seed) >> 32);
        }

        if (typeof(T) == typeof(float) || RuntimeHelpers.IsReferenceOrContainsReferences<T>())
            return key!.GetHashCode();

        if (typeof(T).IsPrimitive || typeof(T).IsEnum)
        {
            ulong word = KeyBits<T>.Word(key);
            return (int)word + (Unsafe.SizeOf<T>() == 8 ? (int)(((word >> 32) * seed) >> 32) : 0);
        }

        return Length == 0 ? key!.GetHashCode() : OfFields(key, seed);
    }

    // Reads four bytes at a time: a wider read of fields that were just written one by one would stall. See the "tuple hits" row.
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static int OfFields(T key, ulong seed)
    {
        ulong rest = 0;
        if (Unsafe.SizeOf<T>() > 16)
        {
            rest = Length > 28 ? Piece(ref key, 28) * seed : 0;
            rest = Length > 24 ? (rest + Piece(ref key, 24)) * seed : 0;
            rest = Length > 20 ? (rest + Piece(ref key, 20)) * seed : 0;
            rest = Length > 16 ? (rest + Piece(ref key, 16)) * seed : 0;
        }

        // Where there are three more pieces, two of them share a multiplication, which runs beside the third's.
        if (Length > 12)
        {
            ulong pair = (Piece(ref key, 8) + BitOperations.RotateLeft(seed, 21)) * (Piece(ref key, 4)
                + BitOperations.RotateLeft(seed, 43));
            rest = ((rest + Piece(ref key, 12)) * seed) + pair;
        }
        else if (Length > 4)
        {
            rest = ((Length > 8 ? Piece(ref key, 8) * seed : 0) + Piece(ref key, 4)) * seed;
        }

        return (int)(Piece(ref key, 0) + (uint)(rest >> 32));
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static uint Piece(ref T key, int at)
    {
        Debug.Assert(at < Length && Length <= Unsafe.SizeOf<T>());
        ref byte first = ref Unsafe.Add(ref Unsafe.As<T, byte>(ref key), at);
        if (Length >= at + 4)
            return Unsafe.ReadUnaligned<uint>(ref first);

        if (Length == at + 1)
            return first;

        return Unsafe.ReadUnaligned<ushort>(ref first) | (Length == at + 3 ? (uint)Unsafe.Add(ref first, 2) << 16 : 0);
    }

    // A tuple of integers is its bits, apart from any padding. The runtime orders its fields, so this finds out whether all the
    // padding comes last: it does if two tuples that differ in every byte past the fields' total size are equal.
    private static int TupleLength()
    {
        if (RuntimeHelpers.IsReferenceOrContainsReferences<T>() || TupleFields.SizeOf(typeof(T)) is not (> 0 and int length))
            return 0;

        T first = default!, second = default!;
        KeyBits<T>.Bytes(ref first)[..length].Fill(1);
        KeyBits<T>.Bytes(ref second).Fill(1);
        return EqualityComparer<T>.Default.Equals(first, second) ? length : 0;
    }
}

internal static class TupleFields
{
    private const int NotBits = -1000;

    /// <summary>
    /// The total size of a value tuple's fields if they are all integers, enums, Guids or such tuples, and otherwise a negative number.
    /// </summary>
    public static int SizeOf(Type tuple)
    {
        if (tuple.Assembly != typeof(ValueTuple).Assembly || !tuple.IsAssignableTo(typeof(ITuple)))
            return NotBits;

        int size = 0;
        foreach (Type field in tuple.GetGenericArguments())
        {
            size += Type.GetTypeCode(field) switch
            {
                TypeCode.Boolean or TypeCode.Byte or TypeCode.SByte => 1,
                TypeCode.Char or TypeCode.Int16 or TypeCode.UInt16 => 2,
                TypeCode.Int32 or TypeCode.UInt32 => 4,
                TypeCode.Int64 or TypeCode.UInt64 => 8,
                _ => field == typeof(Guid) ? 16 : SizeOf(field),
            };
        }

        return size;
    }
}
