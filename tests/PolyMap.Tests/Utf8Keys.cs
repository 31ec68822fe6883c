namespace Collections.Family.Tests;

public sealed class Utf8Keys : Utf8Contract
{
    [Fact]
    public void GetOrAdd_passes_the_real_key_to_its_factory_only_for_an_absent_key()
    {
        var lookup = new PolyMap<string>().GetAlternateLookup<ReadOnlySpan<byte>>();
        (lookup.GetOrAdd("a"u8, key => key + "!"), lookup.GetOrAdd("a"u8, _ => "other")).ShouldBe(("a!", "a!"));
        (lookup.GetOrAdd("b"u8, (key, more) => key.Length + more, 1), lookup.Dictionary.Get<int>("b")).ShouldBe((2, 2));
        Should.Throw<InvalidCastException>(() => lookup.GetOrAdd("a"u8, _ => 1));
        Should.Throw<ArgumentNullException>(() => lookup.GetOrAdd<string>("a"u8, null));
        lookup.Dictionary.Get<string>("a").ShouldBe("a!");
    }

    protected override Utf8Subject Create(StringComparer comparer)
    {
        var map = new PolyMap<string>(comparer);
        PolyMap<string>.AlternateLookup<ReadOnlySpan<byte>> Lookup() => map.GetAlternateLookup<ReadOnlySpan<byte>>();
        return new()
        {
            Keys = () => map.Keys,
            Store = key => map.TryAdd(key, 0),
            IsSupported = () => map.TryGetAlternateLookup<ReadOnlySpan<byte>>(out _),
            Contains = key => Lookup().ContainsKeyOf<int>(key),
            TryAdd = key =>
            {
                Lookup().GetValueRefOrAddDefault<int>(key, out bool exists);
                return !exists;
            },
            Remove = key => Lookup().Remove<int>(key),
            OtherAdds = [key => Lookup().Set(key, 1), key => Lookup().GetOrAdd(key, static _ => 1)],
        };
    }
}
