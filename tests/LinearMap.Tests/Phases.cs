namespace Collections.Family.Tests;

public sealed class IntPhases : MapPhaseContract<LinearMap<int, int>, int, int>
{
    protected override int Limit => 300;
}

public sealed class StringPhases : MapPhaseContract<LinearMap<string, int>, string, int>
{
    protected override int Limit => 300;
}

public sealed class IgnoreCasePhases : MapPhaseContract<LinearMap<string, long>, string, long>
{
    protected override int Limit => 300;

    protected override IEqualityComparer<string> Comparer => StringComparer.OrdinalIgnoreCase;
}

public sealed class IntComparerPhases : MapPhaseContract<LinearMap<int, int>, int, int>
{
    protected override int Limit => 300;

    protected override IEqualityComparer<int> Comparer => default(Rigged);
}

public sealed class IntSetPhases : SetPhaseContract<LinearSet<int>, int>
{
    protected override int Limit => 300;
}

public sealed class StringSetPhases : SetPhaseContract<LinearSet<string>, string>
{
    protected override int Limit => 300;
}

public sealed class IgnoreCaseSetPhases : SetPhaseContract<LinearSet<string>, string>
{
    protected override int Limit => 300;

    protected override IEqualityComparer<string> Comparer => StringComparer.OrdinalIgnoreCase;
}
