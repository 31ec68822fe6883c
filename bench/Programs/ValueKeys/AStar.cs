namespace Collections.Family.Bench.OnDictionary;

/// <summary>Finds paths across a grid with walls.</summary>
internal static class AStar
{
    private const int Size = 300;
    private static readonly (int X, int Y)[] Steps = [(1, 0), (0, 1), (-1, 0), (0, -1)];

    public static long Run()
    {
        var dice = new Dice();
        bool[] walls = new bool[Size * Size];
        for (int cell = 0; cell < walls.Length; cell++)
            walls[cell] = dice.Next(100) < 25;

        long total = 0;
        for (int trip = 0; trip < 24; trip++)
            total += PathLength(walls, (dice.Next(Size), dice.Next(Size)), (dice.Next(Size), dice.Next(Size)));

        return total;
    }

    private static int PathLength(bool[] walls, (int X, int Y) start, (int X, int Y) goal)
    {
        var cost = new Dictionary<(int X, int Y), int> { [start] = 0 };
        var cameFrom = new Dictionary<(int X, int Y), (int X, int Y)>();
        var open = new PriorityQueue<(int X, int Y), int>();
        open.Enqueue(start, 0);
        while (open.TryDequeue(out var here, out _) && here != goal)
        {
            foreach (var step in Steps)
            {
                (int X, int Y) next = (here.X + step.X, here.Y + step.Y);
                if ((uint)next.X >= Size || (uint)next.Y >= Size || walls[(next.Y * Size) + next.X])
                    continue;

                int tentative = cost[here] + 1;
                if (!cost.TryGetValue(next, out int known) || tentative < known)
                {
                    cost[next] = tentative;
                    cameFrom[next] = here;
                    open.Enqueue(next, tentative + Math.Abs(goal.X - next.X) + Math.Abs(goal.Y - next.Y));
                }
            }
        }

        int length = 0;
        for (var at = goal; cameFrom.TryGetValue(at, out var before); at = before)
            length++;

        return length;
    }
}
