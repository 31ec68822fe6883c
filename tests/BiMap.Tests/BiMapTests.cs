using CsCheck;

namespace Collections.Family.Tests;

public sealed class BiMapTests
{
    [Fact]
    [Trait("Kind", "Model")]
    public void Both_sides_follow_a_list_of_pairs()
    {
        var kinds = new HashSet<OverwrittenKind>();
        Gen.Select(Gen.Int[0, 7], Gen.Bool, Gen.Int[0, 14], Gen.Int[0, 14]).Array[1, 200].Holds(steps =>
        {
            var (map, model) = (new BiMap<int, int>(), new List<KeyValuePair<int, int>>());
            foreach (var (operation, flip, left, right) in steps)
            {
                if (flip)
                    (map, model) = (map.Inverse, [.. model.Select(Flip)]);

                Step(map, model, operation, left, right, kinds);
                map.CheckInvariants();
                map.ShouldBe(model, ignoreOrder: true);
                map.Inverse.Select(Flip).ShouldBe(map);
                map.LeftValues.Zip(map.RightValues, KeyValuePair.Create).ShouldBe(map);
                model.All(pair => map.TryGetByLeft(pair.Key, out int r) && map.TryGetByRight(r, out int l) && (l, r) == (pair.Key, pair.Value)).ShouldBeTrue();
                (map.ContainsLeft(left), map.ContainsRight(right)).ShouldBe((model.Any(pair => pair.Key == left), model.Any(pair => pair.Value == right)));
            }
        });
        kinds.ShouldBe(Enum.GetValues<OverwrittenKind>(), ignoreOrder: true);
    }

    [Fact]
    public void One_comparer_is_the_left_sides()
    {
        BiMap<string, string> sized = new(9, StringComparer.OrdinalIgnoreCase) { ["a"] = "b" }, copied = new(sized, StringComparer.OrdinalIgnoreCase);
        (sized.Capacity, sized.ContainsLeft("A"), sized.ContainsRight("B"), copied.ContainsLeft("A"), copied.ContainsRight("B")).ShouldBe((9, true, false, true, false));
    }

    [Fact]
    public void A_taken_right_value_is_refused_everywhere_but_Insert()
    {
        var map = new BiMap<string, int> { ["a"] = 1, ["b"] = 2 };
        Action[] calls =
        [
            () => map.Add("c", 1), () => map["b"] = 1, () => map.GetOrAdd("c", 1), () => map.SetRange([new("c", 1)]), () => map.GetOrAddByRight(3, _ => "a"),
            () => _ = new BiMap<string, int>([new("a", 1), new("c", 1)]), () => System.Text.Json.JsonSerializer.Deserialize<BiMap<string, int>>("""{"a":1,"c":1}"""),
        ];
        foreach (var call in calls)
            Should.Throw<ArgumentException>(call).Message.ShouldContain("'a'");

        map.ShouldBe([new("a", 1), new("b", 2)]);
    }

    [Fact]
    public void A_pair_whose_value_was_mutated_is_removed_from_the_other_side()
    {
        var (left, right) = (new Mutable { Number = 1 }, new Mutable { Number = 1 });
        BiMap<int, Mutable> byLeft = new() { [1] = right };
        BiMap<Mutable, int> byRight = new() { [left] = 1 };
        left.Number = right.Number = 2;
        byLeft.EnsureCapacity(100);
        (byLeft.Remove(1), byRight.RemoveByRight(1), byLeft.Count, byRight.Count).ShouldBe((true, true, 0, 0));
        byLeft.CheckInvariants();
    }

    [Fact]
    public void A_null_is_refused_by_the_name_of_its_side()
    {
        var map = new[] { "a" }.ToBiMap(word => word, word => word);
        Action[] calls = [() => map.Add("b", null), () => map["b"] = null, () => map.Insert("b", null), () => map.ContainsRight(null), () => map.RemoveByRight(null), () => map.GetOrAddByRight(null, "b")];
        foreach (var error in calls.Select(call => Should.Throw<ArgumentNullException>(call)))
            (error.ParamName is "value" or "right", error.Message.Contains("right value")).ShouldBe((true, true));

        Should.Throw<ArgumentNullException>(() => map.Insert(null, "b")).ParamName.ShouldBe("left");
    }

    [Fact]
    public void Each_side_has_its_comparer_and_refuses_null()
    {
        var map = new BiMap<string, string>(StringComparer.Ordinal, StringComparer.OrdinalIgnoreCase) { ["a"] = "x" };
        (map.ContainsLeft("A"), map.ContainsRight("X"), map.ContainsValue(null), map.GetOrAddByRight("X", (_, state) => state, "b")).ShouldBe((false, true, false, "a"));
        (map.Inverse.LeftComparer, map.Inverse.RightComparer).ShouldBe((map.RightComparer, map.LeftComparer));
        map.Inverse.Inverse.ShouldBeSameAs(map);
        Should.Throw<ArgumentNullException>(() => map["a"] = null);
        Should.Throw<ArgumentNullException>(() => map.Insert("a", null));
        map.ShouldBe([new("a", "x")]);
    }

    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public void A_throwing_comparer_evicts_nothing(bool inverse)
    {
        var map = new BiMap<int, int>(default(Rigged), default(Rigged)) { [1] = 1, [2] = 2 };
        map = inverse ? map.Inverse : map;
        foreach (var write in new Action[] { () => map.Insert(1, 2), () => map[1] = 5 })
        {
            var before = map.ToArray();
            for (int call = 1; Rigged.ThrowsOnCall(call, write); call++)
            {
                map.ShouldBe(before);
                map.CheckInvariants();
            }
        }

        map.ShouldBe([new(1, 5)]);
    }

    private static KeyValuePair<int, int> Flip(KeyValuePair<int, int> pair) => new(pair.Value, pair.Key);

    private static void Step(BiMap<int, int> map, List<KeyValuePair<int, int>> model, int operation, int left, int right, HashSet<OverwrittenKind> kinds)
    {
        var byLeft = model.Cast<KeyValuePair<int, int>?>().SingleOrDefault(pair => pair.Value.Key == left);
        var byRight = model.Cast<KeyValuePair<int, int>?>().SingleOrDefault(pair => pair.Value.Value == right);
        switch (operation)
        {
            case < 2:
                var evicted = map.Insert(left, right);
                var kind = byLeft is null ? byRight is null ? OverwrittenKind.Neither : OverwrittenKind.Right
                    : byRight is null ? OverwrittenKind.Left : byLeft.Equals(byRight) ? OverwrittenKind.Pair : OverwrittenKind.Both;
                (evicted.Kind, evicted.ByLeft, evicted.ByRight).ShouldBe((kind, byLeft, byRight));
                kinds.Add(kind);
                break;
            case 2:
                map.TryAdd(left, right).ShouldBe(byLeft is null && byRight is null);
                if (byLeft is not null || byRight is not null)
                    return;

                break;
            case 3 when byRight is { } taken && taken.Key != left:
                Should.Throw<ArgumentException>(() => map[left] = right);
                return;
            case 3:
                map[left] = right;
                break;
            case 4:
                (map.RemoveByLeft(left, out int r), r, map.RemoveByLeft(left)).ShouldBe((model.RemoveAll(pair => pair.Key == left) > 0, byLeft?.Value ?? 0, false));
                return;
            case 5:
                (map.RemoveByRight(right, out int l), l, map.RemoveByRight(right)).ShouldBe((model.RemoveAll(pair => pair.Value == right) > 0, byRight?.Key ?? 0, false));
                return;
            default:
                map.EnsureCapacity(left);
                map.TrimExcess(map.Count + right);
                return;
        }

        model.RemoveAll(pair => pair.Key == left || pair.Value == right);
        model.Add(new(left, right));
    }
}

internal sealed record Mutable
{
    public int Number { get; set; }
}
