namespace Lp586x.Driver.Tests;

public class DitherTests
{
    private const int Dots = 198;

    public static TheoryData<int, bool> DepthsAndPaths => new() { { 8, false }, { 8, true }, { 16, false }, { 16, true } };

    [Theory]
    [MemberData(nameof(DepthsAndPaths))]
    public void Full_keeps_the_mean_within_a_128th_of_a_step(int depth, bool isPortable)
    {
        var random = new Random(depth);
        var duty = Enumerable.Range(0, Dots).Select(i => MathF.Pow(random.NextSingle(), 1 + i % 8)).ToArray();
        var frames = Run(duty, depth, Ditherer.BitsFor(Dither.Full, 60), 512, isPortable);
        for (var dot = 0; dot < Dots; dot++)
        {
            var exact = (double)duty[dot] * ((1 << depth) - 1);
            Assert.Equal(exact, frames.Average(frame => frame[dot]), 1 / 128.0);
            Assert.All(frames, frame => Assert.True(Math.Abs(frame[dot] - exact) < 1.01));
        }
    }

    [Theory]
    [MemberData(nameof(DepthsAndPaths))]
    public void Black_stays_0_and_full_stays_full(int depth, bool isPortable)
    {
        float[] levels = [0, -0f, -1, float.NaN, float.NegativeInfinity, 1, 2, float.PositiveInfinity];
        var duty = Enumerable.Range(0, Dots).Select(i => levels[i % 8]).ToArray();
        var expected = Enumerable.Range(0, Dots).Select(i => i % 8 < 5 ? 0 : (1 << depth) - 1).ToArray();
        Assert.All(new[] { 0, 2, 8 }.SelectMany(bits => Run(duty, depth, bits, 260, isPortable)), frame => Assert.Equal(expected, frame));
    }

    [Theory]
    [MemberData(nameof(DepthsAndPaths))]
    public void Off_rounds(int depth, bool isPortable)
    {
        var duty = Enumerable.Range(0, Dots).Select(i => (i + (i % 2 == 0 ? 0.49f : 0.51f)) / ((1 << depth) - 1)).ToArray();
        Assert.All(
            Run(duty, depth, Ditherer.BitsFor(Dither.Off, 240), 3, isPortable),
            frame => Assert.Equal(Enumerable.Range(0, Dots).Select(i => i + i % 2), frame));
    }

    [Theory]
    [InlineData("DOTNET_EnableAVX512")]
    [InlineData("DOTNET_EnableHWIntrinsic")]
    public void Each_processors_path_keeps_the_mean_and_the_ends(string feature) => Rerun.Without(
        feature, "-method", $"*.{nameof(Full_keeps_the_mean_within_a_128th_of_a_step)}", "-method", $"*.{nameof(Black_stays_0_and_full_stays_full)}");

    [Fact]
    public void Dots_of_one_level_take_turns()
    {
        var frames = Run([.. Enumerable.Repeat(0.25f / 255, Dots)], 8, bits: 2, 8);
        Assert.All(frames, frame => Assert.InRange(frame.Sum(), Dots / 4 - 3, Dots / 4 + 3));
    }

    [Theory]
    [InlineData(240, 240.0, 8)]
    [InlineData(120, 120.0, 4)]
    [InlineData(119, 119.0, 2)]
    [InlineData(59, 59.0, 1)]
    [InlineData(70, null, 2)]
    [InlineData(45, 120.0, 1)]
    public void Auto_repeats_at_30_Hz_or_faster_at_the_real_frame_rate(double frameRate, double? planned, int period)
    {
        var rig = new MatrixRig(MatrixPart.Lp5861, new MatrixSettings { Milliamps = 20 }).Started();
        rig.Chip.Group.FrameRate = planned;
        rig.Dots.ToList().ForEach(dot => rig.Chip[0, dot.Sink] = (3 + dot.Sink / 18f) / 255);
        List<int[]> frames = [];
        rig.Run(2, frameRate, _ => frames.Add([.. rig.Dots.Select(rig.Model.Pwm)]));
        frames = frames[^32..];
        Assert.All(Enumerable.Range(period, 32 - period), n => Assert.Equal(frames[n - period], frames[n]));
        Assert.All(rig.Dots, dot => Assert.Equal(3 + dot.Sink / 18.0, frames.Average(frame => frame[dot.Sink]), 0.501 / period));
    }

    [Theory]
    [InlineData(20, 1)]
    [InlineData(3, 1)]
    [InlineData(44, 0.5)]
    [InlineData(50, 0.2)]
    public void Current_gives_16_times_the_levels_in_the_lowest_tenth_without_blinking(double milliamps, double trim)
    {
        // Sink 3 shares its colour group with sink 0, so it is DC that carries the trim.
        var settings = new MatrixSettings { Milliamps = milliamps, Trim = dot => dot.Sink == 3 ? trim : 1, Dither = Dither.Current };
        var rig = new MatrixRig(MatrixPart.Lp5861, settings).Started();
        var (dot, levels) = (new Dot(0, 3), new List<double>());
        for (var step = 0; step <= 8000; step++)
        {
            rig.Chip[0, 3] = step / 80_000f;
            rig.Chip.Show();
            levels.Add(rig.Light(dot) / trim);
            Assert.Equal(step / 80_000.0, levels[^1], 0.1 / 255 + 0.01 * step / 80_000);
            Assert.True(rig.Model.Pwm(dot) == 0 || rig.Model.PeakMilliamps(dot) >= 0.1 - 1e-9);
        }

        Assert.Equal(levels.Order(), levels);
        Assert.InRange(levels.Distinct().Count(), 16 * 26, 8000);
        rig.TakeTrace();
        rig.Run(1);
        Assert.All(rig.TakeTrace(), line => Assert.Contains(" r ", line));
    }

    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public void Current_never_flashes_brighter_than_both_the_old_and_the_new_level(bool spi)
    {
        var random = new Random(5);
        var rig = new MatrixRig(MatrixPart.Lp5862, new MatrixSettings { Milliamps = 20, Dither = Dither.Current }, spi).Started();
        double[] Levels() => [.. rig.Dots.Select(rig.Light)];
        List<double[]> between = [];
        rig.Model.MissTransfer = () =>
        {
            between.Add(Levels());
            return false;
        };
        for (var frame = 0; frame < 200; frame++)
        {
            var old = Levels();
            between.Clear();
            rig.Dots.ToList().ForEach(dot => rig.Chip[dot.Line, dot.Sink] = random.NextSingle() * 4 / 255);
            rig.Clock.Wait(TimeSpan.FromMilliseconds(20));
            rig.Chip.Show();
            var now = Levels();
            Assert.True(between.Count >= 2);
            Assert.All(between, levels => Assert.DoesNotContain(Enumerable.Range(0, 36), i => levels[i] > Math.Max(old[i], now[i]) + 1e-12));
        }
    }

    private static List<int[]> Run(float[] duty, int depth, int bits, int frames, bool isPortable = false)
    {
        var (ditherer, codes) = (new Ditherer(Dots, depth) { IsPortable = isPortable }, new byte[2 * Ditherer.Pad(Dots)]);
        Array.Resize(ref duty, Ditherer.Pad(Dots));
        return [.. Enumerable.Range(0, frames).Select(_ =>
        {
            ditherer.Encode(duty, 1, bits, codes);
            return Enumerable.Range(0, Dots).Select(i => depth == 8 ? codes[i] : codes[2 * i] | codes[2 * i + 1] << 8).ToArray();
        })];
    }
}
