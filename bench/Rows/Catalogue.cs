namespace Collections.Family.Bench;

public static class Catalogue
{
    public static IReadOnlyList<Row> Rows { get; } =
    [
        .. ProgramRows.All(),
        .. ThinRows.All(),
        .. MuleRows.All(),
        .. MediumRows.All(),
        .. NumMapRows.All(),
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
}
