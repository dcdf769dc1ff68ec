using System.Collections.Concurrent;
using System.Diagnostics;

namespace Lp586x.Player.Tests;

/// <summary>A home folder of its own for a PulseAudio server with null sinks, and for programs that can reach no other server.</summary>
internal sealed class SoundLab : IDisposable
{
    private static readonly TimeSpan Patience = TimeSpan.FromSeconds(60);

    private readonly List<Process> _started = [];

    public SoundLab() => Assert.SkipUnless(OperatingSystem.IsLinux(), "PulseAudio and ALSA are tested on Linux.");

    public TempFolder Home { get; } = new();

    public static void WaitUntil(Func<bool> isSo, Func<string> failure)
    {
        for (var clock = Stopwatch.StartNew(); !isSo(); Thread.Sleep(30))
        {
            Assert.True(clock.Elapsed < Patience, failure());
        }
    }

    /// <summary>Its first sink, and so its default, is "front".</summary>
    public Process StartServer()
    {
        var server = Start(
            Needs.Program("pulseaudio"), "-n", "--daemonize=no", "--exit-idle-time=-1", "--use-pid-file=no", "--realtime=no", "--high-priority=no",
            "-L", $"module-native-protocol-unix socket={Home.PathOf("socket")}", "-L", "module-null-sink sink_name=front rate=48000 norewinds=1");
        WaitUntil(() => Pactl("list", "short", "sinks").Contains("front"), () => "PulseAudio did not start.");
        return server;
    }

    public string Pactl(params string[] args) => Run(Needs.Program("pactl"), args).Out.Trim();

    /// <summary>Adds a sink, and returns the number that unloads it.</summary>
    public string AddSink(string name) => Pactl("load-module", "module-null-sink", $"sink_name={name}", "norewinds=1");

    /// <summary>A file of a minute.</summary>
    public string Tone(double hertz) => Home.Write($"{hertz}.wav", Sounds.Wav(Sounds.Tone(hertz, -12, 60, 8000), 8000));

    public Process Sound(double hertz, string sink) => Start(Needs.Program("paplay"), "--latency-msec=100", "-d", sink, Tone(hertz));

    public Tool.Result Run(string program, params string[] args) => Tool.Finish(Process.Start(Prepare(program, args)));

    /// <summary>Plays three pixels, which show 200 Hz, 2 kHz and silence.</summary>
    public Lights Play(params string[] args)
    {
        var scene = Home.Write("ears.scene", "layer col == 2 ? audio.silent : audio.band(col == 0 ? 0.269 : 0.653, width: 0.02) > 0.7");
        return new Lights(Start(Tool.StartInfo().FileName, ["play", scene, "--size", "3x1", "--fps", "30", .. args]));
    }

    public void Dispose()
    {
        foreach (var process in _started)
        {
            process.Kill();
            process.WaitForExit();
            process.Dispose();
        }

        Home.Dispose();
    }

    private Process Start(string program, params string[] args)
    {
        _started.Add(Process.Start(Prepare(program, args)));
        return _started[^1];
    }

    private ProcessStartInfo Prepare(string program, string[] args)
    {
        var start = Tool.StartInfo(args);
        start.FileName = program;
        start.Environment["HOME"] = start.Environment["XDG_RUNTIME_DIR"] = start.Environment["XDG_CONFIG_HOME"] = Home.Root;
        start.Environment["PULSE_SERVER"] = $"unix:{Home.PathOf("socket")}";
        return start;
    }

    /// <summary>A running command, watched through its preview.</summary>
    internal sealed class Lights
    {
        public const string Low = "#..", High = ".#.", Silent = "..#";

        private readonly ConcurrentQueue<string> _messages = new();
        private volatile string _shown = "";

        public Lights(Process process)
        {
            process.OutputDataReceived += (_, line) => _shown = line.Data is { Length: > 0 } row ? Pixels(row) : _shown;
            process.ErrorDataReceived += (_, line) => _messages.Enqueue(line.Data);
            process.BeginOutputReadLine();
            process.BeginErrorReadLine();
        }

        public string Messages => string.Join('\n', _messages);

        public void WaitFor(string pixels) => WaitUntil(() => _shown == pixels, () => $"It shows '{_shown}', not '{pixels}'. {Messages}");

        public void WaitForMessage(string part) => WaitUntil(() => Messages.Contains(part), () => $"'{part}' is not in: {Messages}");

        private static string Pixels(string row) => string.Concat(row.PadRight(6).Chunk(2).Select(cell => cell[0] is ' ' or '.' ? '.' : '#'));
    }
}
