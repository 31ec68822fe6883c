using CsCheck;

namespace Collections.Family.Tests;

public static class Property
{
    /// <summary>The first case of a parallel sample. The later ones depend on the scheduler anyway.</summary>
    public static string Seed => new PCG(1, 1).ToString();

    /// <summary>
    /// Checks a property on the same cases in every run. With <c>CsCheck_Time</c> set, it draws fresh cases for that many
    /// seconds instead.
    /// </summary>
    public static void Holds<T>(this Gen<T> gen, Action<T> assert, int cases = 100)
    {
        if (Check.Time > 0)
        {
            gen.Sample(assert, threads: 1);
            return;
        }

        // CsCheck's seed fixes the first case alone, so each case gets a seed of its own.
        for (uint n = 1; n <= cases; n++)
            gen.Sample(assert, seed: new PCG(1, n * 0x9E3779B97F4A7C15).ToString(), iter: 1, threads: 1);
    }
}
