namespace Collections.Family.Bench.OnDictionary;

/// <summary>Prices many shopping baskets, each tallied in a map of its own.</summary>
internal static class Baskets
{
    public static long Run()
    {
        var dice = new Dice();
        long takings = 0;
        for (int basket = 0; basket < 70_000; basket++)
            takings += Price(dice);

        return takings;
    }

    private static int Price(Dice dice)
    {
        var quantities = new Dictionary<int, int>();
        for (int items = 1 + dice.Skewed(40); items > 0; items--)
        {
            int product = 1000 + (dice.Skewed(60) * 13);
            quantities[product] = quantities.TryGetValue(product, out int quantity) ? quantity + 1 : 1;
        }

        int price = 0;
        foreach (var (product, quantity) in quantities)
            price += product % 17 * (quantity - (quantity / 3));

        return price;
    }
}
