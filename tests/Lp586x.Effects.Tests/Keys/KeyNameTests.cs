using System.Text.RegularExpressions;

namespace Lp586x.Effects.Tests;

public class KeyNameTests
{
    [Theory]
    [InlineData("Esc", "escape", "KC_ESC", "KEY_ESC", " ESC ", "QK_GESC")]
    [InlineData("Left Shift", "LShift", "KC_LSFT", "ShiftLeft", "left-shift", "KC_LEFT_SHIFT")]
    [InlineData("Right Win", "KC_RGUI", "MetaRight", "KEY_RIGHTMETA")]
    [InlineData("KP 7", "KC_P7", "KC_KP_7", "Numpad7", "kp7")]
    [InlineData("KP -", "KC_PMNS", "kp-", "NumpadSubtract")]
    [InlineData("[", "KC_LBRC", "BracketLeft", "LEFT BRACKET", "{")]
    [InlineData("-", "_", "KC_MINS", "Minus")]
    [InlineData("A", "a", "KC_A", "KeyA")]
    [InlineData("Space", " ", "KC_SPC", "SPACEBAR")]
    [InlineData("Left", "ArrowLeft", "LEFT ARROW", "KC_LEFT")]
    public void A_key_answers_to_its_usual_names(string plain, params string[] aliases) =>
        Assert.All(aliases, alias => Assert.Equal(plain, KeyNames.Plain(alias)));

    [Theory]
    [InlineData("!\n1", "1")]
    [InlineData("7\nHome", "7")]
    [InlineData("+\n=", "=")]
    [InlineData(": ;", ";")]
    [InlineData("LT(1, KC_SPC)", "Space")]
    [InlineData("LED 3", null)]
    [InlineData("MO(1)", null)]
    public void A_label_stands_for_its_key(string label, string? key) => Assert.Equal(key, KeyNames.OfLabel(label)?.Name);

    [Fact]
    public void Every_code_is_the_one_in_the_kernels_header()
    {
        const string Header = "/usr/include/linux/input-event-codes.h";
        Needs.That(File.Exists(Header), "The Linux headers are not installed.");
        var defined = Regex.Matches(File.ReadAllText(Header), @"#define (KEY_\w+)\s+(0x[0-9a-f]+|\d+)\s")
            .ToLookup(match => Convert.ToInt32(match.Groups[2].Value, match.Groups[2].Value.Contains('x') ? 16 : 10), match => match.Groups[1].Value);
        Assert.All(Key.All, key => Assert.Contains(key, defined[key.Code].Select(name => KeyNames.Find(name))));
    }

    [Theory]
    [InlineData(0, 0x1E, "A")]
    [InlineData(0, 0x1D, "Left Ctrl")]
    [InlineData(0xE0, 0x1D, "Right Ctrl")]
    [InlineData(0xE1, 0x1D, "Pause")]
    [InlineData(0, 0x48, "KP 8")]
    [InlineData(0xE0, 0x48, "Up")]
    [InlineData(0, 0x6E, "F23")]
    [InlineData(0xE0, 0x2A, null)]
    public void A_scan_code_finds_its_key(int prefix, int code, string? key) => Assert.Equal(key, ScanCodes.KeyOf(prefix, code)?.Name);

    [Theory]
    [InlineData('#', ConsoleKey.None, "3")]
    [InlineData('Q', ConsoleKey.Q, "Q")]
    [InlineData('\r', ConsoleKey.Enter, "Enter")]
    [InlineData('\0', ConsoleKey.UpArrow, "Up")]
    [InlineData('é', ConsoleKey.None, null)]
    public void What_is_typed_in_a_terminal_finds_its_key(char typed, ConsoleKey code, string? key) =>
        Assert.Equal(key, TerminalKeys.KeyOf(new ConsoleKeyInfo(typed, code, false, false, false))?.Name);

    [Fact]
    public void Two_keys_with_one_legend_are_told_apart_by_their_sides()
    {
        var keys = KeyMap.Of(PixelMap.Of([new(13, 0, "Shift"), new(0, 0, "Shift"), new(1, 0, "Shift"), new(7, 1, "&\n7"), new(19, 1, "7\nHome"), new(0, 2, "Ctrl")]));
        Assert.Equal([1, 2], keys.PixelsOf("Left Shift"));
        Assert.Equal([0], keys.PixelsOf("Right Shift"));
        Assert.Equal([3], keys.PixelsOf("7"));
        Assert.Equal([4], keys.PixelsOf("KP 7"));
        Assert.Equal([5], keys.PixelsOf("Right Ctrl"));
        Assert.True(keys.PixelsOf("Q").IsEmpty);
    }

    [Theory]
    [InlineData("Esc", 0, 0)]
    [InlineData("Pause", 5, 0)]
    [InlineData("Left Ctrl", 0, 5)]
    [InlineData("Right", 5, 5)]
    [InlineData("G", 2, 3)]
    public void On_a_plain_grid_a_key_lands_where_it_sits_on_a_keyboard(string key, int column, int row) =>
        Assert.Equal([6 * row + column], KeyMap.Of(PixelMap.Grid(6, 6)).PixelsOf(key));

    [Fact]
    public void On_a_large_grid_a_key_covers_a_patch() => Assert.Equal(4 * 4, KeyMap.Of(PixelMap.Grid(73, 24)).PixelsOf("A").Length);
}
