namespace Collections.Family;

/// <summary>A <see cref="TraitTypeMap{TKey}"/>'s value.</summary>
internal abstract class TraitCell(Type trait)
{
    public Type Trait => trait;

    public abstract Type Concrete { get; }

    /// <summary>The value, in a box of its own if it is a struct.</summary>
    public abstract object? Copy { get; }

    public abstract TraitCell Clone();

    /// <summary>Runs a callback on the value as its interface, and keeps what the callback changes through it.</summary>
    public TResult WithTrait<TTrait, TCallback, TResult>(Func<TTrait, TCallback, TResult> run, TCallback callback)
        where TTrait : class?
    {
        object? value = Box(out bool mustUnbox);
        try
        {
            return run((TTrait)value!, callback);
        }
        finally
        {
            if (mustUnbox)
                Unbox();
        }
    }

    protected abstract object? Box(out bool mustUnbox);

    protected abstract void Unbox();
}

// An interface reaches a struct only in a box, and the runtime supports no way to overwrite a box. So a struct is in one of two
// places: it moves into a box when its interface is wanted, and back into the field when it is next written.
internal sealed class TraitCell<T>(Type trait, T value) : TraitCell(trait)
{
    private Transactional<T> _value = new(value);
    private object? _box;

    public override Type Concrete => typeof(T);

    public override object? Copy => Value;

    public T Value => _box is null ? _value.Working : (T)_box;

    public override TraitCell Clone() => new TraitCell<T>(Trait, Value);

    public void Set(T value)
    {
        _box = null;
        _value.Set(value);
    }

    public TResult Update<TCallback, TResult>(Change<T, TCallback, TResult> change, TCallback callback)
    {
        Unbox();
        return _value.Update(change, callback);
    }

    // A running update holds a reference to the field, so the value must be there again when the update goes on.
    protected override object? Box(out bool mustUnbox)
    {
        mustUnbox = _box is null && _value.IsUpdating;
        return typeof(T).IsValueType ? _box ??= _value.Working : _value.Working;
    }

    protected override void Unbox() => (_value.Working, _box) = (Value, null);
}
