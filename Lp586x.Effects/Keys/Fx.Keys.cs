namespace Lp586x.Effects;

// The signals of a KeyInput. Lengths are in keys, so that an effect keeps its look on a keyboard and on a large panel.
public static partial class Fx
{
    /// <summary>Pixels to a key: 1, or more on a map that is longer than a full-size keyboard.</summary>
    private static Signal KeySize => Max(1, Max(Width, Height) / Key.FullWidth);

    /// <summary>1 while a key is down: each pixel's own key, or the one named.</summary>
    public static Signal KeyHeld(string? key = null) => KeyState(key)[0];

    /// <summary>Seconds since a key was last pressed, and 3600 at most: each pixel's own key, or the one named.</summary>
    public static Signal KeyAge(string? key = null) => KeyState(key)[1];

    /// <summary>1 on the lock keys that are on or, given "Caps Lock", "Num Lock" or "Scroll Lock", 1 everywhere while that one is.</summary>
    public static Signal KeyLocked(string? key = null) => new KeyLockStage(key is null ? null : KeyInput.LockBit(key)).Call()[0];

    /// <summary>From 0 to 1: how much has lately been typed at each pixel. The arguments must be the same for all pixels.</summary>
    /// <param name="gain">What a press adds to its key. Its neighbours get up to half as much.</param>
    /// <param name="spread">How many keys away a press is still felt.</param>
    /// <param name="seconds">How long it takes to cool from 1 to 0.</param>
    public static Signal KeyHeat(Signal gain, Signal spread, Signal seconds) => new KeyHeatStage().Call(gain, spread * KeySize, seconds)[0];

    /// <summary>Seconds since the nth last press, from 1 to 32. It is 3600 at most, and where there was no such press.</summary>
    public static Signal PressAge(int nth = 1) => RecentPress(nth)[0];

    /// <summary>Keys rightwards from the nth last press.</summary>
    public static Signal PressDx(int nth = 1) => (X - RecentPress(nth)[1]) * (Width / KeySize);

    /// <summary>Keys downwards from the nth last press.</summary>
    public static Signal PressDy(int nth = 1) => (Y - RecentPress(nth)[2]) * (Height / KeySize);

    /// <summary>The distance in keys from the nth last press.</summary>
    public static Signal PressDistance(int nth = 1) => Hypot(PressDx(nth), PressDy(nth));

    /// <summary>Which press the nth last one was, counted from 1. It stays with a press, so it can choose the press's colour.</summary>
    public static Signal PressNumber(int nth = 1) => RecentPress(nth)[3];

    private static Signal[] KeyState(string? key) => new KeyStateStage(key is null ? null : KeyNames.Plain(key)).Call();

    private static Signal[] RecentPress(int nth) => nth is >= 1 and <= RecentPressStage.MaxPresses
        ? new RecentPressStage(nth).Call()
        : throw new ArgumentOutOfRangeException(nameof(nth), nth, $"Only the last {RecentPressStage.MaxPresses} presses are known, from 1.");
}
