using System.Collections.Concurrent;
using Lp586x.Effects;

namespace Lp586x.Scenes.Tests;

public class WatcherTests
{
    [Fact]
    public void Saves_are_loaded_and_an_error_leaves_the_last_good_scene()
    {
        using var folder = new TempFolder();
        using var reports = new BlockingCollection<Exception>();
        folder.Write("lib/level.scene", "let level = 0.1");
        var path = folder.Write("main.scene", "use \"lib/level.scene\"\nlayer level");
        var output = new LastRed();
        using var playback = new Playback(SceneFile.Load(path), output, new() { Frames = 1, Start = TimeSpan.FromSeconds(7) });
        using var watcher = new SceneWatcher(path, playback, reports.Add);

        Save("lib/level.scene", "let level = 0.2");
        Assert.Null(NextReport());
        Assert.Equal(0.2f, output.Red);

        Save("main.scene", "use \"new.scene\"\nlayer t / by");
        Assert.Contains("main.scene:1:5: error: there is no file", NextReport().Message);
        Assert.Equal(0.2f, output.Red);

        Save("new.scene", "let by = 10");
        Assert.Null(NextReport());
        Assert.Equal(0.7f, output.Red);

        Save("main.scene", "use \"later/a.scene\"");
        Assert.NotNull(NextReport());
        folder.Write("draft/a.scene", "let unused = 1");
        Directory.Move(folder.PathOf("draft"), folder.PathOf("later"));
        Assert.Null(NextReport());
        Assert.Equal(0, output.Red);

        Directory.Delete(folder.PathOf("later"), recursive: true);
        folder.Write("draft/a.scene", "let unused = 2");
        Directory.Move(folder.PathOf("draft"), folder.PathOf("later"));
        Assert.Null(NextReport());
        Save("later/a.scene", "nonsense");
        Assert.NotNull(NextReport());

        // As many editors do: a new file, renamed over the old.
        void Save(string name, string text) => File.Move(folder.Write($"{name}~", text), folder.PathOf(name), overwrite: true);

        Exception NextReport()
        {
            Assert.True(reports.TryTake(out var report, TimeSpan.FromSeconds(30)));
            playback.Run();
            return report;
        }
    }

    private sealed class LastRed : FrameOutput
    {
        public float Red { get; private set; }

        public override PixelMap Map { get; } = PixelMap.Grid(1, 1);

        public override void Show(Frame frame) => Red = frame.Red[0];
    }
}
