using System.Diagnostics;
using Lp586x.Driver;
using Lp586x.Effects;
using Lp586x.Scenes;
using static System.FormattableString;

namespace Lp586x.Benchmarks;

/// <summary>What the way from a finished frame to the chips costs.</summary>
internal static class BoardCosts
{
    /// <summary>
    /// Serpentine tiles on emulated LP5860 with a current for each colour, as many as cover the grid. <see cref="BoardOutput.Encode"/>
    /// on it is the output stage.
    /// </summary>
    public static BoardOutput Wall(int width, int height, string chipOptions = "", string statements = "")
    {
        var chips =
            from y in Enumerable.Range(0, (height + 10) / 11)
            from x in Enumerable.Range(0, (width + 5) / 6)
            let lines = Math.Min(11, height - 11 * y)
            select $"""
                bus b{x}_{y} = emulated()
                chip c{x}_{y} = lp5860(b{x}_{y}, lines: {lines}, current: (20mA, 17mA, 14mA){chipOptions})
                tile c{x}_{y}, at: ({6 * x}, {11 * y}), size: ({Math.Min(6, width - 6 * x)}, {lines}), serpentine: on
                """;
        return BoardFile.Parse(string.Join('\n', chips.Append(statements))).Open(new BoardOptions { Clock = new VirtualClock() });
    }

    /// <summary>Prints ns a pixel for the output stage: the least of many short runs, which a busy machine disturbs least.</summary>
    public static void Output(string[] args)
    {
        (string Name, string Options, string Statements)[] kinds =
            [("8-bit", "", ""), ("16-bit", ", vsync: gpio(1)", ""), ("8-bit, limit", "", "limit 50mA")];
        foreach (var (name, options, statements) in kinds)
        {
            Console.WriteLine(Invariant($"{name,-14}") + string.Concat(new[] { (6, 11), (32, 32), (128, 128), (256, 256) }.Select(size =>
            {
                using var output = Wall(size.Item1, size.Item2, options, statements);
                var (frame, repeats) = (Noise(output.Map, 0), Math.Max(2, 100_000 / output.Map.Count));
                var least = double.MaxValue;
                for (var all = Stopwatch.StartNew(); all.Elapsed.TotalSeconds < 1;)
                {
                    var start = Stopwatch.GetTimestamp();
                    for (var i = 0; i < repeats; i++)
                    {
                        output.Encode(frame);
                    }

                    least = Math.Min(least, Stopwatch.GetElapsedTime(start).TotalNanoseconds / repeats / output.Map.Count);
                }

                return Invariant($"{least,8:0.00} ns at {output.Map.Count}");
            })));
        }
    }

    /// <summary>Prints the share of a core that two emulated LP5860 take at 120 fps in real time, beside that of the waiting alone.</summary>
    public static void Emulated(string[] args)
    {
        const string Chips = "bus b = emulated()\nchip l = lp5860(b)\nchip r = lp5860(b, address: 0x44)\n"
            + "tile l, size: (4, 11)\ntile r, at: (4, 0), size: (4, 11)";
        Console.WriteLine(Invariant($"waiting alone {Percent(_ => { }),6:0.00} %"));
        foreach (var (name, options) in new[] { ("mode 1", ""), ("mode 2", ", depth: 8, vsync: gpio(1)") })
        {
            using var output = BoardFile.Parse(Chips.Replace("(b", $"(b{options}") + "\nlimit 400mA").Open();
            Frame[] frames = [Noise(output.Map, 1), Noise(output.Map, 2)];
            Console.WriteLine(Invariant($"{name,-13} {Percent(n => output.Show(frames[n % 2])),6:0.00} %"));
        }
    }

    private static double Percent(Action<int> show)
    {
        const int Frames = 600;
        var (start, before) = (Clock.Real.Now, TimeSpan.Zero);
        for (var n = 0; n < 2 * Frames; n++)
        {
            before = n == Frames ? Environment.CpuUsage.TotalTime : before;
            Clock.Real.WaitUntil(start + TimeSpan.FromSeconds(n / 120.0));
            show(n);
        }

        return 100 * (Environment.CpuUsage.TotalTime - before).TotalSeconds / (Frames / 120.0);
    }

    private static Frame Noise(PixelMap map, int seed)
    {
        var (frame, random) = (new Frame(map), new Random(seed));
        Array.ForEach(frame.Planes, plane => random.GetItems([.. Enumerable.Range(0, 1000).Select(n => n / 999f)], plane.Span));
        return frame;
    }
}
