namespace Collections.Family;

/// <summary>A <see cref="TraitTypeMap{TKey}"/>'s value. A struct is boxed once, so that its interface and its concrete type reach the same copy.</summary>
internal sealed class TraitCell(Type trait, Type concrete, object? value)
{
    private object? _value = value;

    public Type Trait => trait;

    public Type Concrete => concrete;

    public object? Boxed => _value;

    /// <summary>Unchecked: the type must be <see cref="Concrete"/>, and no <see cref="Nullable{T}"/>. A box's contents lie where an object's first field does.</summary>
    public ref T As<T>() =>
        ref typeof(T).IsValueType ? ref Unsafe.As<byte, T>(ref Unsafe.As<StrongBox<byte>>(_value)!.Value) : ref Unsafe.As<object?, T>(ref _value);

    public TResult Update<T, TCallback, TResult>(Change<T, TCallback, TResult> change, TCallback callback)
    {
        T before = As<T>();
        bool done = false;
        try
        {
            TResult result = change(ref As<T>(), callback);
            done = true;
            return result;
        }
        finally
        {
            if (!done)
                As<T>() = before;
        }
    }
}
