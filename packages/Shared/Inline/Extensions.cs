namespace Collections.Family;

/// <summary>
/// The members that change a struct map. They take the map by reference, so calling one on a <c>readonly</c> field or a
/// property, which would change a copy and lose the write, does not compile.
/// </summary>
public static partial class CompactMapExtensions;
