namespace Collections.Family;

// Counts the free capacity, spread over cache lines so that threads which add and remove do not contend for one counter.
// A stripe's low half is its free permits, and its high half counts its returns. All writes are interlocked.
internal readonly struct Permits
{
    private const int Stripes = 8, Spacing = 16;
    private readonly long[] _words = new long[(Stripes + 1) * Spacing];

    public Permits(int capacity)
    {
        for (int stripe = 0; stripe < Stripes; stripe++)
            Word(stripe) = (capacity + stripe) / Stripes;
    }

    /// <summary>
    /// The free permits in the low half. If two sums are equal and the low half is zero, there was a moment between them when no
    /// stripe had a permit.
    /// </summary>
    public long Sum()
    {
        long sum = 0;
        for (int stripe = 0; stripe < Stripes; stripe++)
            sum += Volatile.Read(in Word(stripe));

        return sum;
    }

    public bool SeemsFree(long thread) => (int)Volatile.Read(in Word((int)thread)) != 0;

    public bool TryTake(long thread, out int stripe)
    {
        for (int step = 0; step < Stripes; step++)
        {
            stripe = (int)thread + step;
            for (long seen; (int)(seen = Volatile.Read(in Word(stripe))) != 0;)
            {
                if (Interlocked.CompareExchange(ref Word(stripe), seen - 1, seen) == seen)
                    return true;
            }
        }

        stripe = 0;
        return false;
    }

    /// <summary>A permit goes back where it came from, so no stripe ever exceeds its share and no sum exceeds the capacity.</summary>
    public void Return(int stripe) => Interlocked.Add(ref Word(stripe), (1L << 32) + 1);

    private ref long Word(int stripe) => ref _words[((stripe & (Stripes - 1)) + 1) * Spacing];
}
