using System.Collections;

namespace Collections.Family.Tests;

public abstract partial class DictionaryContract<TMap, TKey, TValue>
{
    [Fact]
    public void The_non_generic_dictionary_reads_and_writes()
    {
        var (filled, model) = Filled(2);
        var map = (IDictionary)filled;
        map.Add(Key(2), model[Key(2)] = FreshValue());
        map[Key(1)] = model[Key(1)] = FreshValue();
        map.Remove(Key(0));
        model.Remove(Key(0));
        ShouldHold(filled, model);
        (map[Key(1)], map[Key(0)], map.Contains(Key(2)), map.Contains(Key(0))).ShouldBe((model[Key(1)], null, true, false));
        (map.Count, map.IsFixedSize, map.IsReadOnly, map.IsSynchronized).ShouldBe((2, false, false, false));
        Should.Throw<ArgumentException>(() => map.Add(Key(1), FreshValue()));

        var (entries, seen) = (map.GetEnumerator(), new List<DictionaryEntry>());
        Should.Throw<InvalidOperationException>(() => entries.Key);
        while (entries.MoveNext())
            seen.AddRange([entries.Entry, (DictionaryEntry)entries.Current, new(entries.Key, entries.Value)]);

        seen.ShouldBe(filled.SelectMany(pair => Enumerable.Repeat(new DictionaryEntry(pair.Key, pair.Value), 3)));
        entries.Reset();
        entries.MoveNext().ShouldBeTrue();
    }

    [Fact]
    public void The_non_generic_dictionary_refuses_nulls_and_wrong_types()
    {
        var (filled, model) = Filled(1);
        var (map, stranger) = ((IDictionary)filled, new Uri("urn:x"));
        (map[stranger], map.Contains(stranger)).ShouldBe((null, false));
        map.Remove(stranger);
        foreach (var call in new Action[] { () => _ = map[null], () => map[null] = FreshValue(), () => map.Add(null, FreshValue()), () => map.Contains(null), () => map.Remove(null) })
            Should.Throw<ArgumentNullException>(call).ParamName.ShouldBe("key");

        Should.Throw<ArgumentException>(() => map.Add(stranger, FreshValue())).ParamName.ShouldBe("key");
        Should.Throw<ArgumentException>(() => map[Key(0)] = stranger).ParamName.ShouldBe("value");
        if (default(TValue) is not null)
            Should.Throw<ArgumentNullException>(() => map[Key(0)] = null).ParamName.ShouldBe("value");

        ShouldHold(filled, model);
    }

    [Fact]
    public void The_non_generic_collections_copy_into_any_array_that_fits()
    {
        var filled = Filled(2).Map;
        var map = (IDictionary)filled;
        var (entries, pairs) = (new DictionaryEntry[3], new KeyValuePair<TKey, TValue>[2]);
        map.CopyTo(entries, 1);
        map.CopyTo(pairs, 0);
        entries.Skip(1).ShouldBe(filled.Select(pair => new DictionaryEntry(pair.Key, pair.Value)));
        pairs.ShouldBe(filled);
        foreach (var items in new[] { map, map.Keys, map.Values })
        {
            object[] objects = new object[3];
            items.CopyTo(objects, 1);
            objects.Skip(1).ShouldBe(Views.Untyped(items));
            (items.Count, items.IsSynchronized, items.SyncRoot == map.SyncRoot).ShouldBe((2, false, true));
            Should.Throw<ArgumentNullException>(() => items.CopyTo(null, 0));
            Should.Throw<ArgumentOutOfRangeException>(() => items.CopyTo(objects, -1));
            foreach (Array wrong in new Array[] { new object[1], new object[2, 2], new Uri[2], new bool[2], Array.CreateInstance(typeof(object), [2], [1]) })
                Assert.Throws<ArgumentException>(() => items.CopyTo(wrong, 0));
        }
    }

    [Fact]
    public void An_empty_map_gives_a_shared_enumerator_that_an_add_does_not_end()
    {
        IDictionary<TKey, TValue> map = Create();
        map.GetEnumerator().ShouldBeSameAs(((IDictionary<TKey, TValue>)Create()).GetEnumerator());
        IEnumerator[] enumerators = [map.GetEnumerator(), map.Keys.GetEnumerator(), map.Values.GetEnumerator(), ((IEnumerable)map).GetEnumerator()];
        map.Add(Key(1), FreshValue());
        foreach (var enumerator in enumerators)
        {
            enumerator.Reset();
            enumerator.MoveNext().ShouldBeFalse();
            Should.Throw<InvalidOperationException>(() => enumerator.Current);
        }
    }
}
