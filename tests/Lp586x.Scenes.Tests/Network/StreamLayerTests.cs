using System.Collections.Concurrent;
using Lp586x.Effects;

namespace Lp586x.Scenes.Tests;

public class StreamLayerTests
{
    private const string Red = "41 00 0B 01 00000000 0003 FF0000";

    private readonly int _port = Tap.FreePort();

    [Theory]
    [InlineData("ddp", "")]
    [InlineData("sacn", ", universe: 9")]
    [InlineData("sacn", ", channels: 512")]
    public void One_player_shows_what_another_sends(string protocol, string options)
    {
        var map = PixelMap.Grid(40, 30);
        using var renderer = Draw.Renderer($"layer {protocol}(port: {_port}, timeout: 1h{options})", map);
        Tap.Play($"{protocol}(\"127.0.0.1\", port: {_port}, size: (40, 30){options})");
        Eventually.True(() => renderer.Render(0).Blue[^1] > 0);
        Near.All(Tap.Pattern(map).Copy(), renderer.Render(0).Copy(), 1e-6);
    }

    [Fact]
    public void A_stream_covers_only_its_own_pixels_and_gives_them_back_when_it_stops()
    {
        using var tap = new Tap();
        using var renderer = Draw.Renderer($"layer 0.5\nlayer ddp(port: {_port}, timeout: 0.2s, curve: srgb)", PixelMap.Grid(2, 1));
        Eventually.True(() =>
        {
            tap.Send(_port, "41 00 0B 01 00000000 0003 800000");
            return renderer.Render(0).Red is [> 0.2158f and < 0.2160f, 0.5f];
        });
        Eventually.True(() => renderer.Render(0).Red is [0.5f, 0.5f]);
    }

    [Fact]
    public void A_stream_with_a_size_is_stretched_and_follows_transforms()
    {
        using var tap = new Tap();
        using var renderer = Draw.Renderer($"layer ddp(port: {_port}, size: (2, 1), timeout: 1h, curve: 2.2), move: (0.25, 0)", PixelMap.Grid(4, 1));
        tap.Send(_port, "41 00 0B 01 00000000 0006 FF0000 000000");
        Eventually.True(() => renderer.Render(0).Red[1] > 0);
        Near.All([0, 1, 0.75, 0.25], renderer.Render(0).Red.ToArray(), 1e-6);
    }

    [Fact]
    public void A_reloaded_scene_keeps_the_port_and_the_picture_and_the_last_one_frees_the_port()
    {
        using var tap = new Tap();
        var (scene, map) = ($"layer ddp(port: {_port}, timeout: 1h)", PixelMap.Grid(1, 1));
        var old = Draw.Renderer(scene, map);
        tap.Send(_port, Red);
        Eventually.True(() => old.Render(0).Red[0] == 1);
        using (var next = Draw.Renderer(scene + ", opacity: 0.5", map))
        {
            old.Dispose();
            Assert.Equal(0.5, next.Render(0).Red[0]);
            tap.Send(_port, "41 00 0B 01 00000000 0003 000000");
            Eventually.True(() => next.Render(0).Red[0] == 0);
        }

        using var other = new Tap(_port);
        Assert.Contains("another program has that port", Assert.Throws<IOException>(() => Draw.Renderer(scene, map)).Message);
    }

    [Fact]
    public void Dropped_packets_are_counted_once_and_told_at_the_end()
    {
        var log = new ConcurrentQueue<string>();
        using var tap = new Tap();
        using var monitor = new StreamMonitor(log.Enqueue);
        using var renderer = Draw.Renderer($"layer ddp(port: {_port})\nlayer ddp(port: {_port}, size: 5)", PixelMap.Grid(1, 1), new() { Inputs = [monitor] });
        const string Red = "41 05 0B 01 00000000 0003 FF0000";
        foreach (var packet in new[] { "41", Red, Red, "41 04 0B 01 00000000 0000", "FF 00 0B 01 00000000 0000" })
        {
            tap.Send(_port, packet);
        }

        Eventually.True(() => monitor.Counts[0].Foreign == 1);
        monitor.Dispose();
        Assert.Equal($"DDP on 127.0.0.1:{_port}: 1 frames in 1 packets, 0 missed; dropped: 1 short, 1 late, 1 repeated, 1 foreign", log.Last());
    }

    [Fact]
    public void Frames_of_a_stream_allocate_nothing()
    {
        using var renderer = Draw.Renderer($"layer sacn(port: {_port})\nlayer sacn(port: {_port}, size: (3, 3)), rotate: t", PixelMap.Grid(8, 8));
        using var output = BoardFile.Parse($"output o = sacn(\"127.0.0.1\", port: {_port}, size: (8, 8))\ntile o").Open();
        var frame = Tap.Pattern(output.Map);
        Eventually.True(() =>
        {
            output.Show(frame);
            return renderer.Render(0).Blue[0] > 0;
        });
        Assert.Equal(0, Allocations.During(200, n =>
        {
            output.Show(frame);
            renderer.Render(n / 60.0);
        }));
    }

    [Theory]
    [InlineData("ddp(\"0.0.0.0\")")]
    [InlineData("ddp(\"::\")")]
    [InlineData("sacn(multicast: \"192.0.2.1\")")]
    public void A_confined_scene_may_name_loopback_only(string call)
    {
        var confined = new SceneOptions { ConfinedTo = Repository.Root };
        Assert.Contains("may listen only", Assert.Single(Draw.Errors($"layer {call}", confined)).Message);
        Assert.Contains(typeof(StreamMonitor), SceneFile.Parse("layer ddp(\"localhost\")", confined).Reads);
    }

    [Theory]
    [InlineData("ddp(\"wled.local\")", "an IP address of this computer")]
    [InlineData("ddp(port: 0)", "from 1 to 65535")]
    [InlineData("ddp(size: (513, 512))", "262144 pixels")]
    [InlineData("ddp(curve: sgrb)", "did you mean 'srgb'?")]
    [InlineData("ddp(curve: 9)", "from 1 to 3")]
    [InlineData("sacn(multicast: \"127.0.0.1\")", "0.0.0.0")]
    public void A_wrong_argument_is_explained(string call, string message) => Assert.Contains(message, Assert.Single(Draw.Errors($"layer {call}")).Message);
}
