namespace Collections.Family.Analyzers;

/// <summary>
/// The types and members that the rules are about. They are known by name, so one analyzer serves either package at any version.
/// </summary>
internal static class Known
{
    public static bool IsStructMap(this ITypeSymbol? type) =>
        type is { IsValueType: true, Name: "TinyMap" or "CompactMap" } && type.IsIn("Collections.Family");

    /// <summary>Whether it is one of a struct map's interfaces that can write.</summary>
    public static bool IsWritableInterface(this ITypeSymbol? type) =>
        type is { TypeKind: TypeKind.Interface, Name: "IDictionary" or "ICollection" }
            && (type.IsIn("System.Collections.Generic") || type.IsIn("System.Collections"));

    /// <summary>Whether it is declared with the maps' writing members, in an extension block or not.</summary>
    public static bool IsMapExtension(this ISymbol member) =>
        (member.ContainingType?.ContainingType ?? member.ContainingType) is { Name: "TinyMapExtensions" or "CompactMapExtensions" } type
            && type.IsIn("Collections.Family");

    /// <summary>Whether it is a library's method that fills the dictionary or object that it is given.</summary>
    public static bool IsFilled(this IParameterSymbol parameter) =>
        (parameter.ContainingType?.ToDisplayString(), parameter.ContainingSymbol.Name, parameter.Name)
            is ("System.Collections.Generic.CollectionExtensions", "TryAdd" or "Remove", "dictionary")
            or ("Microsoft.Extensions.Configuration.ConfigurationBinder", "Bind", "instance")
            or ("Newtonsoft.Json.JsonConvert", "PopulateObject", "target");

    public static bool IsIn(this ISymbol symbol, string name) => symbol.ContainingNamespace?.ToDisplayString() == name;
}
