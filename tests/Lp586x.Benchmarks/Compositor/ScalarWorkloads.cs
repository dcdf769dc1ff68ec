namespace Lp586x.Benchmarks;

/// <summary>
/// The same workloads as a careful programmer would write them in plain C#: one loop with no delegates, floats, places and radii from
/// arrays, per-frame terms outside the loop, and tables for the palette and the sRGB curve.
/// </summary>
public sealed class ScalarWorkloads
{
    private static readonly float[] Decoded = [.. Enumerable.Range(0, 4097).Select(i => Decode(i / 4096f))];
    private static readonly float[] Roots =
        [.. $"{Workloads.Colors} {Workloads.Colors[..6]}".Split(' ').SelectMany(Convert.FromHexString).Select(c => MathF.Sqrt(Decode(c / 255f)))];

    private readonly float[] _x, _y, _radius, _frame, _errors;
    private readonly int[] _serpentine;
    private readonly byte[] _bytes;

    private ScalarWorkloads(int pixels)
    {
        var (width, height) = Workloads.SizeOf(pixels);
        var all = Enumerable.Range(0, pixels).ToArray();
        (_x, _y) = (Array.ConvertAll(all, i => (i % width + 0.5f) / width), Array.ConvertAll(all, i => (i / width + 0.5f) / height));
        _radius = Array.ConvertAll(all, i => float.Hypot(_x[i] - 0.5f, _y[i] - 0.5f));
        _serpentine = Array.ConvertAll(all, i => i / width % 2 == 0 ? i : i + width - 1 - 2 * (i % width));
        (_frame, _errors, _bytes) = (new float[3 * pixels], new float[3 * pixels], new byte[3 * pixels]);
        Stack(1);
    }

    public static Workload Of(string name, int pixels)
    {
        var scalar = new ScalarWorkloads(pixels);
        return new Workload(pixels, name switch
        {
            "stack4" => scalar.Stack,
            "noise" => scalar.NoiseLayer,
            "plasma" => scalar.PlasmaLayer,
            "rainbow" => scalar.RainbowLayer,
            _ => _ => scalar.Output(),
        });
    }

    private static float Decode(float c) => c <= 0.04045f ? c / 12.92f : MathF.Pow((c + 0.055f) / 1.055f, 2.4f);

    private static float Wave(float turns) => 0.5f + 0.5f * MathF.Sin(MathF.Tau * turns);

    private static float Unit(float value) => float.MinNative(1, float.MaxNative(0, value));

    private static (float R, float G, float B) Palette(float position)
    {
        var scaled = (position - MathF.Floor(position)) * 16;
        var stop = Math.Min((int)scaled, 15);
        var (at, along) = (3 * stop, scaled - stop);
        var (r, g, b) = (float.Lerp(Roots[at], Roots[at + 3], along), float.Lerp(Roots[at + 1], Roots[at + 4], along), float.Lerp(Roots[at + 2], Roots[at + 5], along));
        return (r * r, g * g, b * b);
    }

    private static (float R, float G, float B) Hue(float turns)
    {
        var h = (turns - MathF.Floor(turns)) * 6;
        return (Light(MathF.Abs(h - 3) - 1), Light(2 - MathF.Abs(h - 2)), Light(2 - MathF.Abs(h - 4)));

        static float Light(float encoded) => Decoded[(int)(Unit(encoded) * 4096)];
    }

    private static float Noise(float x, float y, float z)
    {
        var (i, j, k) = (MathF.Floor(x), MathF.Floor(y), MathF.Floor(z));
        var cell = (uint)(int)i * 0x9E3779B1 + (uint)(int)j * 0x7A3C59E7 + (uint)(int)k * 0xC6B2F34D + 0x5D1F08A3;
        (x, y, z) = (x - i, y - j, z - k);
        var (u, v) = (Fade(x), Fade(y));
        return Unit(0.5f + 0.95f / (1L << 31) * float.Lerp(Face(cell, x, y, z, u, v), Face(cell + 0xC6B2F34D, x, y, z - 1, u, v), Fade(z)));

        static float Fade(float s) => s * s * s * (s * (s * 6 - 15) + 10);

        static float Face(uint cell, float x, float y, float z, float u, float v) => float.Lerp(
            float.Lerp(Corner(cell, x, y, z), Corner(cell + 0x9E3779B1, x - 1, y, z), u),
            float.Lerp(Corner(cell + 0x7A3C59E7, x, y - 1, z), Corner(cell + 0x7A3C59E7 + 0x9E3779B1, x - 1, y - 1, z), u),
            v);

        static float Corner(uint cell, float x, float y, float z)
        {
            var hash = (int)((cell ^ cell >> 15) * 0xA54E8D6B);
            return hash * x + (hash << 7) * y + (hash << 14) * z;
        }
    }

    private float Ripples(int i, float t) =>
        (Wave(2 * _x[i] + 0.3f * t) + Wave(3 * _y[i] - 0.2f * t) + Wave(1.5f * (_x[i] + _y[i]) + 0.5f * t) + Wave(4 * _radius[i] - 0.4f * t)) / 4;

    private void Store(int i, (float R, float G, float B) color) =>
        (_frame[3 * i], _frame[3 * i + 1], _frame[3 * i + 2]) = (Unit(color.R), Unit(color.G), Unit(color.B));

    private void NoiseLayer(double time)
    {
        for (var i = 0; i < _x.Length; i++)
        {
            Store(i, Palette(Noise(4 * _x[i], 4 * _y[i], (float)(time / 2))));
        }
    }

    private void RainbowLayer(double time)
    {
        var shift = (float)(time / 4 % 1);
        for (var i = 0; i < _x.Length; i++)
        {
            Store(i, Hue(_x[i] + shift));
        }
    }

    private void PlasmaLayer(double time)
    {
        var t = (float)(time % 100);
        for (var i = 0; i < _x.Length; i++)
        {
            Store(i, Palette(Ripples(i, t)));
        }
    }

    private void Stack(double time)
    {
        var t = (float)(time % 100);
        var (glowX, glowY) = (0.2f + 0.6f * Wave(0.2f * t), 0.2f + 0.6f * Wave(0.13f * t + 0.25f));
        for (var i = 0; i < _x.Length; i++)
        {
            var (noise, hue, plasma) = (Palette(Noise(4 * _x[i], 4 * _y[i], t / 2)), Hue(_x[i] + t / 4), Palette(Ripples(i, t)));
            var (dx, dy) = (_x[i] - glowX, _y[i] - glowY);
            var glow = float.MaxNative(0, 1 - MathF.Sqrt(dx * dx + dy * dy) / 0.35f);
            glow *= glow;
            Store(i, (Screen(noise.R, hue.R, plasma.R) + glow, Screen(noise.G, hue.G, plasma.G) + 0.597f * glow, Screen(noise.B, hue.B, plasma.B) + 0.202f * glow));
        }

        static float Screen(float first, float second, float top) => float.Lerp((first + second) / 2, 1, top);
    }

    private void Output()
    {
        ReadOnlySpan<float> scales = [255, 217, 178];
        for (var i = 0; i < _serpentine.Length; i++)
        {
            for (var c = 0; c < 3; c++)
            {
                var level = Unit(_frame[3 * _serpentine[i] + c]) * scales[c] + _errors[3 * i + c];
                _errors[3 * i + c] = level - (_bytes[3 * i + c] = (byte)level);
            }
        }
    }
}
