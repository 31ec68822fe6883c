namespace Collections.Family.Tests;

public sealed class IntPhases : MapPhaseContract<ThinMap<int, int>, int, int>;
public sealed class StringPhases : MapPhaseContract<ThinMap<string, int>, string, int>;
public sealed class CharPhases : MapPhaseContract<ThinMap<char, string>, char, string>;
public sealed class LongPhases : MapPhaseContract<ThinMap<long, Guid>, long, Guid>;
public sealed class SentinelPhases : MapPhaseContract<ThinMap<UserId, int>, UserId, int>;
public sealed class LargeValuePhases : MapPhaseContract<ThinMap<int, Triple>, int, Triple>;
public sealed class GuidPhases : MapPhaseContract<ThinMap<Guid, int>, Guid, int>;
public sealed class HasherPhases : MapPhaseContract<ThinMap<int, int, FxHasher<int>>, int, int>;
public sealed class IntSetPhases : SetPhaseContract<ThinSet<int>, int>;
public sealed class StringSetPhases : SetPhaseContract<ThinSet<string>, string>;
public sealed class HasherSetPhases : SetPhaseContract<ThinSet<long, FxHasher<long>>, long>;

public sealed class IgnoreCasePhases : MapPhaseContract<ThinMap<string, long>, string, long>
{
    protected override IEqualityComparer<string> Comparer => StringComparer.OrdinalIgnoreCase;
}

public sealed class IntComparerPhases : MapPhaseContract<ThinMap<int, int>, int, int>
{
    protected override IEqualityComparer<int> Comparer => default(Rigged);
}

public sealed class IgnoreCaseSetPhases : SetPhaseContract<ThinSet<string>, string>
{
    protected override IEqualityComparer<string> Comparer => StringComparer.OrdinalIgnoreCase;
}
