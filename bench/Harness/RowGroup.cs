namespace Collections.Family.Bench;

/// <summary>Rows whose geometric mean has a floor and an aim, on each of some maps.</summary>
/// <param name="Key">What <c>--group</c> calls it.</param>
/// <param name="Name">What the report calls it.</param>
/// <param name="Target">The floor and the aim of the mean. The worst row is held by each row's own floor.</param>
/// <param name="Maps">The contenders that the targets apply to.</param>
/// <param name="Rows">The rows.</param>
public sealed record RowGroup(string Key, string Name, (double Floor, double Aim) Target, string[] Maps, Row[] Rows);
