namespace Collections.Family.Bench;

public static class BiMapRows
{
    private const string Package = "BiMap";

    public static IEnumerable<Row> All()
    {
        Entrant<int>[] maps = [new Entrant<OneMap, int>(Package), new Entrant<TwoMaps, int>("two Dictionaries")];
        yield return Row.Of(Package, "hits both ways", (map, size) => map.Hits(Keys.Ints(size)), maps).Aims(2);
        yield return Row.Of(Package, "build from empty", (map, size) => map.Build(Keys.Ints, size), maps).Aims(2);
        yield return Row.Of(Package, "remove and add", (map, size) => map.Churn(Keys.Ints(size)), maps).Aims(1.5);
        yield return Row.Memory(Package, "bytes a pair", Keys.Ints, maps).Aims(0.5);

        Entrant<Word>[] words =
        [
            new Entrant<WordsInOneMap, Word>(Package),
            new Entrant<WordsInTwoMaps, Word>("two Dictionaries"),
            new Entrant<WordsInMapAndList, Word>("Dictionary + List"),
        ];
        int[] sizes = [8, 1_000, 100_000];
        yield return Row.Of(Package, "words and their ids, hits both ways", (map, size) => map.Hits(Keys.Words(size)), words).At(sizes);
        yield return Row.Of(Package, "words and their ids, build from empty", (map, size) => map.Build(Keys.Words, size), words).At(sizes);
    }

    // A one-to-one scramble, so that the right values are as random as the left.
    private static int RightOf(int left) => (left ^ (left >>> 15)) * 0x2C1B3C6D;

    private readonly struct OneMap(BiMap<int, int> map) : IAdapter<OneMap, int>
    {
        public static OneMap Create() => new([]);

        public void Add(int key, int value) => map.Add(key, RightOf(key));

        public bool Remove(int key) => map.Remove(key);

        public int Find(int key) => (map.TryGetByLeft(key, out int right) ? right : 0) ^ (map.TryGetByRight(RightOf(key), out int left) ? left : 0);
    }

    // It does not check the right value before it adds the left, which favours it.
    private readonly struct TwoMaps(Dictionary<int, int> rights, Dictionary<int, int> lefts) : IAdapter<TwoMaps, int>
    {
        public static TwoMaps Create() => new([], []);

        public void Add(int key, int value)
        {
            rights.Add(key, RightOf(key));
            lefts.Add(RightOf(key), key);
        }

        public bool Remove(int key) => rights.Remove(key, out int right) && lefts.Remove(right);

        public int Find(int key) => (rights.TryGetValue(key, out int right) ? right : 0) ^ (lefts.TryGetValue(RightOf(key), out int left) ? left : 0);
    }

    // Ids count up from 1. A hit finds a word's id, and then the word of that id.
    private readonly struct WordsInOneMap(BiMap<string, int> map) : IAdapter<WordsInOneMap, Word>
    {
        public static WordsInOneMap Create() => new([]);

        public void Add(Word key, int value) => map.Add(key.Text, value);

        public int Find(Word key) =>
            map.TryGetByLeft(key.Text, out int id) && map.TryGetByRight(id, out string? word) ? id + word.Length : 0;
    }

    private readonly struct WordsInTwoMaps(Dictionary<string, int> ids, Dictionary<int, string> words) : IAdapter<WordsInTwoMaps, Word>
    {
        public static WordsInTwoMaps Create() => new([], []);

        public void Add(Word key, int value)
        {
            ids.Add(key.Text, value);
            words.Add(value, key.Text);
        }

        public int Find(Word key) =>
            ids.TryGetValue(key.Text, out int id) && words.TryGetValue(id, out string? word) ? id + word.Length : 0;
    }

    private readonly struct WordsInMapAndList(Dictionary<string, int> ids, List<string> words) : IAdapter<WordsInMapAndList, Word>
    {
        public static WordsInMapAndList Create() => new([], []);

        public void Add(Word key, int value)
        {
            ids.Add(key.Text, value);
            words.Add(key.Text);
        }

        public int Find(Word key) => ids.TryGetValue(key.Text, out int id) ? id + words[id - 1].Length : 0;
    }
}
