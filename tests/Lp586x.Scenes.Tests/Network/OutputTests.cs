using System.Collections.Concurrent;
using Lp586x.Effects;

namespace Lp586x.Scenes.Tests;

public class OutputTests
{
    [Fact]
    public void The_wall_gets_its_frame_as_ddp_and_goes_dark_at_the_end()
    {
        using var tap = new Tap();
        using (var output = BoardFile.Parse(File.ReadAllText(Needs.Data("contract/wall.board")).Replace("4048", $"{tap.Port}")).Open())
        {
            output.Show(Tap.Pattern(output.Map));
        }

        var packets = tap.Receive(4);
        Assert.Equal(
            ["40010B010000000005A0", "41020B01000005A00060", "40030B010000000005A0", "41040B01000005A00060"],
            packets.Select(packet => Convert.ToHexString(packet[..10])));
        Assert.Equal([.. Tap.PatternBytes(512), .. new byte[1536]], packets.SelectMany(packet => packet[10..]));
    }

    [Theory]
    [InlineData("", 64)]
    [InlineData(", curve: srgb", 137)]
    [InlineData(", curve: 2", 128)]
    public void An_output_stands_beside_chips_with_its_own_order_and_curve(string curve, byte quarter)
    {
        using var tap = new Tap();
        var board = BoardFile.Parse($"""
            bus main = i2c("/dev/i2c-1")
            chip panel = lp5860(main, address: 0x40, current: 10mA)
            output strip = ddp("127.0.0.1", port: {tap.Port}, size: 2{curve})
            tile panel
            tile strip, at: (6, 0), order: grb, mirror: x
            """);
        using var output = board.Open(new BoardOptions { Emulate = true });
        output.Show(Draw.Frame("layer linear_rgb(0.25, col > 6, 0)", board.Map));
        Assert.Equal([255, quarter, 0, 0, quarter, 0], tap.Receive(1)[0][10..]);
    }

    [Fact]
    public void An_sacn_frame_ends_in_the_standards_synchronization_packet()
    {
        using var tap = new Tap();
        Tap.Play($"sacn(\"127.0.0.1\", port: {tap.Port}, size: 171, sync: 900)");
        var packets = tap.Receive(3).Select(Convert.ToHexString).ToArray();
        var sender = packets[0][44..76];
        Assert.All(packets[..2], data => Assert.Equal("0384", data[218..222]));
        Assert.Equal($"0010 0000 4153432D45312E3137000000 7021 00000008 {sender} 700B 00000001 01 0384 0000".Replace(" ", ""), packets[2]);
    }

    [Fact]
    public void A_frame_is_sent_again_while_no_other_comes()
    {
        using var tap = new Tap();
        using var output = BoardFile.Parse($"output o = ddp(\"127.0.0.1\", port: {tap.Port}, size: 1)\ntile o").Open();
        output.Show(Tap.Pattern(output.Map));
        Assert.All(tap.Receive(2), packet => Assert.Equal([0, 1, 2], packet[10..]));
    }

    [Fact]
    public void Frames_allocate_nothing_and_go_on_when_nobody_listens_or_nothing_can_be_sent()
    {
        var (log, port) = (new ConcurrentQueue<string>(), Tap.FreePort());
        using var output = BoardFile.Parse($"""
            output deaf = sacn("127.0.0.1", port: {port}, size: (20, 10), curve: srgb)
            output broken = ddp("127.0.0.1", port: {port}, size: 5, from: "192.0.2.1")
            tile deaf
            tile broken, at: (20, 0)
            """).Open(new BoardOptions { Log = log.Enqueue });
        var frame = Tap.Pattern(output.Map);
        Assert.Equal(0, Allocations.During(100, _ => output.Show(frame)));
        Eventually.True(() => !log.IsEmpty);
        Assert.StartsWith("output 'broken': cannot send to 127.0.0.1", Assert.Single(log));
    }

    [Theory]
    [InlineData("ddp(\"127.0.0.1\")", "needs 'size'")]
    [InlineData("ddp(\"127.0.0.1:4048\", size: 1)", "a port goes in port:")]
    [InlineData("ddp(\"127.1\", size: 1)", "expected an IP address")]
    [InlineData("ddp(\"127.0.0.300\", size: 1)", "expected an IP address")]
    [InlineData("ddp(\"\", size: 1)", "expected an IP address")]
    [InlineData("ddp(\"127.0.0.1\", size: (513, 512))", "at most 262144 pixels")]
    [InlineData("ddp(\"127.0.0.1\", size: 1, curve: 4)", "from 1 to 3")]
    [InlineData("ddp(\"::1\", size: 1, from: \"127.0.0.1\")", "IPv6")]
    [InlineData("sacn(\"127.0.0.1\", size: 171, universe: 63999)", "universes 63999 to 64000")]
    [InlineData("sacn(\"127.0.0.1\", size: 1, universe: 0)", "from 1 to 63999")]
    [InlineData("artnet(\"127.0.0.1\", size: 1, channels: 513)", "from 3 to 512")]
    public void A_wrong_output_is_explained(string output, string message) =>
        Assert.Contains(message, Assert.Throws<SourceException>(() => BoardFile.Parse($"output o = {output}\ntile o")).Message);
}
