namespace Collections.Family;

internal enum AddResult
{
    Success,
    Full,

    /// <summary>Another thread owns the key.</summary>
    Foreign,

    /// <summary>The map was disposed.</summary>
    Closed,
}
