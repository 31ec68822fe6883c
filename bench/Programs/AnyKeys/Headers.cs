namespace Collections.Family.Bench.OnDictionary;

/// <summary>Collects each request's headers in a bag that ignores case, reads a few, and forwards the rest.</summary>
internal static class Headers
{
    private static readonly string[] Sent =
    [
        "Host", "user-agent", "Accept", "accept-encoding", "Accept-Language", "Connection", "content-type", "Content-Length", "Cookie", "authorization",
        "Cache-Control", "If-None-Match", "Referer", "X-Forwarded-For", "x-request-id", "Origin", "Sec-Fetch-Mode", "Upgrade-Insecure-Requests",
    ];

    private static readonly string[] Read = ["Host", "Content-Type", "Content-Length", "Authorization", "Transfer-Encoding", "Accept-Encoding", "X-Request-ID"];

    public static long Run()
    {
        var dice = new Dice();
        long sum = 0;
        for (int request = 0; request < 40_000; request++)
            sum += Serve(dice);

        return sum;
    }

    private static int Serve(Dice dice)
    {
        var headers = new Dictionary<string, string>(StringComparer.OrdinalIgnoreCase);
        foreach (string name in Sent)
        {
            if (dice.Next(3) != 0)
                headers[name] = Sent[dice.Next(Sent.Length)];
        }

        int length = 0;
        foreach (string name in Read)
            length += headers.TryGetValue(name, out string? value) ? value.Length : 0;

        headers.Remove("connection");
        foreach (var (name, value) in headers)
            length += name.Length + value.Length;

        return length;
    }
}
