namespace Collections.Family;

/// <summary>Serves the <c>CheckInvariants</c> methods, which the model tests call after every step.</summary>
internal static class Invariant
{
    public static void Check(bool holds, [CallerArgumentExpression(nameof(holds))] string? condition = null)
    {
        if (!holds)
            throw new UnreachableException($"Broken invariant: {condition}");
    }
}
