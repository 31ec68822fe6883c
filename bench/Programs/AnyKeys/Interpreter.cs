namespace Collections.Family.Bench.OnDictionary;

/// <summary>Runs a script whose variables live in nested scopes, a new one for each call.</summary>
internal static class Interpreter
{
    private static readonly string[] Locals = ["i", "n", "acc", "left", "right", "result"];
    private static readonly string[] Globals = [.. Enumerable.Range(0, 60).Select(n => $"setting_{n}")];

    public static long Run()
    {
        var (dice, globals) = (new Dice(), new Scope(null));
        foreach (string name in Globals.Concat(Locals))
            globals.Variables[name] = name.Length;

        long sum = 0;
        for (int call = 0; call < 12_000; call++)
            sum += Call(globals, dice, depth: 3);

        return sum;
    }

    private static long Call(Scope outer, Dice dice, int depth)
    {
        var scope = new Scope(outer);
        for (int statement = 0; statement < 8; statement++)
            scope.Variables[Locals[dice.Next(Locals.Length)]] = (scope.Read(Locals[dice.Next(Locals.Length)]) + scope.Read(Globals[dice.Next(Globals.Length)])) % 1000;

        return scope.Read("result") + (depth > 1 ? Call(scope, dice, depth - 1) : 0);
    }

    private sealed class Scope(Scope? outer)
    {
        public Dictionary<string, long> Variables { get; } = [];

        public long Read(string name) => Variables.TryGetValue(name, out long value) ? value : outer!.Read(name);
    }
}
