namespace Collections.Family.Bench.OnDictionary;

/// <summary>Totals network packets by connection, and reports the heavy ones.</summary>
internal static class Flows
{
    public static long Run()
    {
        var (dice, bytes) = (new Dice(), new Dictionary<Flow, long>());
        for (int packet = 0; packet < 700_000; packet++)
        {
            int connection = dice.Skewed(60_000);
            var flow = new Flow(0x0A00_0000 + (connection % 4001 * 37), 0x5DB8_0000 + (connection % 97), 1024 + (connection * 7 % 50_000), connection % 3 == 0 ? 80 : 443);
            bytes[flow] = (bytes.TryGetValue(flow, out long total) ? total : 0) + 40 + dice.Next(1460);
        }

        long heavy = 0;
        foreach (var (flow, total) in bytes)
            heavy += total > 20_000 ? flow.SourcePort : 1;

        return heavy;
    }

    private readonly record struct Flow(int Source, int Target, int SourcePort, int TargetPort);
}
