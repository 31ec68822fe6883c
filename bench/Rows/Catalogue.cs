namespace Collections.Family.Bench;

public static class Catalogue
{
    public static IReadOnlyList<Row> Rows { get; } =
    [
        .. ProgramRows.All(),
        .. SuiteRows.All(),
        .. ThinRows.All(),
        .. MuleRows.All(),
        .. MediumRows.All(),
        .. NumMapRows.All(),
        .. ByteSpanRows.All(),
        .. AliveMapRows.All(),
        .. BiMapRows.All(),
        .. SmallRows.All(),
        .. AtomicTlsMapRows.All(),
        .. TypedRows.All(),
        .. TypeStoreRows.All(),
        .. SetRows.All(),
        .. EveryMapRows.All(),
        .. MatrixRows.All(),
    ];

    public static IReadOnlyList<RowGroup> Groups { get; } = [.. ProgramRows.Groups, .. SuiteRows.Groups];

    public static RowGroup? GroupOf(Row row) => Groups.FirstOrDefault(group => group.Rows.Contains(row));
}
