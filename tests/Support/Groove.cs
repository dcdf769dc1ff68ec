namespace Lp586x.Testing;

/// <summary>One bar of drums and bass. Each line has a letter or a dot for each step, and a capital is an accent.</summary>
internal sealed record Groove(string Name, string Kick, string Snare, string Hat, string Bass, int StepsPerBeat = 4)
{
    public static readonly Groove Rock = new("rock", "X.......X.x.....", "....X.......X...", "X.x.X.x.X.x.X.x.", "x-----..x-x---..");

    /// <summary>The detectors' constants were chosen on these, with seeds below 2000.</summary>
    public static readonly Groove[] Tuning =
    [
        Rock,
        new("house", "X...X...X...X...", "....x.......x...", "..o...o...o...o.", "..x-..x-..x-..x-"),
        new("plain", "X.......X.......", "....X.......X...", "x.x.x.x.x.x.x.x.", "x---x---x---x---"),
        new("funk", "X..x..x...X.....", "....X.......X...", "XxxxXxxxXxxxXxxx", "x--x-.x-..x---.."),
        new("bare", "X.......X.......", "....X.......X...", "................", "x---------------"),
        new("pulse", "X...X...X...X...", "................", "..x...x...x...x.", "x-------x-------"),
        new("shuffle", "X.....X.....", "...X.....X..", "X.xX.xX.xX.x", "x--x--x--x--", StepsPerBeat: 3),
        new("disco", "X...X...X...X...", "....X.......X...", "XxoxXxoxXxoxXxox", "x-x-x-x-x-x-x-x-"),
        new("motown", "X.....x.X.....x.", "X...X...X...X...", "x.x.x.x.x.x.x.x.", "x-----x-x-----x-"),
        new("breakbeat", "X.x.......Xx....", "....X..x.x..X..x", "x.x.x.x.x.x.x.x.", "x-------..x-----"),
        new("boom-bap", "X......x..X.....", "....X.......X...", "X.x.X.x.X.x.X.o.", "x------x--x-----"),
        new("dembow", "X...X...X...X...", "...x..X....x..X.", "x.x.x.x.x.x.x.x.", "x--x--x-x--x--x-"),
        new("pop", "X.....x.X.......", "....X.......X...", "x...x...x...x...", "x-----x-x---x---"),
        new("waltz", "X...........", "....x...x...", "x.x.x.x.x.x.", "x-----------"),
    ];

    /// <summary>For reporting only: no constant may be chosen by how it does on these.</summary>
    public static readonly Groove[] HeldOut =
    [
        new("techno", "X...X...X...X...", "....x.......x...", "xxXxxxXxxxXxxxXx", "..xx..xx..xx..xx"),
        new("soul", "X..x....X.x.....", "....X.......X..x", "X.x.X.x.X.x.X.o.", "x--x----x-x---x-"),
        new("two-step", "X.........X.....", "....X.......X...", "x.x.x.x.x.x.x.xx", "x---------x-----"),
        new("march", "X...X...X...X...", "X.x.X...X.x.X.x.", "................", "x---....x---...."),
        new("bossa", "X.....x.X.....x.", "x.....x.....x...", "X.x.X.x.X.x.X.x.", "x-----x-x-----x-"),
        new("ballad", "X.......X.....x.", "....X.......X...", "X.x.X.x.X.x.X.x.", "x-------x-----x-"),
        new("blues", "X....xX.....", "...X.....X..", "XxxXxxXxxXxx", "x-xx-xx-xx-x", StepsPerBeat: 3),
    ];

    /// <summary>
    /// Plays it with a peak of -6 dBFS over white noise. The seed decides the kit, the notes, the noise's level (25 to 40 dB below the
    /// music), and each step's timing (within 4 ms) and each hit's force.
    /// </summary>
    public Take Play(double bpm, int seed, double seconds = 16, int rate = 44_100)
    {
        var (samples, random) = (new float[(int)(seconds * rate)], new Random(seed + 2));
        var (kit, take) = (new DrumKit(samples, rate, seed), new Take(samples, rate, [], [], []));
        var (start, stepSeconds, bassGain) = (0.3 + 0.4 * random.NextDouble(), 60 / bpm / StepsPerBeat, 0.15 + 0.2 * random.NextDouble());
        for (var step = 0; start + step * stepSeconds < seconds - 0.1; step++)
        {
            var (i, at) = (step % Kick.Length, Math.Round((start + step * stepSeconds + 0.008 * (random.NextDouble() - 0.5)) * rate) / rate);
            Strike(Kick[i], gain => kit.Kick(at, gain));
            Strike(Snare[i], gain => kit.Snare(at, gain));
            Strike(Hat[i], gain => kit.Hat(at, gain, isOpen: Hat[i] == 'o'));
            if (Bass[i] == 'x')
            {
                var semitones = (int[])[0, 3, 5, 7, 10, 12, 15];
                var steps = 1 + Bass.Skip(i + 1).TakeWhile(letter => letter == '-').Count();
                kit.Note(at, steps * stepSeconds, 41.2 * Math.Pow(2, semitones[random.Next(semitones.Length)] / 12.0), bassGain);
            }

            var isHit = $"{Kick[i]}{Snare[i]}{Hat[i]}" != "...";
            take.Hits.AddRange(isHit ? [at] : []);
            take.Onsets.AddRange(isHit || Bass[i] == 'x' ? [at] : []);
            take.Beats.AddRange(step % StepsPerBeat == 0 ? [at] : []);
        }

        var noise = Sounds.Noise(Sounds.RmsDb(samples) - 25 - 15 * random.NextDouble(), seconds, rate, seed + 3);
        return take with { Samples = Sounds.WithPeak([.. samples.Zip(noise, (a, b) => a + b)], -6) };

        void Strike(char letter, Action<double> play)
        {
            if (letter != '.')
            {
                play((char.IsUpper(letter) ? 1 : 0.7) * (0.8 + 0.2 * random.NextDouble()));
            }
        }
    }
}

/// <summary>A played groove, with the times in seconds of its drum hits, of those and its notes, and of its beats.</summary>
internal sealed record Take(float[] Samples, int Rate, List<double> Hits, List<double> Onsets, List<double> Beats);
