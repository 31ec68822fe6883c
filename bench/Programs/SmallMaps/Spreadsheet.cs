namespace Collections.Family.Bench.OnDictionary;

/// <summary>Edits a sheet whose cells are weighted sums of other cells. The keys are the cells themselves, compared by reference.</summary>
internal static class Spreadsheet
{
    public static long Run()
    {
        var dice = new Dice();
        var cells = new List<Cell>();
        for (int n = 0; n < 40_000; n++)
        {
            var cell = new Cell { Value = dice.Next(100) };
            for (int terms = n < 50 ? 0 : dice.Skewed(9); terms > 0; terms--)
                cell.Refer(cells[n - 1 - dice.Next(50)], 1 + dice.Next(5));

            cells.Add(cell);
        }

        long sum = 0;
        for (int edit = 0; edit < 60_000; edit++)
        {
            var cell = cells[dice.Next(cells.Count)];
            if (edit % 8 == 0)
                cell.ClearFormula();

            cell.Value = dice.Next(100);
            foreach (var dependent in cell.Dependents)
                sum += dependent.Terms[cell] + dependent.Evaluate();
        }

        return sum;
    }

    private sealed class Cell
    {
        public int Value { get; set; }

        public Dictionary<Cell, int> Terms { get; } = new();

        public HashSet<Cell> Dependents { get; } = new();

        public void Refer(Cell input, int weight)
        {
            Terms[input] = weight;
            input.Dependents.Add(this);
        }

        public void ClearFormula()
        {
            foreach (var input in Terms.Keys)
                input.Dependents.Remove(this);

            Terms.Clear();
        }

        public int Evaluate()
        {
            int total = 0;
            foreach (var (input, weight) in Terms)
                total += input.Value * weight;

            return total;
        }
    }
}
