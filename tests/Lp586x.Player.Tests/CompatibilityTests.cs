using System.Globalization;
using Lp586x.Driver;
using Lp586x.Effects;
using Lp586x.Scenes;
using static System.FormattableString;

namespace Lp586x.Player.Tests;

/// <summary>What a release has promised. Unlike other tests' expected values, these are the released product's own results.</summary>
public class CompatibilityTests
{
    private static readonly string Root = Repository.PathOf("tests/Compatibility");

    public static TheoryData<string> Files(string pattern) =>
        [.. Directory.GetDirectories(Root).SelectMany(version => Directory.GetFiles(version, pattern)).Select(path => Path.GetRelativePath(Root, path))];

    [Theory]
    [MemberData(nameof(Files), "*.scene")]
    public void A_released_scene_gives_its_frames(string file)
    {
        using var folder = new TempFolder();
        var result = Tool.Run("render", Path.Combine(Root, file), "-o", folder.PathOf("a.csv"), "--size", "8x4", "--start", "0.43", "--fps", "1", "--frames", "3");
        Assert.True(result.Status == 0, result.Error);
        Compare(file, File.ReadAllLines(folder.PathOf("a.csv")), 2e-4);
    }

    [Theory]
    [MemberData(nameof(Files), "*.board")]
    public void A_released_board_has_its_pixels_and_its_currents(string file)
    {
        var board = BoardFile.Load(Path.Combine(Root, file));
        List<string> lines = ["what,a,b,c", .. board.Map.Select(pixel => Invariant($"pixel {pixel.Name},{pixel.X},{pixel.Y},0"))];
        lines.AddRange(board.Devices
            .SelectMany(device => device.Wires.Select(wire => $"{device.Name} {wire.Channel},{wire.Dot.Line},{wire.Dot.Sink},{wire.Pixel}"))
            .Order(StringComparer.Ordinal));

        // Opening a network output would send to it.
        if (!file.Contains("outputs", StringComparison.Ordinal))
        {
            using var output = board.Open(new() { Emulate = true, Clock = new VirtualClock() });
            using var playback = new Playback(SceneFile.Parse("layer linear_rgb(x, y, 0.6)"), output, new() { Frames = 3 });
            playback.Run();
            lines.AddRange(output.Chips.SelectMany(port => port.Device.Wires.Select(wire =>
                Invariant($"{port.Device.Name} mA,{wire.Dot.Line},{wire.Dot.Sink},{port.Models[0].AverageMilliamps(wire.Dot):0.000}"))).Order(StringComparer.Ordinal));
        }

        Compare(file, [.. lines], 0.05);
    }

    // A later release may add parameters after those that there are.
    [Theory]
    [InlineData("1")]
    public void Every_released_name_is_still_there_with_its_parameters_in_order(string version)
    {
        string[] present =
        [
            .. Cli.Commands().Subcommands.SelectMany(command => command.Options.SelectMany(option => option.Aliases.Prepend(option.Name))
                .Select(option => $"option {command.Name} {option}").Prepend($"command {command.Name}")),
            .. Builtins.Groups.SelectMany(group => group.Functions)
                .Select(function => string.Join(' ', ["function", function.Name, .. (function.Slots ?? []).Select(slot => slot.Name)])),
            .. EffectLibrary.All.Select(effect => string.Join(' ', ["effect", effect.Name, .. effect.Parameters.Select(parameter => parameter.Name.Key)])),
            .. Palette.Names.Select(name => $"palette {name}"),
        ];
        Assert.All(Released($"{version}/names.txt", present), name => Assert.Contains(present, now => $"{now} ".StartsWith($"{name} ", StringComparison.Ordinal)));
    }

    private static string[] Released(string file, string[] present)
    {
        var path = Path.Combine(Root, file);
        if (GeneratedDocs.IsUpdating && !File.Exists(path))
        {
            File.WriteAllLines(path, present);
        }

        return File.ReadAllLines(path);
    }

    private static void Compare(string file, string[] lines, double tolerance)
    {
        var released = Released($"{file}.csv", lines);
        Assert.Equal(released.Select(line => line.Split(',')[0]), lines.Select(line => line.Split(',')[0]));
        Near.All(Numbers(released), Numbers(lines), tolerance, file);

        static double[] Numbers(string[] table) =>
            [.. table.Skip(1).SelectMany(line => line.Split(',').Skip(1)).Select(cell => double.Parse(cell, CultureInfo.InvariantCulture))];
    }
}
