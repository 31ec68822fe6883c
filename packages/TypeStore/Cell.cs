namespace Collections.Family;

/// <summary>A <see cref="TypeStore"/>'s value.</summary>
internal abstract class Cell
{
    public abstract int Id { get; }

    public abstract KeyValuePair<Type, object?> Pair { get; }

    public abstract Cell Clone();
}

internal sealed class Cell<T>(T value) : Cell
{
    public Revisable<T> Value = new(value);

    public override int Id => TypeId<T>.Value;

    public override KeyValuePair<Type, object?> Pair => new(typeof(T), Value.Committed);

    public override Cell Clone() => new Cell<T>(Value.Committed);
}
