namespace Collections.Family.Tests;

public sealed class ManyTypesTests
{
    [Fact]
    public void A_map_holds_700_key_types_and_the_next_map_does_not_pay_for_them()
    {
        var map = new TypedMap();
        var add = typeof(ManyTypesTests).GetMethod(nameof(AddAndRead));
        foreach (var (index, type) in ManyTypes.Make(700).Index())
            add.MakeGenericMethod(type).Invoke(null, [map, index]).ShouldBe(index);

        map.Count.ShouldBe(700);
        Memory.AllocatedBy(() => new TypedMap().Set(new Late(1), 1)).ShouldBeLessThan(1500);
    }

    public static int AddAndRead<T>(TypedMap map, int value)
    {
        map.Add(new Key<T>(), value);
        return map.Get<Key<T>, int>(new());
    }

    private sealed record Key<T> : ITypedKey<int>;

    private readonly record struct Late(int Id) : ITypedKey<int>;
}
