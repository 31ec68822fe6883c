namespace Collections.Family.Bench.OnDictionary;

/// <summary>Opens, touches and expires logins by their tokens.</summary>
internal static class Logins
{
    public static long Run()
    {
        var (dice, lastSeen) = (new Dice(), new Dictionary<Guid, int>());
        var tokens = new Guid[20_000];
        long idle = 0;
        for (int now = 0; now < 300_000; now++)
        {
            ref Guid token = ref tokens[now % tokens.Length];
            if (lastSeen.Remove(token, out int seen))
                idle += now - seen;

            token = new(dice.Next(), (short)dice.Next(), (short)dice.Next(), 0x80, (byte)now, 3, 4, 5, (byte)dice.Next(), 7, (byte)(now >> 8));
            lastSeen.Add(token, now);
            var caller = tokens[dice.Next(tokens.Length)];
            if (lastSeen.ContainsKey(caller))
                lastSeen[caller] = now;
        }

        return idle + lastSeen.Count;
    }
}
