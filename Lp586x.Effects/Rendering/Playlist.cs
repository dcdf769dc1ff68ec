namespace Lp586x.Effects;

/// <summary>Which cue plays when. It is a function of time alone, so a show can start anywhere.</summary>
internal sealed record Playlist(Cue[] Cues, bool Shuffles, int? Rounds)
{
    // start + n / fps may fall a rounding error short of the cue that starts there.
    private const double Tolerance = 1e-7;

    public double RoundSeconds { get; } = Cues.Sum(cue => cue.Duration.TotalSeconds);

    public void Check()
    {
        if (Cues.Length is 0 or > Scene.MaxCues)
        {
            throw new ArgumentException($"A show has from 1 to {Scene.MaxCues} entries.");
        }

        if (Rounds < 1 || Cues.Any(cue => cue.Duration <= TimeSpan.Zero || cue.Transition?.Duration > cue.Duration))
        {
            throw new ArgumentException("A show has at least one round, and each entry lasts longer than 0 s and no shorter than its transition.");
        }
    }

    /// <summary>The entry that plays at this time and the one before it, whose cue is -1 at the very start. The last entry of all never ends.</summary>
    public (Entry Now, Entry Before) At(double time, int seed)
    {
        var round = (long)Math.Clamp(Math.Floor((time + Tolerance) / RoundSeconds), 0, Rounds - 1 ?? long.MaxValue / Scene.MaxCues);
        Span<int> order = stackalloc int[Cues.Length];
        var last = Order(round, seed, order);
        var start = round * RoundSeconds;
        var before = new Entry(last, last < 0 ? 0 : start - Cues[last].Duration.TotalSeconds, round * Cues.Length - 1);
        for (var i = 0; ; i++)
        {
            var now = new Entry(order[i], start, before.Number + 1);
            start += Cues[now.Cue].Duration.TotalSeconds;
            if (time + Tolerance < start || i == order.Length - 1)
            {
                return (now, before);
            }

            before = now;
        }
    }

    // Returns the last cue of the round before.
    private int Order(long round, int seed, Span<int> order)
    {
        Deal(round - 1, seed, order);
        var last = round == 0 ? -1 : order[^1];
        Deal(round, seed, order);
        if (order.Length > 2 && order[0] == last)
        {
            (order[0], order[1]) = (order[1], order[0]);
        }

        return last;
    }

    // Two cues can only alternate, if neither is to follow itself.
    private void Deal(long round, int seed, Span<int> order)
    {
        for (var i = 0; i < order.Length; i++)
        {
            var other = Shuffles && order.Length > 2 ? (int)(Dice.Roll(seed, round, i) * (i + 1)) : i;
            order[i] = order[other];
            order[other] = i;
        }
    }

    /// <summary>One playing of a cue, with its start in seconds and its number in the whole show.</summary>
    public readonly record struct Entry(int Cue, double Start, long Number);
}
