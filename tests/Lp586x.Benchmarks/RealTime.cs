using System.Diagnostics;
using System.Globalization;
using Lp586x.Driver;
using Lp586x.Effects;
using Lp586x.Scenes;

namespace Lp586x.Benchmarks;

/// <summary>Plays the keyboard example with its music on emulated chips, in real time, and watches the deadlines and the collector.</summary>
internal static class RealTime
{
    private const string ScenePath = "examples/keyboard.scene";

    /// <summary>The arguments are the seconds to run, and "reload" to load the scene again twice a second. Run it in the repository's root.</summary>
    public static void Run(string[] args)
    {
        var duration = TimeSpan.FromSeconds(double.Parse(args.FirstOrDefault() ?? "600", CultureInfo.InvariantCulture));
        using var board = BoardFile.Load("examples/tenkeyless.board").Open(new() { Emulate = true });
        using var audio = AudioInput.PlayFile("examples/groove.ogg", new() { Loop = true, Mute = true });
        var watched = new WatchedOutput(board, (int)(duration.TotalSeconds * 120) + 1);
        using var playback = new Playback(SceneFile.Load(ScenePath), watched, new() { Duration = duration, Rendering = new() { Inputs = [audio] } });
        using var reloads = args.Contains("reload") ? new Timer(_ => playback.Load(SceneFile.Load(ScenePath)), null, 500, 500) : null;

        // As the command does.
        GC.TryStartNoGCRegion(totalSize: 9 << 20, lohSize: 1 << 20);
        var (collections, bytes, processor) = (GC.CollectionCount(0), GC.GetTotalAllocatedBytes(precise: true), Environment.CpuUsage.TotalTime);
        playback.Run();
        (collections, bytes, processor) =
            (GC.CollectionCount(0) - collections, GC.GetTotalAllocatedBytes(precise: true) - bytes, Environment.CpuUsage.TotalTime - processor);

        var late = watched.LateMilliseconds.Order().ToArray();
        Console.WriteLine($"{playback.FramesShown} frames at {playback.FrameRate} fps, {playback.FramesDropped} dropped");
        Console.WriteLine($"{100.0 * late.Count(ms => ms <= 1) / (late.Length + playback.FramesDropped):0.00} % started within 1 ms; "
            + $"median {late[late.Length / 2]:0.00} ms, 99th percentile {late[late.Length * 99 / 100]:0.00} ms, worst {late[^1]:0.00} ms");
        Console.WriteLine($"{100 * processor / duration:0.00} % of a core, {Process.GetCurrentProcess().PeakWorkingSet64 >> 20} MB at most");
        Console.WriteLine($"{collections} collections, {bytes >> 10} KB allocated on all threads");
    }

    private sealed class WatchedOutput(FrameOutput output, int frames) : FrameOutput
    {
        private readonly WatchedClock _clock = new(new List<double>(frames + 1));

        public List<double> LateMilliseconds => _clock.Late;

        public override PixelMap Map => output.Map;

        public override double MaxFrameRate => output.MaxFrameRate;

        public override Clock Clock => _clock;

        public override void Show(Frame frame) => output.Show(frame);
    }

    // Only the frame loop waits on this clock, once for each frame.
    private sealed class WatchedClock(List<double> late) : Clock
    {
        public List<double> Late => late;

        public override TimeSpan Now => Real.Now;

        public override void WaitUntil(TimeSpan deadline)
        {
            Real.WaitUntil(deadline);
            late.Add((Now - deadline).TotalMilliseconds);
        }
    }
}
