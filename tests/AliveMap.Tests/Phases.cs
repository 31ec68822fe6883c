namespace Collections.Family.Tests;

public sealed class IntPhases : MapPhaseContract<AliveMap<int, int>, int, int>;
public sealed class StringPhases : MapPhaseContract<AliveMap<string, int>, string, int>;
public sealed class IntSetPhases : SetPhaseContract<AliveSet<int>, int>;
public sealed class StringSetPhases : SetPhaseContract<AliveSet<string>, string>;

public sealed class IgnoreCasePhases : MapPhaseContract<AliveMap<string, long>, string, long>
{
    protected override IEqualityComparer<string> Comparer => StringComparer.OrdinalIgnoreCase;
}

public sealed class IntComparerPhases : MapPhaseContract<AliveMap<int, int>, int, int>
{
    protected override IEqualityComparer<int> Comparer => default(Rigged);
}

public sealed class IgnoreCaseSetPhases : SetPhaseContract<AliveSet<string>, string>
{
    protected override IEqualityComparer<string> Comparer => StringComparer.OrdinalIgnoreCase;
}
