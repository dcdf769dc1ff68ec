namespace Lp586x.Player.Tests;

public sealed class TimeOfDayTests : IDisposable
{
    private readonly TempFolder _folder = new();

    public void Dispose() => _folder.Dispose();

    [Theory]
    [InlineData("6:00")]
    [InlineData("06:00:00")]
    [InlineData("2030-12-31T06:00")]
    [InlineData("2030-12-31 06:00:00.0")]
    public void The_first_frame_is_at_the_given_time_whatever_the_start(string time)
    {
        var (scene, output) = (_folder.Write("day.scene", "layer time_of_day / 24h"), _folder.PathOf("day.csv"));
        Assert.Equal(0, Tool.Run("render", scene, "-o", output, "--size", "1x1", "--frames", "1", "--start", "5h", "--time-of-day", time).Status);
        Assert.Equal(0.25, double.Parse(File.ReadAllLines(output)[1].Split(',')[^1], System.Globalization.CultureInfo.InvariantCulture), 1e-6);
    }

    [Theory]
    [InlineData("25:00")]
    [InlineData("noon")]
    public void What_is_no_time_is_refused(string time)
    {
        var result = Tool.Run("render", "digital_clock", "-o", _folder.PathOf("clock.png"), "--time-of-day", time);
        Assert.Equal(1, result.Status);
        Assert.Contains("such as 18:30", result.Error);
    }
}
