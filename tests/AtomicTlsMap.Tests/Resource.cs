namespace Collections.Family.Tests;

/// <summary>A value that counts its disposals. Each is one of <see cref="Rigged"/>'s chances to throw.</summary>
public sealed class Resource : IDisposable
{
    private int _disposals;

    public int Disposals => Volatile.Read(in _disposals);

    public bool Throws { get; init; }

    public void Dispose()
    {
        Interlocked.Increment(ref _disposals);
        _ = Throws ? throw new RiggedException() : default(Rigged).GetHashCode(0);
    }
}
