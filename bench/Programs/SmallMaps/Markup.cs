namespace Collections.Family.Bench.OnDictionary;

/// <summary>Matches selectors against a document's elements. Each has attributes and classes, and often none of either.</summary>
internal static class Markup
{
    private static readonly string[] AttributeNames =
        ["id", "href", "title", "style", "role", "type", "name", "src", "aria-label", "data-index"];
    private static readonly string[] Values = ["main", "button", "/index.html", "none", "text", "Close the dialog"];
    private static readonly string[] Classes = ["row", "col", "active", "hidden", "btn", "btn-primary", "nav-item", "text-muted"];

    public static long Run()
    {
        var dice = new Dice();
        var document = new List<Element>();
        for (int n = 0; n < 50_000; n++)
            document.Add(Parse(dice));

        long sum = 0;
        foreach (string name in Classes)
        {
            string attribute = AttributeNames[dice.Next(AttributeNames.Length)];
            string value = Values[dice.Next(Values.Length)];
            foreach (var element in document)
                sum += element.Matches(name, attribute, value) ? 1 : 0;
        }

        foreach (var element in document)
            sum += element.RenderedLength();

        return sum;
    }

    private static Element Parse(Dice dice)
    {
        var element = new Element();
        for (int count = dice.Skewed(7); count > 0; count--)
            element.Attributes[AttributeNames[dice.Skewed(AttributeNames.Length)]] = Values[dice.Next(Values.Length)];
        for (int count = dice.Skewed(4); count > 0; count--)
            element.Classes.Add(Classes[dice.Next(Classes.Length)]);

        return element;
    }

    private sealed class Element
    {
        public Dictionary<string, string> Attributes { get; } = new();

        public HashSet<string> Classes { get; } = new();

        public bool Matches(string name, string attribute, string value) =>
            Classes.Contains(name) || (Attributes.TryGetValue(attribute, out string? actual) && actual == value);

        public int RenderedLength()
        {
            int length = 0;
            foreach (var attribute in Attributes)
                length += attribute.Key.Length + attribute.Value.Length + 4;
            foreach (string name in Classes)
                length += name.Length + 1;

            return length;
        }
    }
}
