namespace Collections.Family.Tests;

public sealed class IntPhases : MapPhaseContract<NumMap<int, int>, int, int>;
public sealed class StringPhases : MapPhaseContract<NumMap<string, int>, string, int>;

public sealed class IgnoreCasePhases : MapPhaseContract<NumMap<string, long>, string, long>
{
    protected override IEqualityComparer<string> Comparer => StringComparer.OrdinalIgnoreCase;
}

public sealed class IntComparerPhases : MapPhaseContract<NumMap<int, int>, int, int>
{
    protected override IEqualityComparer<int> Comparer => default(Rigged);
}
