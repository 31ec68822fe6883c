namespace Collections.Family.Bench.OnDictionary;

/// <summary>Adds two sparse matrices whose rows are maps from column to value, transposes the sum, and multiplies a vector by it.</summary>
internal static class SparseRows
{
    private const int Size = 20_000;

    public static long Run()
    {
        var dice = new Dice();
        var matrix = Banded(dice);
        var other = Banded(dice);
        for (int row = 0; row < Size; row++)
            AddTo(matrix[row], other[row]);

        var transposed = Transpose(matrix);
        long[] vector = new long[Size];
        Array.Fill(vector, 1);
        for (int step = 0; step < 5; step++)
            vector = Array.ConvertAll(transposed, row => Dot(row, vector));

        return vector.Sum();
    }

    private static Dictionary<int, long>[] Empty()
    {
        var rows = new Dictionary<int, long>[Size];
        for (int row = 0; row < Size; row++)
            rows[row] = new Dictionary<int, long>();

        return rows;
    }

    private static Dictionary<int, long>[] Banded(Dice dice)
    {
        var rows = Empty();
        for (int row = 0; row < Size; row++)
        {
            for (int count = dice.Next(7); count > 0; count--)
                rows[row][(row + dice.Next(24)) % Size] = 1 + dice.Next(9);
        }

        return rows;
    }

    private static void AddTo(Dictionary<int, long> row, Dictionary<int, long> other)
    {
        foreach (var (column, value) in other)
        {
            if (row.ContainsKey(column))
                row[column] += value;
            else
                row[column] = value;
        }
    }

    private static Dictionary<int, long>[] Transpose(Dictionary<int, long>[] rows)
    {
        var columns = Empty();
        for (int row = 0; row < Size; row++)
        {
            foreach (var cell in rows[row])
                columns[cell.Key].Add(row, cell.Value);
        }

        return columns;
    }

    private static long Dot(Dictionary<int, long> row, long[] vector)
    {
        long sum = 0;
        foreach (var (column, value) in row)
            sum += value * vector[column];

        return sum;
    }
}
