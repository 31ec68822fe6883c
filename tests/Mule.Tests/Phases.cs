namespace Collections.Family.Tests;

public sealed class IntPhases : MapPhaseContract<MuleMap<int, int>, int, int>;
public sealed class ReferencePhases : MapPhaseContract<MuleMap<long, string>, long, string>;
public sealed class WideKeyPhases : MapPhaseContract<MuleMap<Int128, int>, Int128, int>;

public sealed class NarrowRangePhases : MapPhaseContract<MuleMap<int, int>, int, int>
{
    protected override MuleMap<int, int> Create(int capacity) => new(-2, 5, capacity);
}
