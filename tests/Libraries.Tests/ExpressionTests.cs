using System.Linq.Expressions;

namespace Collections.Family.Tests;

/// <summary>Rule engines and mappers find a dictionary's members by name. A member that hides another makes that ambiguous.</summary>
public sealed class ExpressionTests
{
    public static TheoryData<Type> Maps =>
    [
        typeof(Dictionary<int, int>), typeof(ThinMap<int, int>), typeof(ThinMap<int, int, FxHasher<int>>), typeof(MuleMap<int, int>),
        typeof(NumMap<int, int>), typeof(AliveMap<int, int>), typeof(BiMap<int, int>), typeof(LinearMap<int, int>),
        typeof(MediumSizeHashTable<int, int>),
    ];

    [Theory]
    [MemberData(nameof(Maps))]
    public void A_maps_members_are_found_by_name(Type type)
    {
        var (map, one, two) = (Expression.Constant(Activator.CreateInstance(type)), Expression.Constant(1), Expression.Constant(2));
        var value = Expression.Variable(typeof(int));
        object Run(Expression body) => Expression.Lambda(Expression.Block([value], body)).Compile().DynamicInvoke();

        Run(Expression.Call(map, "Add", null, one, two));
        Run(Expression.Call(map, "TryAdd", null, two, one)).ShouldBe(true);
        Run(Expression.Call(map, "ContainsKey", null, one)).ShouldBe(true);
        Run(Expression.Block(Expression.Call(map, "TryGetValue", null, one, value), value)).ShouldBe(2);
        Run(Expression.Property(map, "Item", two)).ShouldBe(1);
        Run(Expression.Call(map, "Remove", null, two)).ShouldBe(true);
        Run(Expression.Property(map, "Count")).ShouldBe(1);
        Run(Expression.Call(map, type.GetMethod("GetEnumerator"))).ShouldBeAssignableTo<IEnumerator<KeyValuePair<int, int>>>();
        Run(Expression.Call(map, "Clear", null));
        Run(Expression.Property(map, "Count")).ShouldBe(0);
    }

    // ThinMap's GetEnumerator returns a type of its own, so it cannot but hide the base class's.
    [Fact]
    public void ThinMaps_GetEnumerator_needs_its_MethodInfo() =>
        Should.Throw<InvalidOperationException>(() => Expression.Call(Expression.Constant(new ThinMap<int, int>()), "GetEnumerator", null));
}
