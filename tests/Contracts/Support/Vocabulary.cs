using System.Reflection;

namespace Collections.Family.Tests;

/// <summary>Reaches, by name, the members that every map has but no base class can declare.</summary>
public static class Vocabulary
{
    private const BindingFlags Members = BindingFlags.Instance | BindingFlags.Public | BindingFlags.NonPublic | BindingFlags.DoNotWrapExceptions;

    public static TMap New<TMap>(params object[] arguments) =>
        (TMap)Activator.CreateInstance(typeof(TMap), BindingFlags.Instance | BindingFlags.Public | BindingFlags.DoNotWrapExceptions, null, arguments, null);

    public static TMap Clone<TMap>(TMap map) => (TMap)Call(map, "Clone");

    public static void CheckInvariants(object map) => Call(map, "CheckInvariants");

    /// <summary>What the debugger shows for a map.</summary>
    public static System.Collections.IEnumerable DebuggerItems(object map)
    {
        var type = map.GetType();
        while (type.GetCustomAttribute<System.Diagnostics.DebuggerTypeProxyAttribute>(inherit: false) is null)
            type = type.BaseType;

        var proxy = Type.GetType(type.GetCustomAttribute<System.Diagnostics.DebuggerTypeProxyAttribute>(inherit: false).ProxyTypeName).MakeGenericType(type.GenericTypeArguments);
        return (System.Collections.IEnumerable)proxy.GetProperty("Items").GetValue(Activator.CreateInstance(proxy, map));
    }

    public static object Call(object map, string name) =>
        map.GetType().GetMethods(Members).First(method => method.Name == name).Invoke(map, Members, null, null, null);
}
