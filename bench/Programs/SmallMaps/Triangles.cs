namespace Collections.Family.Bench.OnDictionary;

/// <summary>Keeps each person's friends in a set, makes and ends friendships, and counts the triangles.</summary>
internal static class Triangles
{
    private const int People = 40_000;

    public static long Run()
    {
        var dice = new Dice();
        var friends = new HashSet<int>[People];
        for (int person = 0; person < People; person++)
            friends[person] = new HashSet<int>();

        for (int n = 0; n < 130_000; n++)
        {
            int person = dice.Next(People);
            Toggle(friends, person, (person + 1 + dice.Next(12)) % People);
        }

        long triangles = 0;
        foreach (var circle in friends)
        {
            foreach (int friend in circle)
                triangles += Mutual(circle, friends[friend]);
        }

        return triangles / 6;
    }

    private static void Toggle(HashSet<int>[] friends, int one, int other)
    {
        if (friends[one].Add(other))
        {
            friends[other].Add(one);
        }
        else
        {
            friends[one].Remove(other);
            friends[other].Remove(one);
        }
    }

    private static int Mutual(HashSet<int> mine, HashSet<int> theirs)
    {
        int mutual = 0;
        foreach (int person in mine)
        {
            if (theirs.Contains(person))
                mutual++;
        }

        return mutual;
    }
}
