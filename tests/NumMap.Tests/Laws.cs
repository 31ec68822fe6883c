using System.Numerics;
using CsCheck;

namespace Collections.Family.Tests;

// Values are small whole numbers, so the laws hold exactly for floating point too.
public abstract class Laws<T>
    where T : INumber<T>
{
    private const int Keys = 4;
    private static readonly Gen<T> Numbers = Gen.Int[-2, 2].Select(T.CreateChecked);

    private static readonly Gen<NumMap<int, T>> Maps =
        Numbers.Array[0, Keys].Select(values => new NumMap<int, T>(values.Select((value, key) => KeyValuePair.Create(key, value))));

    [Fact]
    public void Operations_are_pointwise() => Gen.Select(Maps, Maps, Numbers).Holds(sample =>
    {
        var (a, b, k) = sample;
        ShouldBe(a + b, key => a[key] + b[key]);
        ShouldBe(a - b, key => a[key] - b[key]);
        ShouldBe(-a, key => -a[key]);
        ShouldBe(k * a, key => k * a[key]);
        ShouldBe(a / (T.One + T.One), key => a[key] / (T.One + T.One));
        ShouldBe(a.PointwiseMin(b), key => T.Min(a[key], b[key]));
        ShouldBe(a.PointwiseMax(b), key => T.Max(a[key], b[key]));
        a.Dot(b).ShouldBe(Enumerable.Range(0, Keys).Aggregate(T.Zero, (sum, key) => sum + (a[key] * b[key])));
        (a <= b).ShouldBe(Enumerable.Range(0, Keys).All(key => a[key] <= b[key]));
    });

    [Fact]
    public void Maps_are_a_module() => Gen.Select(Maps, Maps, Maps, Numbers).Holds(sample =>
    {
        var (a, b, c, k) = sample;
        (a + b).MapEquals(b + a).ShouldBeTrue();
        (a + b + c).MapEquals(a + (b + c)).ShouldBeTrue();
        ((a + b) * k).MapEquals((a * k) + (b * k)).ShouldBeTrue();
        (a + -a).ShouldBeEmpty();
        (a + b).Total.ShouldBe(a.Total + b.Total);
        (a + b).Dot(c).ShouldBe(c.Dot(a) + c.Dot(b));
    });

    [Fact]
    public void The_order_is_a_lattice() => Gen.Select(Maps, Maps, Maps).Holds(
        sample =>
        {
            var (a, b, c) = sample;
            a.PartialCompare(a.Clone()).ShouldBe(0);
            a.PartialCompare(b).ShouldBe(-b.PartialCompare(a));
            (a <= b && a >= b).ShouldBe(a.MapEquals(b));
            (a < b, b > a).ShouldBe((a <= b && !a.MapEquals(b), a < b));
            (a <= b && b <= c && !(a <= c)).ShouldBeFalse();
            (a + c).PartialCompare(b + c).ShouldBe(a.PartialCompare(b));
            (c <= a.PointwiseMin(b), c >= a.PointwiseMax(b)).ShouldBe((c <= a && c <= b, c >= a && c >= b));
        },
        cases: 500);

    [Fact]
    public void MostCommon_is_a_stable_sort_cut_short() => Gen.Select(Maps, Gen.Int[0, Keys + 1]).Holds(sample =>
        sample.Item1.MostCommon(sample.Item2).ShouldBe(sample.Item1.OrderByDescending(pair => pair.Value).Take(sample.Item2)));

    private static void ShouldBe(NumMap<int, T> map, Func<int, T> expected)
    {
        map.CheckInvariants();
        map.ShouldBe(Enumerable.Range(0, Keys).Select(key => KeyValuePair.Create(key, expected(key))).Where(pair => !T.IsZero(pair.Value)), ignoreOrder: true);
    }
}

public sealed class IntLaws : Laws<int>;
public sealed class LongLaws : Laws<long>;
public sealed class DoubleLaws : Laws<double>;
public sealed class DecimalLaws : Laws<decimal>;
public sealed class BigIntegerLaws : Laws<BigInteger>;
