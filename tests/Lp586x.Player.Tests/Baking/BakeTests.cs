namespace Lp586x.Player.Tests;

public class BakeTests
{
    [Theory]
    [InlineData(0, "")]
    [InlineData(1, "")]
    [InlineData(0, ", scale: exponential")]
    public void A_three_second_breath_is_within_3_percent_in_period_and_5_of_full_scale(int spread, string chip)
    {
        var bake = new Bake($"layer wave(t / 3s + {spread} * y)", "--period 3s", chip);
        var error = bake.Measure((phase, y, _) => Wave(phase + spread * y));
        Assert.InRange(bake.Period, 2.91, 3.09);
        Assert.InRange(error, 0, 0.05);
        Assert.Equal(error, bake.Error, 0.005);
        Assert.Equal("", bake.Result.Error);
    }

    [Theory]
    [InlineData(3, 0)]
    [InlineData(3, 1)]
    [InlineData(6, 1)]
    public void A_colour_wheel_is_within_10_percent_and_as_good_after_a_million_rounds(int seconds, int spread)
    {
        var bake = new Bake($"layer hsv(t / {seconds}s + {spread} * y, 1, 1)", $"--period {seconds}s");
        double Wheel(double phase, double y, int channel)
        {
            var encoded = Math.Clamp(Math.Abs((6 * (phase + spread * y) + 6 - 2 * channel) % 6 - 3) - 1, 0, 1);
            return encoded <= 0.04045 ? encoded / 12.92 : Math.Pow((encoded + 0.055) / 1.055, 2.4);
        }

        Assert.InRange(bake.Period / seconds, 0.97, 1.03);
        Assert.InRange(bake.Error, 0, 0.1);
        Assert.Equal(bake.Error, bake.Measure(Wheel), 0.01);
        Assert.Equal(bake.Error, bake.Measure(Wheel, round: 1_000_000), 0.01);
    }

    [Fact]
    public void All_moving_LEDs_use_the_same_times_so_that_the_chips_true_times_do_not_matter()
    {
        var registers = new Bake("layer hsv(t / 4s + y, 1, 1)", "--period 4s").Model.Registers.ToArray();
        var times = Enumerable.Range(4, 12).Select(led => string.Join(' ', Enumerable.Range(0, 6)
            .Select(i => registers[0x80 + 0x1A * led + 7 + 8 * (i / 2) + i % 2]).SelectMany(pair => new[] { pair >> 4, pair & 15 }).Order()));
        Assert.Matches("[1-9]", Assert.Single(times.Distinct()));
    }

    [Fact]
    public void Random_loops_are_as_good_as_reported()
    {
        var random = new Random(3);
        for (var i = 0; i < 4; i++)
        {
            var (seconds, harmonic, share) = (random.Next(15, 50) / 10.0, random.Next(2, 5), random.Next(50) / 100.0);
            var scene = FormattableString.Invariant($"layer mix(wave(t / {seconds}s + y), wave({harmonic} * t / {seconds}s), {share})");
            var bake = new Bake(scene, FormattableString.Invariant($"--period {seconds}s --tolerance 30%"));
            Assert.Equal(bake.Error, bake.Measure((phase, y, _) => double.Lerp(Wave(phase + y), Wave(harmonic * phase), share), round: 1000), 0.01);
        }
    }

    [Fact]
    public void A_blink_has_sharp_edges_whose_shift_is_reported_and_still_LEDs_are_kept()
    {
        var bake = new Bake("layer y > 0.5 ? 0.2 : fract(t) < 0.5 ? red : black", "--period 1s");
        var lights = bake.Phases().Select(_ => bake.Light(0, 0)).ToList();
        Assert.Equal([1, 0], lights.Distinct());
        Assert.Equal(Math.Abs(lights.Sum() - 500) * bake.Period, bake.Reported(@"up to (\d+) ms"), 3.0);
        Assert.Equal((0, 0.2), (bake.Light(0, 1), Math.Round(bake.Light(3, 2), 9)));
        Assert.Contains("2 moving, 10 still", bake.Result.Out);
    }

    [Fact]
    public void A_short_flash_in_a_long_loop_is_kept()
    {
        var bake = new Bake("layer fract(t / 20s - 0.3) < 0.005 ? 1 : 0", "--period 20s");
        Assert.InRange(bake.Phases().Sum(_ => bake.Light(0, 0)) * bake.Period, 60, 140);
    }

    [Theory]
    [InlineData("layer fract(10 * t) < 0.5 ? 1 : 0", "--period 3s", "does not fit")]
    [InlineData("layer fract(t - 0.3) < 0.01 ? 1 : 0", "--period 1s", "does not fit")]
    [InlineData("layer wave(10 * t)", "--period 0.36s", "does not fit")]
    [InlineData("layer wave(100 * t)", "--period 1s", "does not fit")]
    [InlineData("layer wave(t / 3s)", "--period 3s --tolerance 0.5%", "the tolerance is 0.5%")]
    [InlineData("layer wave(t / 0.2s)", "--period 0.2s", "the nearest period is 0.18 s")]
    [InlineData("layer wave(t)", "--period 97s", "96.6s")]
    [InlineData("layer wave(t)", "--tolerance 5%", "--period")]
    public void What_does_not_fit_is_refused_with_the_reason_before_the_bus_is_touched(string scene, string options, string reason)
    {
        var bake = new Bake(scene, options);
        Assert.Equal((1, "", 0), (bake.Result.Status, bake.Result.Out, bake.Trace.Length));
        Assert.Contains(reason, bake.Result.Error);
    }

    [Fact]
    public void A_board_with_no_engine_is_refused()
    {
        using var folder = new TempFolder();
        var board = folder.Write("a.board", "bus main = i2c(\"/dev/i2c-1\")\nchip c = lp5860(main, current: 5mA)\ntile c");
        var result = Tool.Run("bake", "rainbow", "--board", board, "--period", "5s", "--emulate");
        Assert.Equal(1, result.Status);
        Assert.Contains("no other chip has an engine", result.Error);
    }

    [Fact]
    public void The_loop_stays_within_the_boards_limit()
    {
        var bake = new Bake("layer wave(t / 3s + y)", "--period 3s", more: "limit 20mA");
        Assert.InRange(bake.Phases().Max(_ => bake.Model.TotalMilliamps), 19, 20);
        Assert.Contains("dimmed to 6", bake.Result.Error);
    }

    [Fact]
    public void Start_brightness_and_params_apply()
    {
        var bake = new Bake("param top = 1 in 0..1\nlayer top * wave(t / 2s)", "--period 2s --start 0.5s --set top=0.5 --brightness 76.07%");
        Assert.InRange(bake.Measure((phase, _, _) => 0.25 * Wave(phase + 0.25)), 0, 0.015);
    }

    [Theory]
    [InlineData("layer wave(t / 4s)", "", "does not repeat after 3 s")]
    [InlineData("layer audio.level", "", "reacts to input")]
    [InlineData("layer wave(t / 3s)", "chip d = lp5810(main, address: 0x58, current: 5mA)\ntile d, at: (1, 0)", "join their SYNC pins")]
    [InlineData("layer wave(t / 3s)", "chip d = lp5861(main, current: 5mA)\ntile d, at: (1, 0)", "leaves out 'd'")]
    public void What_may_surprise_is_a_warning(string scene, string more, string warning)
    {
        var bake = new Bake(scene, "--period 3s", more: more);
        Assert.Equal(0, bake.Result.Status);
        Assert.Contains(warning, bake.Result.Error);
        Assert.DoesNotContain(bake.Trace, line => line.Contains("i2c 40"));
    }

    private static double Wave(double x) => 0.5 + 0.5 * Math.Sin(Math.Tau * x);
}
