namespace Collections.Family.Bench.OnDictionary;

/// <summary>Builds adjacency lists over the ids 0 to n, mostly joining near ids, and searches them breadth first.</summary>
internal static class Graph
{
    private const int Nodes = 50_000;

    public static long Run()
    {
        var (dice, edges) = (new Dice(), new Dictionary<int, List<int>>());
        for (int node = 0; node < Nodes; node++)
            edges[node] = [];

        for (int node = 0; node < Nodes; node++)
        {
            foreach (int other in (int[])[(node + 1 + dice.Next(20)) % Nodes, dice.Next(8) == 0 ? dice.Next(Nodes) : (node + 200) % Nodes])
            {
                edges[node].Add(other);
                edges[other].Add(node);
            }
        }

        long sum = 0;
        for (int search = 0; search < 5; search++)
        {
            foreach (int distance in Distances(edges, dice.Next(Nodes)).Values)
                sum += distance;
        }

        return sum;
    }

    private static Dictionary<int, int> Distances(Dictionary<int, List<int>> edges, int start)
    {
        var (distances, queue) = (new Dictionary<int, int> { [start] = 0 }, new Queue<int>([start]));
        while (queue.TryDequeue(out int node))
        {
            foreach (int next in edges[node])
            {
                if (distances.ContainsKey(next))
                    continue;

                distances[next] = distances[node] + 1;
                queue.Enqueue(next);
            }
        }

        return distances;
    }
}
