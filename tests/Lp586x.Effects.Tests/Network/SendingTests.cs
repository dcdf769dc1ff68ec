namespace Lp586x.Effects.Tests;

public class SendingTests
{
    [Theory]
    [InlineData(1.0)]
    [InlineData(2.2)]
    [InlineData(3.0)]
    [InlineData(null)]
    public void Every_byte_survives_its_curve_and_what_is_out_of_range_is_clamped(double? gamma)
    {
        double Light(double level) => gamma is { } power ? Math.Pow(level, power) : level <= 0.04045 ? level / 12.92 : Math.Pow((level + 0.055) / 1.055, 2.4);
        float[] light = [.. Enumerable.Range(0, 256).Select(level => (float)Light(level / 255.0)), float.NaN, -1, 7, .. new float[61]];
        var bytes = new byte[light.Length];
        new ByteEncoder(gamma is { } exponent ? StreamCurve.Gamma(exponent) : StreamCurve.Srgb).Encode(light, bytes);
        Assert.Equal([.. Enumerable.Range(0, 256), 0, 0, 255], bytes.Take(259).Select(level => (int)level));
    }

    [Fact]
    public void A_sender_that_is_stuck_costs_the_oldest_frames_and_no_waiting()
    {
        var (queue, frame, taken) = (new FrameQueue(1), new byte[1], new List<int>());
        for (byte n = 0; n < 10; n++)
        {
            queue.Add([n], milliseconds: 0);
        }

        queue.Close();
        while (queue.Take(frame, 0))
        {
            taken.Add(frame[0]);
        }

        Assert.Equal([6, 7, 8, 9], taken);
        Assert.Equal(6, queue.Dropped);
    }
}
