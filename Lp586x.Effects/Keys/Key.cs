namespace Lp586x.Effects;

/// <summary>A key of a PC keyboard. It is a place, named for what a US layout prints there.</summary>
/// <param name="Code">Linux's code for it.</param>
/// <param name="Name">Its plain name.</param>
/// <param name="Left">Its left edge in keys, on a full-size keyboard.</param>
/// <param name="Row">From 0 for the function keys to 5 for the space bar.</param>
/// <param name="Width">In keys.</param>
/// <param name="Aliases">Its other names with spaces between them, beside those that <see cref="KeyNames"/> derives.</param>
internal sealed record Key(int Code, string Name, double Left, int Row, double Width, string Aliases)
{
    public const int Rows = 6;

    /// <summary>The widths of the main block, of a keyboard without a keypad, and of one with it.</summary>
    public const double MainWidth = 15, TenkeylessWidth = 18.25, FullWidth = 22.5;

    public static IReadOnlyList<Key> All { get; } =
    [
        new(1, "Esc", 0, 0, 1, "Escape GESC QK_GESC"),
        .. Enumerable.Range(0, 24).Select(n => new Key(n + (n < 10 ? 59 : n < 12 ? 77 : 171), $"F{n + 1}", 2 + n % 12 + n % 12 / 4 * 0.5, 0, 1, "")),
        new(99, "Print Screen", 15.25, 0, 1, "Print PrtSc PrtScr PrScr PSCR SysRq"),
        new(70, "Scroll Lock", 16.25, 0, 1, "Scroll ScrLk SCRL SLCK"),
        new(119, "Pause", 17.25, 0, 1, "Break PauseBreak PAUS BRK"),
        new(113, "Mute", 18.5, 0, 1, "AudioMute"),
        new(114, "Volume Down", 19.5, 0, 1, "VOLD AudioVolDown"),
        new(115, "Volume Up", 20.5, 0, 1, "VOLU AudioVolUp"),

        new(41, "`", 0, 1, 1, "~ Grave GRV Backquote Backtick Tilde"),
        .. "1234567890".Select((digit, n) => new Key(2 + n, $"{digit}", 1 + n, 1, 1, $"Digit{digit} {"!@ $%^& ()"[n]}")),
        new(12, "-", 11, 1, 1, "_ Minus MINS"),
        new(13, "=", 12, 1, 1, "Equal Equals EQL"),
        new(14, "Backspace", 13, 1, 2, "BSPC Bksp BS ⌫"),
        new(110, "Insert", 15.25, 1, 1, "Ins"),
        new(102, "Home", 16.25, 1, 1, ""),
        new(104, "Page Up", 17.25, 1, 1, "PgUp"),
        new(69, "Num Lock", 18.5, 1, 1, "Num NLCK"),
        new(98, "KP /", 19.5, 1, 1, "KPSlash PSLS NumpadDivide"),
        new(55, "KP *", 20.5, 1, 1, "* KPAsterisk PAST NumpadMultiply"),
        new(74, "KP -", 21.5, 1, 1, "KPMinus PMNS NumpadSubtract"),

        new(15, "Tab", 0, 2, 1.5, "⇥"),
        .. Letters("QWERTYUIOP", code: 16, left: 1.5, row: 2),
        new(26, "[", 11.5, 2, 1, "{ LeftBracket LeftBrace LBRC"),
        new(27, "]", 12.5, 2, 1, "} RightBracket RightBrace RBRC"),
        new(43, "\\", 13.5, 2, 1.5, "| # Backslash BSLS NUHS NonUSHash"),
        new(111, "Delete", 15.25, 2, 1, "Del"),
        new(107, "End", 16.25, 2, 1, ""),
        new(109, "Page Down", 17.25, 2, 1, "PgDn PgDown"),
        .. Keypad("789", code: 71, row: 2),
        new(78, "KP +", 21.5, 2, 1, "+ KPPlus PPLS NumpadAdd"),

        new(58, "Caps Lock", 0, 3, 1.75, "Caps ⇪"),
        .. Letters("ASDFGHJKL", code: 30, left: 1.75, row: 3),
        new(39, ";", 10.75, 3, 1, ": Semicolon SCLN"),
        new(40, "'", 11.75, 3, 1, "\" Quote QUOT Apostrophe SingleTick"),
        new(28, "Enter", 12.75, 3, 2.25, "Return ENT ⏎ ↵"),
        .. Keypad("456", code: 75, row: 3),

        new(42, "Left Shift", 0, 4, 2.25, "Shift LSFT ⇧"),
        new(86, "ISO \\", 1.25, 4, 1, "NUBS NonUSBackslash IntlBackslash 102nd"),
        .. Letters("ZXCVBNM", code: 44, left: 2.25, row: 4),
        new(51, ",", 9.25, 4, 1, "< Comma COMM"),
        new(52, ".", 10.25, 4, 1, "> Period Dot"),
        new(53, "/", 11.25, 4, 1, "? Slash SLSH ForwardSlash"),
        new(54, "Right Shift", 12.25, 4, 2.75, "RSFT"),
        new(103, "Up", 16.25, 4, 1, "ArrowUp UpArrow ↑"),
        .. Keypad("123", code: 79, row: 4),
        new(96, "KP Enter", 21.5, 4, 1, "PENT"),

        new(29, "Left Ctrl", 0, 5, 1.25, "Ctrl Control LeftControl LCTL"),
        new(125, "Left Win", 1.25, 5, 1.25, "Win GUI Meta Super Cmd Command LeftGUI LeftMeta LeftSuper LeftCmd ⌘"),
        new(56, "Left Alt", 2.5, 5, 1.25, "Alt Option Opt LeftOpt ⌥"),
        new(57, "Space", 3.75, 5, 6.25, "Spacebar SPC"),
        new(100, "Right Alt", 10, 5, 1.25, "AltGr ALGR RightOpt"),
        new(126, "Right Win", 11.25, 5, 1.25, "RightGUI RightMeta RightSuper RightCmd"),
        new(464, "Fn", 11.25, 5, 1.25, "Function"),
        new(127, "Menu", 12.5, 5, 1.25, "App Apps Application Compose ContextMenu"),
        new(97, "Right Ctrl", 13.75, 5, 1.25, "RightControl RCTL"),
        new(105, "Left", 15.25, 5, 1, "ArrowLeft LeftArrow ←"),
        new(108, "Down", 16.25, 5, 1, "ArrowDown DownArrow ↓"),
        new(106, "Right", 17.25, 5, 1, "ArrowRight RightArrow RGHT →"),
        new(82, "KP 0", 18.5, 5, 2, "P0"),
        new(83, "KP .", 20.5, 5, 1, "KPDot PDOT NumpadDecimal"),
    ];

    /// <summary>The lock keys, in the order of Linux's LED codes.</summary>
    public static string[] Locks { get; } = ["Num Lock", "Caps Lock", "Scroll Lock"];

    private static Dictionary<int, Key> ByCode { get; } = All.ToDictionary(key => key.Code);

    /// <summary>The key further left that usually has the same legend: Left Shift for Right Shift, and 7 for KP 7.</summary>
    public Key? Twin => Name.Split(' ') switch
    {
        ["Right", var modifier] => KeyNames.Find($"Left {modifier}"),
        ["KP", var legend] when KeyNames.Find(legend) is var main && main != this => main,
        _ => null,
    };

    public static Key? OfCode(int code) => ByCode.GetValueOrDefault(code);

    /// <summary>The bit that stands for a lock key in a set of locks, or 0 for any other key.</summary>
    public static int LockBit(string? name) => Array.IndexOf(Locks, name) is >= 0 and var index ? 1 << index : 0;

    private static IEnumerable<Key> Letters(string letters, int code, double left, int row) =>
        letters.Select((letter, n) => new Key(code + n, $"{letter}", left + n, row, 1, $"Key{letter}"));

    private static IEnumerable<Key> Keypad(string digits, int code, int row) =>
        digits.Select((digit, n) => new Key(code + n, $"KP {digit}", 18.5 + n, row, 1, $"P{digit}"));
}
