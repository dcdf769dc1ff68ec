using System.Globalization;
using System.Text.RegularExpressions;
using Lp586x.Driver;
using Lp586x.Driver.Emulation;

namespace Lp586x.Player.Tests;

/// <summary>Runs "lp586x bake", and plays its trace to a fresh emulated LP5813, which then runs with no host.</summary>
internal sealed class Bake
{
    private readonly VirtualClock _clock = new();
    private readonly TimeSpan _started;

    /// <param name="scene">The scene's text.</param>
    /// <param name="options">The command's options, with spaces between them.</param>
    /// <param name="chip">More options for the chip, which has four RGB pixels in a column at 20 mA.</param>
    /// <param name="more">More lines for the board.</param>
    public Bake(string scene, string options, string chip = "", string more = "")
    {
        using var folder = new TempFolder();
        var board = folder.Write("a.board", $"bus main = i2c(\"/dev/i2c-1\")\nchip c = lp5813(main, current: 20mA{chip})\ntile c\n{more}");
        var trace = folder.PathOf("trace.txt");
        Result = Tool.Run(["bake", folder.Write("a.scene", scene), "--board", board, "--emulate", "--fast", "--trace", trace, .. options.Split(' ')]);
        Trace = File.Exists(trace) ? File.ReadAllLines(trace) : [];
        Model = new EmulatedAnimatedChip(AnimatedPart.Lp5813, _clock);
        var bus = new EmulatedI2cBus(_clock);
        bus.Attach(Model, 0x50);
        foreach (var words in Trace.Select(line => line.Split(' ')).Where(words => words[3] is "50" or "51" or "52" && !words.Contains("r")))
        {
            _clock.WaitUntil(TimeSpan.FromMicroseconds(long.Parse(words[0], CultureInfo.InvariantCulture) + 1));
            using var device = bus.CreateDevice(Convert.ToInt32(words[3], 16));
            var failure = Record.Exception(() => device.Write(Convert.FromHexString(string.Concat(words[5..].Where(word => word != "error")))));
            Assert.Equal(words.Contains("error"), failure is not null);
        }

        _started = _clock.Now;
        Assert.Empty(Model.Misuse.Concat(Model.Warnings));
    }

    public Tool.Result Result { get; }

    public string[] Trace { get; }

    public EmulatedAnimatedChip Model { get; }

    /// <summary>As reported, in seconds.</summary>
    public double Period => Reported(@"period: ([\d.]+) s");

    /// <summary>As reported, as a share of full scale.</summary>
    public double Error => Reported(@"largest error: ([\d.]+) ?%") / 100;

    public double Reported(string pattern)
    {
        Assert.True(Result.Status == 0, Result.Error);
        return double.Parse(Regex.Match(Result.Out, pattern).Groups[1].Value, CultureInfo.InvariantCulture);
    }

    /// <summary>Lets the chip run through one of its periods, counted from 0, and gives the phase at each of many moments.</summary>
    public IEnumerable<double> Phases(int round = 0)
    {
        var period = Period;
        for (var step = 0.5; step < 1000; step++)
        {
            _clock.WaitUntil(_started + TimeSpan.FromSeconds((round + step / 1000) * period));
            yield return step / 1000;
        }
    }

    public double Light(int pixel, int channel) => Model.AverageMilliamps(new Dot(pixel, channel)) / 5;

    /// <summary>The largest difference, over one period, from a formula of the phase, the pixel's y and the channel.</summary>
    public double Measure(Func<double, double, int, double> light, int round = 0) =>
        Phases(round).Max(phase => Enumerable.Range(0, 12).Max(i => Math.Abs(Light(i / 3, i % 3) - light(phase, (i / 3 + 0.5) / 4, i % 3))));
}
