using System.Globalization;

namespace Lp586x.Scenes;

/// <summary>The usual keyboards, with one LED under the middle of each key, numbered row by row.</summary>
internal static class StandardKeyboards
{
    // A word is a key as name@width@height, with '_' for a space in its name, or a gap as @width.
    private const string NumberRow = "` 1 2 3 4 5 6 7 8 9 0 - = Backspace@2";
    private const string BottomRow = "Left_Ctrl@1.25 Left_Win@1.25 Left_Alt@1.25 Space@6.25 Right_Alt@1.25 Right_Win@1.25 Menu@1.25 Right_Ctrl@1.25";

    private const double BelowFunctionRow = 1.5, NavigationLeft = 15.25, NumpadLeft = 18.5;

    private static readonly string[] FunctionRow = ["Esc @1 F1 F2 F3 F4 @0.5 F5 F6 F7 F8 @0.5 F9 F10 F11 F12 @0.25 Print_Screen Scroll_Lock Pause"];

    private static readonly string[] Ansi =
    [
        NumberRow,
        @"Tab@1.5 Q W E R T Y U I O P [ ] \@1.5",
        "Caps_Lock@1.75 A S D F G H J K L ; ' Enter@2.25",
        "Left_Shift@2.25 Z X C V B N M , . / Right_Shift@2.75",
        BottomRow,
    ];

    // Keys have their US names, so the one beside Enter is the backslash. The L-shaped Enter is drawn as its upright part.
    private static readonly string[] Iso =
    [
        NumberRow,
        "Tab@1.5 Q W E R T Y U I O P [ ] @0.25 Enter@1.25@2",
        @"Caps_Lock@1.75 A S D F G H J K L ; ' \",
        @"Left_Shift@1.25 ISO_\ Z X C V B N M , . / Right_Shift@2.75",
        BottomRow,
    ];

    private static readonly string[] Navigation = ["Insert Home Page_Up", "Delete End Page_Down", "", "@1 Up", "Left Down Right"];

    private static readonly string[] Numpad =
        ["Num_Lock KP_/ KP_* KP_-", "KP_7 KP_8 KP_9 KP_+@1@2", "KP_4 KP_5 KP_6", "KP_1 KP_2 KP_3 KP_Enter@1@2", "KP_0@2 KP_."];

    /// <summary>The main block alone, with Esc in its corner.</summary>
    public static Pixel[] Sixty() => [.. Block(Ansi, 0, 0).Select(key => key.Name == "`" ? key with { Name = "Esc" } : key)];

    public static Pixel[] Tenkeyless() => InRows(WithoutNumpad(Ansi));

    public static Pixel[] FullSize(bool isIso) => InRows(WithoutNumpad(isIso ? Iso : Ansi).Concat(Block(Numpad, NumpadLeft, BelowFunctionRow)));

    private static IEnumerable<Pixel> WithoutNumpad(string[] main) =>
        [.. Block(FunctionRow, 0, 0), .. Block(main, 0, BelowFunctionRow), .. Block(Navigation, NavigationLeft, BelowFunctionRow)];

    private static Pixel[] InRows(IEnumerable<Pixel> keys) => [.. keys.OrderBy(key => (key.Y - key.Cap!.Value.Height / 2, key.X))];

    private static IEnumerable<Pixel> Block(string[] rows, double left, double top)
    {
        foreach (var (row, text) in rows.Index())
        {
            var x = left;
            foreach (var parts in text.Split(' ', StringSplitOptions.RemoveEmptyEntries).Select(word => word.Split('@')))
            {
                var cap = new KeyCap(Size(parts, 1), Size(parts, 2));
                if (parts[0] != "")
                {
                    yield return new Pixel(x + (cap.Width - 1) / 2, top + row + (cap.Height - 1) / 2, parts[0].Replace('_', ' ')) { Cap = cap };
                }

                x += cap.Width;
            }
        }
    }

    private static double Size(string[] parts, int index) => index < parts.Length ? double.Parse(parts[index], CultureInfo.InvariantCulture) : 1;
}
