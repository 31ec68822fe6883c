namespace Collections.Family.Tests;

public sealed class ManyTypesTests
{
    [Fact]
    public void A_store_holds_700_types_and_the_next_store_does_not_pay_for_them()
    {
        var (types, store) = (ManyTypes.Make(700), new TypeStore());
        var values = types.ToDictionary(type => type, Activator.CreateInstance);
        foreach (var (type, value) in values)
        {
            store.GetService(type).ShouldBeNull();
            typeof(TypeStore).GetMethod(nameof(TypeStore.Set)).MakeGenericMethod(type).Invoke(store, [value]);
        }

        var clone = store.Clone();
        store.Clear();
        (clone.Count, clone.ToHashSet().SetEquals(values), store.ToHashSet().Count).ShouldBe((700, true, 0));
        types.ShouldAllBe(type => clone.GetService(type) == values[type] && store.GetService(type) == null);
        Memory.AllocatedBy(() => new TypeStore().Set(new Late(1))).ShouldBeLessThan(1500);

        store.Set(new Late(2));
        (store.Get<Late>().Id, clone.Contains<Late>(), new TypeStore().Contains<Late>(), store.Remove<Late>(), store.Contains<Late>()).ShouldBe((2, false, false, true, false));
    }

    [Fact]
    public void The_table_finds_an_item_at_every_number()
    {
        int[] ids = [1024, 0, 7, 8, 31, 32, 1023, 5000, 1055, 1056];
        var table = new TypeTable();
        foreach (int id in ids)
            table.Place(id) = id;

        table.Items<int>().ShouldBe(ids.Order());
        Enumerable.Range(-1, 6000).ShouldAllBe(id => Equals(table[id], ids.Contains(id) ? id : null) && new TypeTable()[id] == null);
    }

    private readonly record struct Late(int Id);
}
