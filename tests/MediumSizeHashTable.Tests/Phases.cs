namespace Collections.Family.Tests;

public sealed class IntPhases : MapPhaseContract<MediumSizeHashTable<int, int>, int, int>;
public sealed class ReferencePhases : MapPhaseContract<MediumSizeHashTable<long, string>, long, string>;
public sealed class IntSetPhases : SetPhaseContract<MediumSizeHashSet<int>, int>;
public sealed class PaddedPhases : MapPhaseContract<MediumSizeHashTable<Padded, int>, Padded, int>;
