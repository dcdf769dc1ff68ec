namespace Lp586x.Driver;

/// <summary>The PWM bank of a chip whose codes are nothing but its duty, dithered, so that they can be made elsewhere.</summary>
/// <param name="Bytes">What the chip is sent, with 32 bytes to spare at the end.</param>
/// <param name="Depth">8 or 16.</param>
/// <param name="Dither">Any but <see cref="Dither.Current"/>.</param>
internal sealed record PlainPwm(byte[] Bytes, int Depth, Dither Dither)
{
    public float DutyOf(int index) => Depth == 8 ? Bytes[index] / 255f : (Bytes[2 * index] | Bytes[2 * index + 1] << 8) / 65535f;
}

/// <summary>
/// Fills the <see cref="PlainPwm"/> banks of some of a group's chips, whose <see cref="LedChip.Duty"/> then stays dark. One long run
/// over a picture is much quicker than a short one for each chip.
/// </summary>
internal interface IPwmFeed
{
    /// <summary>The chips that it leaves to encode their own duty.</summary>
    LedChip[] Others { get; }

    /// <summary>The average current, in mA, of the codes that it last made.</summary>
    double Milliamps { get; }

    /// <summary>What its chips would draw for the next frame.</summary>
    CurrentDraw Measure();

    void Encode(float gain, double frameRate);
}
