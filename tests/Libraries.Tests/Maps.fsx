// Each package, as an F# program uses it. FSharpTests runs this, and compares what it prints.
open System
open Collections.Family

[<Struct>]
type Age =
    { Id: int }
    interface ITypedKey<int>

let fill (map: MapBase<int, int>) =
    map[1] <- 2
    map.Add(3, 4)
    match map.TryGetValue 1 with
    | true, value -> value + (map |> Seq.sumBy (fun (KeyValue(key, _)) -> key))
    | _ -> 0

let maps: MapBase<int, int> list =
    [ ThinMap<int, int>(); MuleMap<int, int>(); NumMap(); AliveMap(); BiMap(); LinearMap(); MediumSizeHashTable<int, int>(8) ]

printfn "%A" (List.map fill maps)

let structs () =
    let mutable tiny = TinyMap<int, int, Inline4<int, int>>()
    let mutable compact = CompactMap<int, int>()
    tiny.Add(1, 2)
    compact[3] <- 4
    tiny[1], compact[3]

printfn "%A" (structs ())

let words = ThinMap<string, int>()
words["ash"] <- 3
printfn "%A" (words.TryGetValue "ash", words.ContainsKey "elm", ThinSet<int> [ 1; 1; 2 ] |> Seq.sum)

let store, bag, typed, counter = TypeStore(), PolyMap<string>(), TypedMap(), new AtomicTlsMap<int64>(4)
store.Set 5
bag.Set("a", 6)
typed.Set({ Id = 1 }, 7)
printfn "%A" (store.Get<int>(), bag.Get<int> "a", typed.Get<Age, int> { Id = 1 }, counter.Increment())
