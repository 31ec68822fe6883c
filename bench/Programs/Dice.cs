namespace Collections.Family.Bench;

/// <summary>A repeatable source of input that costs a program next to nothing: a linear congruential generator.</summary>
internal sealed class Dice
{
    private ulong _state = 1;

    /// <summary>A number from zero up to, but not including, the limit.</summary>
    public int Next(int limit = int.MaxValue)
    {
        _state = (_state * 6364136223846793005) + 1442695040888963407;
        return (int)(((_state >> 32) * (uint)limit) >> 32);
    }

    /// <summary>As <see cref="Next"/>, but small numbers are much likelier, as popular things are.</summary>
    public int Skewed(int limit) => Next(Next(limit) + 1);
}
