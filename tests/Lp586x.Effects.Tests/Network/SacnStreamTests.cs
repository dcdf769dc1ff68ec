namespace Lp586x.Effects.Tests;

/// <summary>The packets come from the writer, which other programs check in the scenes' tests.</summary>
public class SacnStreamTests
{
    // One pixel in each of the universes 7 and 8.
    private readonly StreamRig _rig = new(new SacnStream(new Universes(7, 3, 6)), 2);

    [Fact]
    public void Each_universe_comes_and_goes_on_its_own()
    {
        _rig.Take(Packet(8, 1, 20));
        Assert.Equal([-1, 20], _rig.Red);
        _rig.Now += 2;
        _rig.Take(Packet(7, 1, 10));
        _rig.Now += 1;
        Assert.Equal([10, -1], _rig.Red);
        _rig.Take(Packet(7, 2, 99, ends: true));
        Assert.Equal([-1, -1], _rig.Red);
    }

    [Fact]
    public void Data_waits_for_synchronization_only_while_that_is_coming()
    {
        _rig.Take(Packet(7, 1, 10, sync: 500));
        Assert.Equal([10, -1], _rig.Red);
        _rig.Take(Packet(0, 1, 0, sync: 500));
        _rig.Take(Packet(7, 2, 20, sync: 500));
        Assert.Equal(Verdict.Repeated, _rig.Take(Packet(0, 1, 0, sync: 500)));
        Assert.Equal(Verdict.Foreign, _rig.Take(Packet(0, 2, 0, sync: 501)));
        Assert.Equal([10, -1], _rig.Red);
        _rig.Take(Packet(0, 2, 0, sync: 500));
        Assert.Equal([20, -1], _rig.Red);
        _rig.Now += 2;
        _rig.Take(Packet(7, 3, 30, sync: 500));
        _rig.Now += 1;
        _rig.Take(Packet(7, 4, 40, sync: 500));
        Assert.Equal([40, -1], _rig.Red);
    }

    [Theory]
    [InlineData(5, 5, "Repeated", 0)]
    [InlineData(5, 4, "Late", 0)]
    [InlineData(5, 242, "Late", 0)]
    [InlineData(5, 241, "Taken", 0)]
    [InlineData(255, 0, "Taken", 0)]
    [InlineData(254, 2, "Taken", 3)]
    public void Sequence_numbers_follow_the_standard(int first, int second, string verdict, int missed)
    {
        _rig.Take(Packet(7, first, 10));
        Assert.Equal(verdict, _rig.Take(Packet(7, second, 20)).ToString());
        Assert.Equal((verdict == "Taken" ? 20 : 10, missed), (_rig.Red[0], _rig.Stream.Missed));
    }

    [Fact]
    public void The_highest_priority_wins_and_of_equals_the_first()
    {
        _rig.Take(Packet(7, 1, 10));
        Assert.Equal(Verdict.Foreign, _rig.Take(Packet(7, 1, 20, sender: 2)));
        Assert.Equal(Verdict.Foreign, _rig.Take(Packet(7, 1, 0, sender: 2, priority: 150, ends: true)));
        _rig.Take(Packet(7, 1, 30, sender: 3, priority: 101));
        Assert.Equal(Verdict.Foreign, _rig.Take(Packet(7, 2, 10)));
        Assert.Equal([30, -1], _rig.Red);
        _rig.Take(Packet(7, 2, 0, sender: 3, priority: 101, ends: true));
        _rig.Take(Packet(7, 3, 10));
        Assert.Equal([10, -1], _rig.Red);
    }

    [Theory]
    [InlineData(4, 'X')]
    [InlineData(21, 5)]
    [InlineData(108, 201)]
    [InlineData(112, 0x80)]
    [InlineData(114, 9)]
    [InlineData(124, 0)]
    [InlineData(125, 0xDD)]
    public void Other_protocols_previews_universes_and_start_codes_are_foreign(int offset, int value)
    {
        var packet = Packet(7, 1, 10);
        packet[offset] = (byte)value;
        Assert.Equal(Verdict.Foreign, _rig.Take(packet));
        Assert.Equal([-1, -1], _rig.Red);
    }

    [Fact]
    public void A_packet_cut_off_anywhere_is_short()
    {
        var packet = Packet(7, 1, 10);
        Assert.All(Enumerable.Range(0, packet.Length), length => Assert.Equal(Verdict.Short, _rig.Take(packet[..length])));
    }

    private static byte[] Packet(int universe, int sequence, byte red, int sync = 0, int sender = 1, int priority = 100, bool ends = false)
    {
        var bytes = new byte[Packer.MaxPacketBytes];
        return bytes[..new SacnPacket
        {
            Sender = new Guid(sender, 0, 0, new byte[8]),
            Universe = universe,
            Sequence = sequence,
            SyncUniverse = sync,
            Priority = priority,
            IsTerminated = ends,
            Data = [red, 0, 0],
        }.Write(bytes, "test"u8)];
    }
}
