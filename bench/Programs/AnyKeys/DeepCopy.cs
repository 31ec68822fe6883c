namespace Collections.Family.Bench.OnDictionary;

/// <summary>Copies a graph of objects, keeping shared ones shared, and counts the references to each.</summary>
internal static class DeepCopy
{
    public static long Run()
    {
        var dice = new Dice();
        var nodes = new Node[30_000];
        for (int n = 0; n < nodes.Length; n++)
            nodes[n] = n == 0 ? new(0, null, null) : new(n, nodes[dice.Next(n)], nodes[dice.Next(n)]);

        long sum = 0;
        for (int round = 0; round < 4; round++)
        {
            var (copies, uses) = (new Dictionary<Node, Node>(), new Dictionary<Node, int>());
            for (int n = nodes.Length - 1; n >= 0; n--)
                Copy(nodes[n], copies, uses);

            foreach (var (node, count) in uses)
                sum += (long)copies[node].Id * count;
        }

        return sum;
    }

    private static Node? Copy(Node? node, Dictionary<Node, Node> copies, Dictionary<Node, int> uses)
    {
        if (node is null)
            return null;

        uses[node] = uses.TryGetValue(node, out int count) ? count + 1 : 1;
        if (!copies.TryGetValue(node, out var copy))
            copies[node] = copy = new(node.Id, Copy(node.Left, copies, uses), Copy(node.Right, copies, uses));

        return copy;
    }

    private sealed class Node(int id, Node? left, Node? right)
    {
        public int Id => id;

        public Node? Left => left;

        public Node? Right => right;
    }
}
