using System.Diagnostics;
using System.Net;
using System.Net.NetworkInformation;
using System.Net.WebSockets;

namespace Lp586x.Player.Tests;

public class GuardTests
{
    private const string Token = "correct/horse+battery=staple";

    [Fact]
    public void It_listens_on_loopback_alone()
    {
        using var studio = new RunningStudio("layer red");
        var listeners = IPGlobalProperties.GetIPGlobalProperties().GetActiveTcpListeners().Where(listener => listener.Port == studio.Address.Port);
        Assert.Equal(IPAddress.Loopback, Assert.Single(listeners).Address);
    }

    // No socket is opened here: the command makes an Access before it listens, and cannot listen without one.
    [Theory]
    [InlineData("0.0.0.0", null)]
    [InlineData("::", null)]
    [InlineData("192.0.2.1", null)]
    [InlineData("127.0.0.1", "")]
    [InlineData("127.0.0.1", "short")]
    [InlineData("127.0.0.1", "two words, though long enough")]
    public void Listening_beyond_loopback_needs_a_good_token(string address, string? token) =>
        Assert.Contains("token", Assert.Throws<UsageException>(() => new Access(new IPEndPoint(IPAddress.Parse(address), 0), token, [])).Message);

    [Fact]
    public async Task With_a_token_only_the_pages_own_files_are_open_and_the_token_is_never_printed()
    {
        using var studio = new RunningStudio(folder => [folder.Write("a.scene", "layer red"), "--token-file", folder.Write("token.txt", $"\uFEFF{Token}\r\n")]);
        Assert.Equal(200, (await studio.Get("")).Status);
        foreach (var route in new[] { "api/status", "API/scene", "api/frames", "page/language", $"api/status?token={Token}", "main.js/../api/file" })
        {
            Assert.Equal((route, 401), (route, (await studio.Get(route)).Status));
        }

        foreach (var wrong in new[] { "", Token[..^1], Token + "x", Token.ToUpperInvariant() })
        {
            Assert.Equal(401, (await studio.Put("api/paused", "true", ("Authorization", $"Bearer {wrong}"))).Status);
        }

        await Assert.ThrowsAsync<WebSocketException>(() => studio.OpenFrames(options => options.AddSubProtocol("token.d3Jvbmc")));
        (await studio.OpenFrames(options => options.SetRequestHeader("Authorization", $"Bearer {Token}"))).Dispose();
        Assert.False((bool)(await studio.Send(HttpMethod.Get, "api/status", null, ("Authorization", $"Bearer {Token}")))["paused"]);
        Assert.DoesNotContain(Token, studio.Printed);
    }

    [Fact]
    public async Task Another_host_name_or_another_page_cannot_drive_it()
    {
        using var studio = new RunningStudio("layer red", "--allow-host", "lights.test");
        var port = studio.Address.Port;
        (string, string)[] foreign =
        [
            ("Host", $"other.test:{port}"), ("Host", $"localhost.other.test:{port}"), ("Host", $"127.0.0.1.other.test:{port}"),
            ("Origin", "http://other.test"), ("Origin", "null"), ("Origin", "http://127.0.0.1"), ("Origin", $"http://127.0.0.1:{port}.other.test"),
            ("Sec-Fetch-Site", "cross-site"), ("Sec-Fetch-Site", "same-site"),
        ];
        foreach (var header in foreign)
        {
            Assert.Equal((header, 403), (header, (await studio.Put("api/paused", "true", header)).Status));
        }

        await Assert.ThrowsAsync<WebSocketException>(() => studio.OpenFrames(options => options.SetRequestHeader("Origin", "http://other.test")));
        Assert.False((bool)(await studio.Get("api/status"))["paused"]);
        foreach (var host in new[] { $"localhost:{port}", $"[::1]:{port}", $"LIGHTS.test:{port}" })
        {
            Assert.Equal((host, 200), (host, (await studio.Put("api/paused", "true", ("Host", host), ("Origin", $"http://{host}"))).Status));
        }
    }

    [Theory]
    [InlineData("api/scene", 256 * 1024, "layer red")]
    [InlineData("api/brightness", 4096, "1")]
    public async Task A_body_one_byte_past_the_limit_is_refused(string route, int limit, string body)
    {
        using var studio = new RunningStudio("layer red");
        Assert.Equal(200, (await studio.Put(route, body.PadRight(limit))).Status);
        Assert.Equal(413, (await studio.Put(route, body.PadRight(limit + 1))).Status);
        Assert.Equal(413, (await studio.Put(route, body.PadRight(limit + 1), ("Transfer-Encoding", "chunked"))).Status);
    }

    [Fact]
    public async Task A_scene_names_only_files_inside_its_folder()
    {
        using var studio = new RunningStudio("layer red");
        var outside = studio.Folder.Write("scenes-private/outside.scene", "layer lime");
        studio.Folder.Write("scenes/parts/inside.scene", "layer lime");
        File.CreateSymbolicLink(studio.Folder.PathOf("scenes/link.scene"), outside);
        Assert.Equal(200, (await studio.Put("api/scene", "use \"parts/inside.scene\"\nlayer inside")).Status);
        foreach (var name in new[] { outside, "../scenes-private/outside.scene", "..\\scenes-private\\outside.scene", "link.scene", "../missing.scene" })
        {
            var reply = await studio.Put("api/scene", $"use \"{name}\"\nlayer red");
            Assert.Contains("inside its own folder", (string)reply["problems"][0]["message"]);
        }
    }

    [Fact]
    public async Task A_viewer_past_the_limit_is_turned_away_and_idle_ones_hold_nothing_up()
    {
        using var studio = new RunningStudio("layer red", "--size", "1x1");
        var idle = await Task.WhenAll(Enumerable.Range(0, 16).Select(_ => studio.OpenFrames()));
        Assert.Contains("503", (await Assert.ThrowsAsync<WebSocketException>(() => studio.OpenFrames())).Message);
        Assert.Equal(200, (await studio.Get("api/status")).Status);
        Array.ForEach(idle, socket => socket.Dispose());
    }

    [Fact]
    public void Other_commands_load_nothing_of_the_web_server()
    {
        Needs.That(OperatingSystem.IsLinux(), "It reads Linux's list of a process's files.");
        using var process = Process.Start(Tool.StartInfo("play", "plasma", "--size", "4x4", "--duration", "60s"));
        try
        {
            Assert.NotEqual(-1, process.StandardOutput.Read());
            var loaded = File.ReadLines($"/proc/{process.Id}/maps").Select(Path.GetFileName).ToList();
            Assert.Contains("Lp586x.Scenes.dll", loaded);
            Assert.DoesNotContain(loaded, name => name.Contains("AspNetCore") || name.Contains("Microsoft.Extensions"));
        }
        finally
        {
            process.Kill();
        }
    }

    [Fact]
    public void A_port_in_use_and_a_wrong_command_line_are_explained()
    {
        using var studio = new RunningStudio("param level = 1 in 0..1\nlayer level");
        var port = $"{studio.Address.Port}";
        (string[] Args, int Status, string Cause)[] cases =
        [
            (["plasma"], 2, "--port"), (["plasm"], 1, "plasma"), ([studio.ScenePath, "--set", "level=2"], 1, "level"),
            ([studio.ScenePath, "--set", "levle=1"], 1, "level"), (["--fast"], 1, "real time"), (["--listen", "here"], 1, "IP address"),
        ];
        foreach (var (args, status, cause) in cases)
        {
            var result = Tool.Run(["studio", .. args, "--port", port]);
            Assert.True(result.Status == status && result.Error.Contains(cause), $"{string.Join(' ', args)}: {result}");
        }
    }
}
