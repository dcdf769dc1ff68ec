using System.Diagnostics;
using System.Globalization;
using System.Net;
using System.Net.Sockets;
using Lp586x.Effects;
using Lp586x.Scenes;

namespace Lp586x.Benchmarks;

/// <summary>
/// network [ddp|sacn] [SECONDS]: this process plays 65,536 pixels at 60 fps to four more on loopback, each of which plays a stream layer.
/// The first and last pixel of each quarter carry the frame's number, so a receiver can tell which frames it showed, and whether whole.
/// </summary>
internal static class NetworkFanOut
{
    private const int Side = 128, Rate = 60, MaxSeconds = 1000;

    public static void Run(string[] args)
    {
        if (args is ["receive", var kind, var port])
        {
            Receive(kind, port);
            return;
        }

        var protocol = args.ElementAtOrDefault(0) ?? "ddp";
        var seconds = Math.Clamp(int.Parse(args.ElementAtOrDefault(1) ?? "30", CultureInfo.InvariantCulture), 1, MaxSeconds);
        var ports = FreePorts(4);
        var receivers = Array.ConvertAll(ports, port => Process.Start(
            new ProcessStartInfo(Environment.ProcessPath, ["network", "receive", protocol, $"{port}"]) { RedirectStandardInput = true, RedirectStandardOutput = true }));
        Array.ForEach(receivers, receiver => receiver.StandardOutput.ReadLine());
        Send(protocol, ports, seconds);
        Thread.Sleep(500);
        foreach (var receiver in receivers)
        {
            receiver.StandardInput.Close();
            Console.Write(receiver.StandardOutput.ReadToEnd());
            receiver.WaitForExit();
            receiver.Dispose();
        }
    }

    private static int[] FreePorts(int count)
    {
        var sockets = Enumerable.Range(0, count).Select(_ => new UdpClient(new IPEndPoint(IPAddress.Loopback, 0))).ToList();
        int[] ports = [.. sockets.Select(socket => ((IPEndPoint)socket.Client.LocalEndPoint).Port)];
        sockets.ForEach(socket => socket.Dispose());
        return ports;
    }

    private static void Send(string protocol, int[] ports, int seconds)
    {
        var board = BoardFile.Parse(string.Concat(ports.Select((port, i) =>
            $"output q{i} = {protocol}(\"127.0.0.1\", port: {port}, size: ({Side}, {Side}))\ntile q{i}, at: ({i % 2 * Side}, {i / 2 * Side})\n")));
        var scene = SceneFile.Parse($"""
            let n = round(t * {Rate})
            let place = mod(col, {Side}) + mod(row, {Side})
            layer plasma
            layer linear_rgb(mod(n, 256) / 255, floor(n / 256) / 255, 1), opacity: (place < 0.5) + (place > {2 * Side - 3})
            """);
        using var output = board.Open(new BoardOptions { Hold = true, Log = Console.WriteLine });
        using var playback = new Playback(scene, output, new PlaybackOptions { FrameRate = Rate, Duration = TimeSpan.FromSeconds(seconds) });
        var cpu = Environment.CpuUsage.TotalTime;
        playback.Run();
        Console.WriteLine($"sender: {board.Map.Count} pixels over {protocol}, {seconds * Rate} frames due, {playback.FramesShown} sent, "
            + $"{(Environment.CpuUsage.TotalTime - cpu).TotalSeconds / seconds:P1} of a core");
    }

    private static void Receive(string protocol, string port)
    {
        using var monitor = new StreamMonitor();
        using var stop = new CancellationTokenSource();
        var tally = new Tally();
        using var playback = new Playback(SceneFile.Parse($"layer {protocol}(port: {port})"), tally, new PlaybackOptions { Rendering = new() { Inputs = [monitor] } });
        var player = new Thread(() => playback.Run(stop.Token));
        player.Start();
        Thread.Sleep(1000);
        Console.WriteLine("ready");
        var (cpu, clock) = (Environment.CpuUsage.TotalTime, Stopwatch.StartNew());
        Console.ReadLine();
        stop.Cancel();
        player.Join();
        Console.WriteLine($"{monitor.Counts[0]}\n  at {playback.FrameRate} fps it showed {tally.Whole.Count} different frames whole and {tally.Torn} torn, "
            + $"with {(Environment.CpuUsage.TotalTime - cpu) / clock.Elapsed:P1} of a core");
    }

    private sealed class Tally : FrameOutput
    {
        public override PixelMap Map { get; } = PixelMap.Grid(Side, Side);

        public HashSet<int> Whole { get; } = new(MaxSeconds * Rate);

        public int Torn { get; private set; }

        public override void Show(Frame frame)
        {
            if (NumberAt(frame, 0) is var number && number != NumberAt(frame, Map.Count - 1))
            {
                Torn++;
            }
            else if (number >= 0)
            {
                Whole.Add(number);
            }
        }

        private static int NumberAt(Frame frame, int pixel) =>
            frame.Blue[pixel] < 0.5 ? -1 : (int)Math.Round(frame.Red[pixel] * 255) + 256 * (int)Math.Round(frame.Green[pixel] * 255);
    }
}
