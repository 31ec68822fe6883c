namespace Collections.Family.Bench.OnDictionary;

/// <summary>Floods a map of tiles whose positions are record classes.</summary>
internal static class Flood
{
    public static long Run()
    {
        var (dice, tiles) = (new Dice(), new Dictionary<Position, char>());
        for (int row = 0; row < 220; row++)
        {
            for (int column = 0; column < 220; column++)
                tiles[new(row, column)] = dice.Next(5) == 0 ? '#' : '.';
        }

        return Fill(tiles, new(110, 110)) + Fill(tiles, new(3, 200)) + Fill(tiles, new(60, 20));
    }

    private static long Fill(Dictionary<Position, char> tiles, Position start)
    {
        var (steps, queue) = (new Dictionary<Position, int> { [start] = 0 }, new Queue<Position>([start]));
        while (queue.TryDequeue(out var here))
        {
            int distance = steps[here];
            for (int side = 0; side < 4; side++)
            {
                var next = side < 2 ? here with { Row = here.Row + (2 * side) - 1 } : here with { Column = here.Column + (2 * side) - 5 };
                if (tiles.TryGetValue(next, out char tile) && tile == '.' && steps.TryAdd(next, distance + 1))
                    queue.Enqueue(next);
            }
        }

        return steps.Values.Sum();
    }

    private sealed record Position(int Row, int Column);
}
