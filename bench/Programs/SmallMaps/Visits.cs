namespace Collections.Family.Bench.OnDictionary;

/// <summary>Counts each user's visits to each page in nested maps, and reports on them with LINQ.</summary>
internal static class Visits
{
    private static readonly string[] Pages =
        ["/", "/search", "/product", "/cart", "/checkout", "/account", "/orders", "/help", "/returns", "/offers", "/stores", "/about"];

    public static long Run()
    {
        var dice = new Dice();
        var visits = new Dictionary<int, Dictionary<string, int>>();
        for (int n = 0; n < 250_000; n++)
            Record(visits, 100_000 + dice.Skewed(40_000), Pages[dice.Skewed(Pages.Length)]);

        long sum = 0;
        foreach (var pages in visits.Values)
        {
            if (pages.ContainsKey("/cart") && !pages.ContainsKey("/checkout"))
                sum += pages.Values.Sum();

            sum += pages.Count(page => page.Value > 1);
        }

        return sum;
    }

    private static void Record(Dictionary<int, Dictionary<string, int>> visits, int user, string page)
    {
        if (!visits.TryGetValue(user, out var pages))
        {
            pages = new Dictionary<string, int>();
            visits[user] = pages;
        }

        pages[page] = pages.GetValueOrDefault(page) + 1;
    }
}
