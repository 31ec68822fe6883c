namespace Collections.Family.Bench;

/// <summary>A stamped slot for every node of the graph, and no hashing. It shows how much of a search's time any map could save.</summary>
public readonly struct NodeArray((int Stamp, int Value)[] nodes, int[] generation) : IScratch<NodeArray, int>
{
    public static NodeArray Create() => new(new (int, int)[Scratch<NodeArray>.Nodes], [1]);

    public void Clear() => generation[0]++;

    public void Add(int key, int value) => Slot(key, out _) = value;

    public int Find(int key) => nodes[key].Stamp == generation[0] ? nodes[key].Value : 0;

    public ref int Slot(int key, out bool exists)
    {
        ref var node = ref nodes[key];
        exists = node.Stamp == generation[0];
        node.Stamp = generation[0];
        return ref node.Value;
    }
}
