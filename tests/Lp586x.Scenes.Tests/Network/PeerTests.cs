using System.Diagnostics;
using Lp586x.Effects;

namespace Lp586x.Scenes.Tests;

/// <summary>Talks on loopback to programs that others wrote: tshark's dissectors, and the npm packages in tests/peers.</summary>
public class PeerTests
{
    // 171 pixels are one full universe, and one with an odd length.
    private static readonly string First = Convert.ToHexStringLower(Tap.PatternBytes(171)[..510]), Second = Convert.ToHexStringLower(Tap.PatternBytes(171)[510..]);

    [Theory]
    [InlineData("sacn", "")]
    [InlineData("artnet", "00")]
    public async Task The_npm_receivers_get_every_level(string protocol, string padding)
    {
        using var peer = Node($"receive-{protocol}", "0", "271", "272");
        var port = (await Line(peer)).Split(' ')[1];
        Tap.Play($"{protocol}(\"127.0.0.1\", port: {port}, size: 171, universe: 271)");
        Assert.Equal([$"271 {First}", $"272 {Second}{padding}"], [await Line(peer), await Line(peer)]);
        peer.StandardInput.Close();
    }

    [Fact]
    public void A_layer_shows_what_the_npm_sender_sends()
    {
        var (port, map) = (Tap.FreePort(), PixelMap.Grid(19, 9));
        using var renderer = Draw.Renderer($"layer sacn(port: {port}, universe: 271, timeout: 1h)", map);
        using var peer = Node("send-sacn", $"{port}", "271", "272");
        peer.StandardInput.WriteLine($"271 {First}\n272 {Second}");
        Eventually.True(() => renderer.Render(0).Blue is [> 0, .., > 0]);
        peer.StandardInput.Close();
        Near.All(Tap.Pattern(map).Copy(), renderer.Render(0).Copy(), 1e-6);
    }

    [Fact]
    public void Tshark_reads_sacn_up_to_its_ending()
    {
        // tshark 4.0 stumbles over anyone's universe of fewer than 5 channels, and does not know synchronization packets.
        using var tap = new Tap();
        Tap.Play($"sacn(\"127.0.0.1\", port: {tap.Port}, size: 172, universe: 271, priority: 150, sync: off)", hold: false);
        Assert.Equal(
            from frame in Enumerable.Range(1, 5)
            from universe in new[] { "271|511|620,598,521", "272|7|116,94,17" }
            select $"lp586x wall|150|{frame}|{(frame > 2 ? 1 : 0)}|{universe}|",
            Dissect(tap.Receive(10), 5568, "acn.dmx.source_name", "acn.dmx.priority", "acn.dmx.seq_number",
                "acn.dmx.option_s", "acn.dmx.universe", "acn.dmx.count", "acn.pdu.length")
                .Select(row => row.Replace("False", "0").Replace("True", "1")));
    }

    [Fact]
    public void Tshark_reads_art_net_with_its_synchronization()
    {
        using var tap = new Tap();
        Tap.Play($"artnet(\"127.0.0.1\", port: {tap.Port}, size: 171, universe: 271)");
        Assert.Equal(
            ["0x5000|14|1|271|510|", "0x5000|14|1|272|4|", "0x5200|14||||"],
            Dissect(tap.Receive(3), 6454, "artnet.header.opcode", "artnet.header.protver", "artnet.output.sequence", "artnet.output.universe", "artnet.output.length"));
    }

    private static async Task<string> Line(Process peer) => await peer.StandardOutput.ReadLineAsync().WaitAsync(TimeSpan.FromMinutes(1));

    private static Process Node(params string[] args)
    {
        Needs.That(Directory.Exists(Repository.PathOf("tests/peers/node_modules")), "Run 'npm install --prefix tests/peers --no-package-lock'.");
        return Start("node", [Repository.PathOf("tests/peers/peer.js"), .. args]);
    }

    private static Process Start(string program, string[] args) => Process.Start(
        new ProcessStartInfo(Needs.Program(program), args) { RedirectStandardInput = true, RedirectStandardOutput = true, RedirectStandardError = true });

    /// <summary>These fields of each packet, and last whatever tshark finds wrong with it.</summary>
    private static string[] Dissect(byte[][] packets, int port, params string[] fields)
    {
        using var folder = new TempFolder();
        var dump = folder.Write("dump", string.Concat(packets.Select(packet => $"0000 {BitConverter.ToString(packet).Replace('-', ' ')}\n")));
        using var wrap = Start("text2pcap", ["-q", "-4", "127.0.0.1,127.0.0.1", "-u", $"{port},{port}", dump, folder.PathOf("pcap")]);
        wrap.WaitForExit();
        using var tshark = Start("tshark",
        [
            "-n", "-r", folder.PathOf("pcap"), "--enable-heuristic", "acn", "-o", "acn.dmx_enable:TRUE", "-T", "fields", "-E", "separator=|",
            .. fields.Append("_ws.expert.message").SelectMany(field => new[] { "-e", field }),
        ]);
        var rows = tshark.StandardOutput.ReadToEnd().Split('\n', StringSplitOptions.RemoveEmptyEntries);
        Assert.True(rows.Length == packets.Length, tshark.StandardError.ReadToEnd());
        return rows;
    }
}
