namespace Lp586x.Effects;

/// <summary>The PC's scan code set 1, which Windows reports. Up to 58h it is also Linux's numbering.</summary>
internal static class ScanCodes
{
    /// <summary>The key of a make code and its prefix byte (0, E0h or E1h), if it is one.</summary>
    public static Key? KeyOf(int prefix, int code) => (prefix, code) switch
    {
        (0, 0x54) or (0xE0, 0x37) => KeyNames.Find("Print Screen"),
        (0, <= 0x58) => Key.OfCode(code),
        (0, >= 0x64 and <= 0x6E) => KeyNames.Find("F13") is { } first ? Key.OfCode(first.Code + code - 0x64) : null,
        (0, 0x76) => KeyNames.Find("F24"),
        (0xE1, 0x1D) or (0xE0, 0x46) => KeyNames.Find("Pause"),
        (0xE0, _) => KeyNames.Find(Extended(code)),
        _ => null,
    };

    private static string Extended(int code) => code switch
    {
        0x1C => "KP Enter",
        0x1D => "Right Ctrl",
        0x20 => "Mute",
        0x2E => "Volume Down",
        0x30 => "Volume Up",
        0x35 => "KP /",
        0x38 => "Right Alt",
        0x47 => "Home",
        0x48 => "Up",
        0x49 => "Page Up",
        0x4B => "Left",
        0x4D => "Right",
        0x4F => "End",
        0x50 => "Down",
        0x51 => "Page Down",
        0x52 => "Insert",
        0x53 => "Delete",
        0x5B => "Left Win",
        0x5C => "Right Win",
        0x5D => "Menu",
        _ => "",
    };
}
