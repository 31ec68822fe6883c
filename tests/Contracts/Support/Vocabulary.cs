using System.Collections.Concurrent;
using System.Reflection;

namespace Collections.Family.Tests;

/// <summary>Reaches, by name, the members that every map has but no base class can declare.</summary>
public static class Vocabulary
{
    private const BindingFlags Members = BindingFlags.Instance | BindingFlags.Public | BindingFlags.NonPublic | BindingFlags.DoNotWrapExceptions;

    private static readonly ConcurrentDictionary<(Type Type, string Name), MethodInfo> Methods = new();

    public static TMap New<TMap>(params object[] arguments) =>
        (TMap)Activator.CreateInstance(typeof(TMap), BindingFlags.Instance | BindingFlags.Public | BindingFlags.DoNotWrapExceptions, null, arguments, null);

    public static TMap Clone<TMap>(TMap map) => (TMap)Call(map, "Clone");

    public static void CheckInvariants(object map) => Call(map, "CheckInvariants");

    /// <summary>The buckets or entries that all keys together have passed on the way from their homes.</summary>
    public static long Displacement(object map) => (long)Call(map, "Displacement");

    /// <summary>What the debugger shows for a map.</summary>
    public static System.Collections.IEnumerable DebuggerItems(object map)
    {
        var type = map.GetType();
        while (type.GetCustomAttribute<System.Diagnostics.DebuggerTypeProxyAttribute>(inherit: false) is null)
            type = type.BaseType;

        var proxy = Type.GetType(type.GetCustomAttribute<System.Diagnostics.DebuggerTypeProxyAttribute>(inherit: false).ProxyTypeName).MakeGenericType(type.GenericTypeArguments);
        return (System.Collections.IEnumerable)proxy.GetProperty("Items").GetValue(Activator.CreateInstance(proxy, map));
    }

    /// <summary>A member of the lookup by character spans, as a delegate, or null if the keys are not strings.</summary>
    public static TDelegate SpanLookup<TKey, TDelegate>(object map, string name)
        where TDelegate : Delegate => typeof(TKey) == typeof(string) ? LookupMember<TDelegate>(map, typeof(ReadOnlySpan<char>), name) : null;

    /// <summary>A member of the lookup by an alternate type, as a delegate.</summary>
    public static TDelegate LookupMember<TDelegate>(object map, Type alternate, string name)
        where TDelegate : Delegate
    {
        object lookup = Method(map, "GetAlternateLookup").MakeGenericMethod(alternate).Invoke(map, Members, null, null, null);
        return (TDelegate)Delegate.CreateDelegate(typeof(TDelegate), lookup, name);
    }

    public static object Call(object map, string name, params object[] arguments) =>
        Method(map, name).Invoke(map, Members, null, arguments, null);

    private static MethodInfo Method(object map, string name) =>
        Methods.GetOrAdd((map.GetType(), name), key => key.Type.GetMethods(Members).First(method => method.Name == key.Name));
}
