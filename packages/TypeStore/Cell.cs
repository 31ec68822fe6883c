namespace Collections.Family;

/// <summary>A <see cref="TypeStore"/>'s value.</summary>
internal abstract class Cell(Type type)
{
    public Type Type => type;

    public abstract int Id { get; }

    /// <summary>The committed value, boxed if it is a struct.</summary>
    public abstract object? Boxed { get; }

    public abstract Cell Clone();
}

internal sealed class Cell<T>(T value) : Cell(typeof(T))
{
    public Transactional<T> Value = new(value);

    public override int Id => TypeId<T>.Value;

    public override object? Boxed => Value.Committed;

    public override Cell Clone() => new Cell<T>(Value.Committed);
}
