using Lp586x.Driver;
using Lp586x.Effects;

namespace Lp586x.Player.Tests;

public class FrameTapTests
{
    [Fact]
    public async Task Handing_a_frame_over_allocates_nothing_on_the_frame_thread()
    {
        using var output = Board.Default.Open(new BoardOptions { Clock = new VirtualClock() });
        using var tap = new FrameTap(output);
        var (frame, allocated) = (new Frame(output.Map), 0L);
        for (var n = 0; n < 600; n++)
        {
            frame.Green.Fill(n % 2);
            var next = tap.NextAsync();
            var before = GC.GetAllocatedBytesForCurrentThread();
            tap.Show(frame);
            allocated += n < 300 ? 0 : GC.GetAllocatedBytesForCurrentThread() - before;
            Assert.Equal(3 * output.Map.Count, (await next).Length);
        }

        Assert.Equal(0, allocated);
    }

    [Fact]
    public async Task A_viewer_that_asks_and_never_reads_does_not_stop_the_show()
    {
        using var studio = new RunningStudio("layer x", "--size", "256x256");
        using var stuck = await studio.OpenFrames();
        for (var i = 0; i < 1000; i++)
        {
            await stuck.SendAsync(Array.Empty<byte>(), System.Net.WebSockets.WebSocketMessageType.Text, endOfMessage: true, default);
        }

        // A hundred frames are 20 MB, which is more than the sockets between can hold.
        using var patience = new CancellationTokenSource(TimeSpan.FromMinutes(1));
        while ((long)(await studio.Get("api/status"))["framesShown"] < 100)
        {
            await Task.Delay(50, patience.Token);
        }

        Assert.Equal(256 * 256, (await studio.Frame()).Length);
    }

    [Fact]
    public void Every_srgb_level_comes_back_as_itself()
    {
        var frame = new Frame(PixelMap.Grid(256, 1));
        for (var level = 0; level < 256; level++)
        {
            frame.Red[level] = (float)(level <= 10 ? level / 255.0 / 12.92 : Math.Pow((level / 255.0 + 0.055) / 1.055, 2.4));
        }

        var bytes = new byte[3 * 256];
        SrgbBytes.Write(frame, bytes);
        Assert.Equal(Enumerable.Range(0, 256), bytes.Chunk(3).Select(pixel => (int)pixel[0]));
    }
}
