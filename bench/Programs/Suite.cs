namespace Collections.Family.Bench;

/// <summary>One kind of work on all of a suite's collections of one size.</summary>
/// <param name="Entries">How many entries a run covers.</param>
/// <param name="Calls">How many times a run calls the kind's method.</param>
/// <param name="Run">Does the work, and returns a checksum.</param>
public sealed record SuiteJob(int Entries, int Calls, Func<long> Run);

/// <summary>
/// Short kinds of work on one type of collection. Like a whole program, a suite is written for Dictionary or HashSet, and the build
/// compiles it again for each other collection, and for string keys.
/// </summary>
public abstract class Suite
{
    public abstract string[] Kinds { get; }

    /// <summary>Finds a suite by its name, such as <c>IntKeys.Enumeration</c>, and that of its collection.</summary>
    public static Suite Find(string name, string collection) =>
        (Suite)Activator.CreateInstance(Type.GetType($"Collections.Family.Bench.On{collection}.{name}", throwOnError: true)!)!;

    /// <summary>Builds collections of a size, and returns a job on them for each of the <see cref="Kinds"/>.</summary>
    public abstract SuiteJob[] Prepare(int size);
}

/// <param name="entries">How many entries the inputs of any size have between them.</param>
/// <param name="kinds">Each kind's name, and its work on one input.</param>
internal abstract class Suite<TInput>(int entries, (string Name, Func<TInput, long> Work)[] kinds) : Suite
{
    public override string[] Kinds => Array.ConvertAll(kinds, kind => kind.Name);

    public override SuiteJob[] Prepare(int size)
    {
        var inputs = Make(entries / size, size);
        return Array.ConvertAll(kinds, kind => new SuiteJob(inputs.Length * size, inputs.Length, () => Sum(inputs, kind.Work)));
    }

    protected abstract TInput[] Make(int count, int size);

    private static long Sum(TInput[] inputs, Func<TInput, long> work)
    {
        long sum = 0;
        foreach (var input in inputs)
            sum += work(input);

        return sum;
    }
}
