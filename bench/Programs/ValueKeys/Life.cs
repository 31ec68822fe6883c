namespace Collections.Family.Bench.OnDictionary;

/// <summary>Conway's game of life on an unbounded board.</summary>
internal static class Life
{
    public static long Run()
    {
        var (dice, alive) = (new Dice(), new Dictionary<Cell, int>());
        for (int n = 0; n < 9000; n++)
            alive[new(dice.Next(150), dice.Next(150))] = 0;

        for (int generation = 0; generation < 30; generation++)
            alive = Step(alive);

        long sum = 0;
        foreach (var (cell, age) in alive)
            sum += (cell.X * 1000) + cell.Y + age;

        return sum;
    }

    private static Dictionary<Cell, int> Step(Dictionary<Cell, int> alive)
    {
        var neighbours = new Dictionary<Cell, int>();
        foreach (var cell in alive.Keys)
        {
            for (int dx = -1; dx <= 1; dx++)
            {
                for (int dy = -1; dy <= 1; dy++)
                {
                    if (dx == 0 && dy == 0)
                        continue;

                    var near = new Cell(cell.X + dx, cell.Y + dy);
                    neighbours.TryGetValue(near, out int count);
                    neighbours[near] = count + 1;
                }
            }
        }

        var next = new Dictionary<Cell, int>();
        foreach (var (cell, count) in neighbours)
        {
            if (count is 2 or 3 && alive.TryGetValue(cell, out int age))
                next[cell] = age + 1;
            else if (count == 3)
                next[cell] = 0;
        }

        return next;
    }

    private readonly record struct Cell(int X, int Y);
}
