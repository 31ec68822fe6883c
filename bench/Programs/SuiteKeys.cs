using System.Globalization;

namespace Collections.Family.Bench;

/// <summary>Makes and reads keys of either type, so that a suite has one text for both.</summary>
internal static class SuiteKeys
{
    /// <summary>Returns distinct keys that look random. Each call returns the same keys, and strings are new copies.</summary>
    public static TKey[] Distinct<TKey>(int count)
    {
        int[] numbers = new int[count];
        for (int n = 0; n < count; n++)
            numbers[n] = Scramble((uint)n + 1);

        return numbers as TKey[] ?? (TKey[])(object)Array.ConvertAll(numbers, Name);
    }

    public static int Weight(int key) => key;

    public static int Weight(string key) => key.Length;

    private static string Name(int number) => "id-" + ((uint)number).ToString(CultureInfo.InvariantCulture);

    // Each step is one-to-one, so distinct numbers stay distinct.
    private static int Scramble(uint number)
    {
        number *= 0x2C1B3C6D;
        number = (number ^ (number >> 15)) * 0x297A2D39;
        return (int)(number ^ (number >> 15));
    }
}
