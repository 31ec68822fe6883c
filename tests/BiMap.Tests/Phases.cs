namespace Collections.Family.Tests;

public sealed class IntPhases : MapPhaseContract<BiMap<int, int>, int, int>;
public sealed class StringPhases : MapPhaseContract<BiMap<string, int>, string, int>;

public sealed class IgnoreCasePhases : MapPhaseContract<BiMap<string, long>, string, long>
{
    protected override IEqualityComparer<string> Comparer => StringComparer.OrdinalIgnoreCase;
}

public sealed class IntComparerPhases : MapPhaseContract<BiMap<int, int>, int, int>
{
    protected override IEqualityComparer<int> Comparer => default(Rigged);
}

public sealed class InversePhases : MapPhaseContract<BiMap<int, string>, int, string>
{
    protected override BiMap<int, string> Create(int capacity) => new BiMap<string, int>(capacity).Inverse;
}
