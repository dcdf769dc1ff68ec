using System.Text;

namespace Lp586x.Player.Tests;

public class SteeringTests
{
    private const string Tinted = "param tint = #ff8000\nparam level = 100% in 0%..100%\nlayer tint * level\n";

    private static readonly string[] One = ["--size", "1x1"];

    [Fact]
    public async Task Frames_are_the_engines_in_srgb_and_in_the_order_of_the_pixels()
    {
        using var studio = new RunningStudio("layer index == 0 ? #123456 : index == 1 ? #808080 : #ff0001", "--size", "3x1");
        Assert.Equal(["123456", "808080", "ff0001"], await studio.Frame());
    }

    [Fact]
    public async Task A_text_with_errors_is_answered_with_their_places_while_the_last_good_scene_plays_on()
    {
        using var studio = new RunningStudio("layer red", One);
        Assert.Equal(200, (await studio.Put("api/scene", "layer lime")).Status);
        var reply = await studio.Put("api/scene", "// one\nlayer bleu");
        var problem = Assert.Single(reply["problems"].AsArray());
        Assert.Equal((422, 2, 7, 4), (reply.Status, (int)problem["line"], (int)problem["column"], (int)problem["length"]));
        Assert.Contains("blue", (string)problem["message"]);
        Assert.Equal(["00ff00"], await studio.Frame());
    }

    [Fact]
    public async Task A_file_with_errors_opens_dark_and_can_be_mended()
    {
        using var studio = new RunningStudio("layer (", One);
        Assert.NotEmpty((await studio.Get("api/scene"))["problems"].AsArray());
        Assert.Contains("my.scene:1:", studio.Printed);
        Assert.Equal(["000000"], await studio.Frame());
        await studio.Put("api/scene", "layer blue");
        Assert.Equal(["0000ff"], await studio.Frame());
    }

    [Fact]
    public async Task A_scene_in_utf_16_with_windows_line_ends_plays_the_same()
    {
        using var studio = new RunningStudio("layer red", One);
        var reply = await studio.Send(HttpMethod.Put, "api/scene", new ByteArrayContent(Encoding.Unicode.GetBytes("\uFEFF// grün\r\nlayer lime\r\n")));
        Assert.Equal("// grün\nlayer lime\n", (string)reply["text"]);
    }

    [Fact]
    public async Task Parameters_take_values_as_a_scene_writes_them()
    {
        using var studio = new RunningStudio(Tinted, One);
        await studio.Put("api/parameters/TINT", "hsv(0.5, 1, 1)\n");
        var status = await studio.Put("api/parameters/level", "50%");
        Assert.Equal(("#00ffff", 0.5), ((string)status["parameters"]["tint"], (double)status["parameters"]["level"]));

        // Half of the light is 188 in sRGB.
        Assert.Equal(["00bcbc"], await studio.Frame());
        await studio.Send(HttpMethod.Delete, "api/parameters/level");
        Assert.Equal(["00ffff"], await studio.Frame());
    }

    [Fact]
    public async Task Bad_values_are_refused_with_the_cause_and_change_nothing()
    {
        using var studio = new RunningStudio(Tinted, One);
        (string Route, string Body, int Status, string Cause)[] cases =
        [
            ("parameters/level", "150%", 422, "100%"), ("parameters/level", "2Hz", 422, "rate"), ("parameters/level", "t", 422, "fixed"),
            ("parameters/level", "", 422, "value"), ("parameters/tint", "#12", 422, "colour"), ("parameters/levle", "1", 404, "level"),
            ("brightness", "40", 422, "100%"), ("brightness", "NaN", 422, "100%"), ("time", "-1s", 422, "time"), ("time", "1e300", 422, "time"),
            ("paused", "maybe", 422, "true or false"), ("effect", "plasm", 404, "plasma"), ("pixels/1/key", "down", 404, "0 to 0"),
            ("status", "", 405, "GET"), ("nothing", "", 404, "route"),
        ];
        foreach (var (route, body, status, cause) in cases)
        {
            var reply = await studio.Put($"api/{route}", body);
            Assert.True(reply.Status == status && reply.Error.Contains(cause), $"{route} '{body}': {reply}");
        }

        Assert.Equal(["ff8000"], await studio.Frame());
    }

    [Fact]
    public async Task A_moved_param_keeps_its_value_until_its_declaration_changes()
    {
        using var studio = new RunningStudio(Tinted, [.. One, "--set", "tint=lime"]);
        await studio.Put("api/parameters/level", "0.5");
        await studio.Put("api/scene", "layer (");
        await studio.Put("api/scene", "// Edited.\n" + Tinted.Replace("%\n", "%  // with a comment\n"));
        Assert.Equal(["00bc00"], await studio.Frame());
        await studio.Put("api/scene", Tinted.Replace("#ff8000", "#0000ff"));
        Assert.Equal(["0000bc"], await studio.Frame());
        await studio.Put("api/scene", Tinted.Replace("0%..", "60%.."));
        Assert.Equal(["ff8000"], await studio.Frame());
    }

    [Fact]
    public async Task A_moved_colour_keeps_its_declared_opacity_across_an_edit()
    {
        const string Veil = "param veil = #ff000080\nlayer veil";
        using var studio = new RunningStudio(Veil, One);
        await studio.Put("api/parameters/veil", "#0000ff");
        await studio.Put("api/scene", Veil + "\n");
        Assert.Equal(["0000bc"], await studio.Frame());
    }

    [Fact]
    public async Task A_palette_can_be_set_too()
    {
        using var studio = new RunningStudio("param colors = palette(red, red)\nlayer colors(1)", One);
        await studio.Put("api/parameters/colors", "grayscale");
        Assert.Equal(["ffffff"], await studio.Frame());
    }

    [Fact]
    public async Task Trying_an_effect_keeps_the_users_text_and_settings()
    {
        using var studio = new RunningStudio("layer red", One);
        await studio.Put("api/scene", Tinted);
        await studio.Put("api/parameters/tint", "blue");
        var trial = await studio.Put("api/effect", "rainbow");
        Assert.Equal(("rainbow", Tinted), ((string)trial["effect"], (string)trial["text"]));
        await studio.Put("api/parameters/saturation", "0%");
        Assert.Equal(["ffffff"], await studio.Frame());
        await studio.Send(HttpMethod.Delete, "api/effect");
        Assert.Equal(["0000ff"], await studio.Frame());
    }

    [Fact]
    public async Task Brightness_pause_and_time_steer_the_frames()
    {
        using var studio = new RunningStudio("layer t == 90 ? white : red", One);
        await studio.Put("api/paused", "true");
        await studio.Put("api/time", "1.5min");
        var status = await studio.Put("api/brightness", "50%");
        Assert.Equal((true, 90, 0.5), ((bool)status["paused"], (double)status["time"], (double)status["brightness"]));

        // L* 50 is 119 in sRGB.
        Assert.Equal(["777777"], await studio.Frame());
    }

    [Fact]
    public async Task A_show_that_ends_starts_again()
    {
        using var studio = new RunningStudio("scene a { layer lime }\nshow repeat: 1 { play a, for: 10s }", [.. One, "--start", "20s"]);
        Assert.Equal(["00ff00"], await studio.Frame());
        Assert.InRange((double)(await studio.Get("api/status"))["time"], 0, 10);
    }

    [Fact]
    public async Task Keys_are_pressed_by_name_or_by_pixel()
    {
        using var studio = new RunningStudio("layer key.held", "--layout", "ansi-tkl");
        var names = (await studio.Get("api/layout"))["pixels"].AsArray().Select(pixel => (string)pixel["name"]).ToList();
        async Task<IEnumerable<string>> Lit() => (await studio.Frame()).Zip(names).Where(pixel => pixel.First == "ffffff").Select(pixel => pixel.Second);
        await studio.Put("api/keys/KeyQ", "down");
        await studio.Put($"api/pixels/{names.IndexOf("Z")}/key", "down");
        Assert.Equal(["Q", "Z"], await Lit());
        await studio.Put("api/keys/q", "up");

        // A tap counts as held for 50 ms.
        Eventually.True(() => Task.Run(Lit).Result.SequenceEqual(["Z"]));
    }

    [Fact]
    public async Task A_picture_takes_its_settings_as_it_does_when_played()
    {
        using var studio = new RunningStudio(_ => [Repository.PathOf("tests/Compatibility/1/parts/picture.gif"), "--set", "fit=cover"]);
        Assert.Equal("cover", (string)(await studio.Get("api/status"))["parameters"]["fit"]);
    }

    [Fact]
    public async Task A_board_shows_what_its_chips_light_and_tells_its_wiring_and_current()
    {
        const string Board = """
            bus main = i2c("/dev/i2c-1")
            chip left = lp5860(main, address: 0x40, current: 11mA)
            pixel "lamp", at: (0, 0), red: left(3, 7)
            """;
        using var studio = new RunningStudio(folder => [folder.Write("a.scene", "layer white"), "--board", folder.Write("a.board", Board), "--emulate"]);
        Assert.Equal(["ff0000"], await studio.Frame());
        var dot = Assert.Single((await studio.Get("api/pixels/0"))["dots"].AsArray());
        Assert.Equal(("red", "left", 3, 7), ((string)dot["channel"], (string)dot["chip"], (int)dot["line"], (int)dot["sink"]));
        var status = await studio.Get("api/status");
        Assert.InRange((double)status["supplyMilliamps"], 0.5, 11);
        Assert.InRange((double)status["busLoad"], 0, 1);
    }

    [Fact]
    public async Task A_picture_opens_as_a_scene_that_shows_it_and_is_never_saved_over()
    {
        using var studio = new RunningStudio(folder =>
        {
            Tool.Run("render", folder.Write("a.scene", "layer lime"), "-o", folder.PathOf("a b.png"), "--size", "1x1", "--frames", "1");
            return [folder.PathOf("a b.png"), "--size", "3x3"];
        });
        Assert.Equal("00ff00", (await studio.Frame())[4]);
        Assert.Equal(409, (await studio.Put("api/file", "layer red")).Status);
    }

    [Fact]
    public async Task Every_effect_has_a_thumbnail_with_light_in_it()
    {
        using var studio = new RunningStudio("layer black", [.. One, "--fps", "1"]);
        var names = (await studio.Get("api/effects")).Json.AsArray().Select(effect => (string)effect["name"]).ToList();
        Assert.Contains("plasma", names);
        foreach (var name in names)
        {
            Assert.True((await studio.Http.GetByteArrayAsync($"page/thumbnails/{name}")).Max() > 64, $"{name} is dark");
        }
    }
}
