using System.Text.Json.Serialization;

namespace Collections.Family.Tests;

public sealed class DictionaryNumbers(Site<Dictionary<int, int>> site) : NumberValues<Dictionary<int, int>>(site);
public sealed class ThinNumbers(Site<ThinMap<int, int>> site) : NumberValues<ThinMap<int, int>>(site);
public sealed class MuleNumbers(Site<MuleMap<int, int>> site) : NumberValues<MuleMap<int, int>>(site);
public sealed class NumMapNumbers(Site<NumMap<int, int>> site) : NumberValues<NumMap<int, int>>(site);
public sealed class AliveMapNumbers(Site<AliveMap<int, int>> site) : NumberValues<AliveMap<int, int>>(site);
public sealed class LinearMapNumbers(Site<LinearMap<int, int>> site) : NumberValues<LinearMap<int, int>>(site);
public sealed class BiMapNumbers(Site<BiMap<int, int>> site) : NumberValues<BiMap<int, int>>(site);
public sealed class MediumNumbers(Site<MediumSizeHashTable<int, int>> site) : NumberValues<MediumSizeHashTable<int, int>>(site);
public sealed class TinyMapNumbers(Site<TinyMap<int, int, Inline32<int, int>>> site) : NumberValues<TinyMap<int, int, Inline32<int, int>>>(site);
public sealed class CompactMapNumbers(Site<CompactMap<int, int>> site) : NumberValues<CompactMap<int, int>>(site);
public sealed class SizedCompactMapNumbers(Site<CompactMap<int, int, Inline4<int, int>>> site) : NumberValues<CompactMap<int, int, Inline4<int, int>>>(site);

public sealed class DictionaryObjects() : ObjectValues<Dictionary<int, Person>>(ClassesContext.Default);
public sealed class ThinObjects() : ObjectValues<ThinMap<int, Person>>(ClassesContext.Default);
public sealed class MuleObjects() : ObjectValues<MuleMap<int, Person>>(ClassesContext.Default);
public sealed class AliveMapObjects() : ObjectValues<AliveMap<int, Person>>(ClassesContext.Default);
public sealed class LinearMapObjects() : ObjectValues<LinearMap<int, Person>>(ClassesContext.Default);
public sealed class BiMapObjects() : ObjectValues<BiMap<int, Person>>(ClassesContext.Default);
public sealed class MediumObjects() : ObjectValues<MediumSizeHashTable<int, Person>>(ClassesContext.Default);
public sealed class TinyMapObjects() : ObjectValues<TinyMap<int, Person, Inline32<int, Person>>>(TinyMapContext.Default);
public sealed class CompactMapObjects() : ObjectValues<CompactMap<int, Person>>(CompactMapContext.Default);
public sealed class SizedCompactMapObjects() : ObjectValues<CompactMap<int, Person, Inline4<int, Person>>>(SizedCompactMapContext.Default);

[JsonSerializable(typeof(Holder<Dictionary<int, int>>))]
[JsonSerializable(typeof(Holder<ThinMap<int, int>>))]
[JsonSerializable(typeof(Holder<MuleMap<int, int>>))]
[JsonSerializable(typeof(Holder<NumMap<int, int>>))]
[JsonSerializable(typeof(Holder<AliveMap<int, int>>))]
[JsonSerializable(typeof(Holder<LinearMap<int, int>>))]
[JsonSerializable(typeof(Holder<BiMap<int, int>>))]
[JsonSerializable(typeof(Holder<MediumSizeHashTable<int, int>>))]
[JsonSerializable(typeof(Holder<TinyMap<int, int, Inline32<int, int>>>))]
[JsonSerializable(typeof(Holder<CompactMap<int, int>>))]
[JsonSerializable(typeof(Holder<CompactMap<int, int, Inline4<int, int>>>))]
internal sealed partial class NumbersContext : JsonSerializerContext;

[JsonSerializable(typeof(Holder<Dictionary<int, Person>>))]
[JsonSerializable(typeof(Holder<ThinMap<int, Person>>))]
[JsonSerializable(typeof(Holder<MuleMap<int, Person>>))]
[JsonSerializable(typeof(Holder<AliveMap<int, Person>>))]
[JsonSerializable(typeof(Holder<LinearMap<int, Person>>))]
[JsonSerializable(typeof(Holder<BiMap<int, Person>>))]
[JsonSerializable(typeof(Holder<MediumSizeHashTable<int, Person>>))]
internal sealed partial class ClassesContext : JsonSerializerContext;

// A struct map has a context to itself, where no other map can bring in Person for it.
[JsonSerializable(typeof(Holder<TinyMap<int, Person, Inline32<int, Person>>>))]
internal sealed partial class TinyMapContext : JsonSerializerContext;

[JsonSerializable(typeof(Holder<CompactMap<int, Person>>))]
internal sealed partial class CompactMapContext : JsonSerializerContext;

[JsonSerializable(typeof(Holder<CompactMap<int, Person, Inline4<int, Person>>>))]
internal sealed partial class SizedCompactMapContext : JsonSerializerContext;
