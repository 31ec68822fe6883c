namespace Collections.Family.Bench.OnDictionary;

/// <summary>Processes structured log events. Each is a bag of properties that is filled, edited, written and dropped.</summary>
internal static class LogEvents
{
    private static readonly string[] Levels = ["Information", "Debug", "Warning", "Error"];
    private static readonly string[] Optional = ["UserId", "Path", "Elapsed", "StatusCode", "Password", "OrderId", "Attempt", "Region"];

    public static long Run()
    {
        var dice = new Dice();
        long written = 0;
        for (int n = 0; n < 120_000; n++)
        {
            var properties = Capture(dice);
            if (properties["Level"] is "Debug")
                continue;

            Enrich(properties);
            written += Write(properties);
        }

        return written;
    }

    private static Dictionary<string, object> Capture(Dice dice)
    {
        var properties = new Dictionary<string, object>
        {
            ["Level"] = Levels[dice.Skewed(Levels.Length)],
            ["Message"] = "Handled a request",
        };
        for (int count = dice.Next(8); count > 0; count--)
            properties[Optional[dice.Next(Optional.Length)]] = dice.Next(1000);

        return properties;
    }

    private static void Enrich(Dictionary<string, object> properties)
    {
        properties.Remove("Password");
        properties.TryAdd("Region", "west");
        if (properties.TryGetValue("Elapsed", out object? elapsed) && (int)elapsed > 800)
            properties["Slow"] = "yes";
    }

    private static int Write(Dictionary<string, object> properties)
    {
        int length = 0;
        foreach (var (name, value) in properties)
            length += name.Length + (value is string text ? text.Length : 4);

        return length;
    }
}
