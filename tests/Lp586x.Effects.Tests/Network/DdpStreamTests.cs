namespace Lp586x.Effects.Tests;

/// <summary>Packets are written out as flags, sequence, type, destination, offset, length and data.</summary>
public class DdpStreamTests
{
    private readonly StreamRig _rig = new(new DdpStream(2), 2);

    [Fact]
    public void A_frame_shows_whole_at_its_push_and_goes_when_the_stream_stops()
    {
        _rig.Take("40 01 0B 01 00000000 0003 0A0000");
        Assert.Equal([-1, -1], _rig.Red);
        _rig.Take("41 02 0B 01 00000003 0003 140000");
        _rig.Take("40 03 0B 01 00000000 0003 FF0000");
        _rig.Now += 2.4;
        Assert.Equal([10, 20], _rig.Red);
        _rig.Now += 0.2;
        Assert.Equal([-1, -1], _rig.Red);
    }

    [Theory]
    [InlineData(10, -1, "41 00 01 01 00000000 0003 0A0000")]
    [InlineData(10, -1, "41 00 00 FF 00000000 0003 0A0000")]
    [InlineData(10, -1, "51 01 0B 01 00000000 0003 DEADBEEF 0A0000")]
    [InlineData(11, 22, "41 01 1B 01 00000000 0008 0A000001 14000002")]
    [InlineData(10, 20, "41 01 0B 01 00000000 0009 0A0000 140000 1E0000")]
    [InlineData(10, 20, "40 01 0B 01 00000000 0006 0A0000 140000", "41 02 00 01 00000000 0000")]
    [InlineData(10, 20, "40 07 0B 01 00000000 0003 0A0000", "41 07 0B 01 00000003 0003 140000")]
    [InlineData(10, 20, "40 00 0B 01 00000000 0006 0A0000 140000", "40 00 0B 01 00000000 0006 FF0000 FF0000")]
    [InlineData(10, -1, "41 01 0B 01 00000000 0003 FF0000", "41 01 0B 01 00000000 0003 0A0000")]
    [InlineData(10, -1, "41 0F 0B 01 00000000 0003 FF0000", "41 01 0B 01 00000000 0003 0A0000")]
    public void The_ways_of_different_senders_all_work(int first, int second, params string[] packets)
    {
        Assert.All(packets, packet => Assert.Equal(Verdict.Taken, _rig.Take(packet)));
        Assert.Equal([first, second], _rig.Red);
        Assert.Equal(0, _rig.Stream.Missed);
    }

    [Theory]
    [InlineData("Short", "")]
    [InlineData("Short", "41 06 0B 01 00000000 00")]
    [InlineData("Short", "41 06 0B 01 00000000 0006 FF0000")]
    [InlineData("Short", "51 06 0B 01 00000000 0003 FF0000")]
    [InlineData("Repeated", "41 05 0B 01 00000000 0003 0A0000")]
    [InlineData("Late", "41 04 0B 01 00000000 0003 FF0000")]
    [InlineData("Foreign", "81 06 0B 01 00000000 0003 FF0000")]
    [InlineData("Foreign", "43 06 0B 01 00000000 0003 FF0000")]
    [InlineData("Foreign", "41 06 0C 01 00000000 0003 FF0000")]
    [InlineData("Foreign", "41 06 0B FA 00000000 0003 FF0000")]
    [InlineData("Foreign", "40 06 0B 01 FFFFFFFF 0003 FF0000")]
    public void A_bad_packet_is_dropped_for_its_reason(string verdict, string packet)
    {
        _rig.Take("41 05 0B 01 00000000 0003 0A0000");
        Assert.Equal(verdict, _rig.Take(packet).ToString());
        Assert.Equal([10, -1], _rig.Red);
    }

    [Fact]
    public void A_packet_that_is_overtaken_within_its_frame_is_used_and_one_that_never_comes_is_counted()
    {
        _rig.Take("41 01 0B 01 00000000 0000");
        _rig.Take("40 03 0B 01 00000003 0003 140000");
        Assert.Equal(Verdict.Taken, _rig.Take("40 02 0B 01 00000000 0003 0A0000"));
        _rig.Take("41 07 0B 01 00000000 0000");
        Assert.Equal([10, 20], _rig.Red);
        Assert.Equal(3, _rig.Stream.Missed);
    }

    [Fact]
    public void Another_host_must_wait_for_silence_but_a_sender_that_is_started_again_need_not()
    {
        _rig.Take("41 05 0B 01 00000000 0006 0A0000 0A0000");
        Assert.Equal(Verdict.Taken, _rig.Take("41 04 0B 01 00000000 0003 140000", port: 2));
        Assert.Equal(Verdict.Foreign, _rig.Take("41 06 0B 01 00000000 0003 1E0000", host: 2));
        _rig.Now += 3;
        _rig.Take("41 03 0B 01 00000000 0003 1E0000", host: 2);
        Assert.Equal([30, -1], _rig.Red);
    }
}
