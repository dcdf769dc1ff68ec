using System.Numerics;
using System.Runtime.CompilerServices;
using Lp586x.Driver;

namespace Lp586x.Effects;

/// <summary>
/// From a frame's pixels to the dots of every device. Chips with plain PWM get their bytes from a <see cref="PixelEncoder"/>. Any
/// other device is handed its dots as linear light, and encodes them itself.
/// </summary>
internal sealed class OutputStage : IPwmFeed
{
    // The weights of red and blue in luminance (ITU-R BT.709); green has the rest.
    private const float RedWeight = 0.2126f, BlueWeight = 0.0722f;

    private readonly PixelEncoder[] _encoders;
    private readonly (DevicePort Port, Channel Channel, (int Pixel, int Dot)[] Moves)[] _routes;
    private readonly Plane? _luminance;
    private readonly Plane[] _planes = new Plane[4];
    private Frame? _frame;

    public OutputStage(IReadOnlyList<DevicePort> ports, int pixels)
    {
        var plain = ports.OfType<ChipPort>().Where(port => port.Pwm is not null).ToList();
        var others = ports.Except(plain).ToList();
        _encoders = [.. plain.GroupBy(port => (port.Pwm!.Depth, port.Pwm.Dither)).Select(alike => new PixelEncoder([.. alike], pixels))];
        _routes =
        [
            .. from port in others
               from wires in port.Device.Wires.GroupBy(wire => wire.Channel)
               select (port, wires.Key, wires.Select(wire => (wire.Pixel, port.Device.IndexOf(wire.Dot))).ToArray()),
        ];
        Others = [.. others.OfType<ChipPort>().Select(port => port.Chip)];
        _luminance = ports.Any(port => port.Device.Wires.Any(wire => wire.Channel == Channel.Mono)) ? new Plane(pixels) : null;
    }

    public LedChip[] Others { get; }

    public double Milliamps
    {
        get
        {
            var total = 0.0;
            foreach (var encoder in _encoders)
            {
                total += encoder.Milliamps;
            }

            return total;
        }
    }

    /// <summary>Hands the other devices their dots. The frame must stay as it is until <see cref="Encode"/> has run.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Take(Frame frame)
    {
        if (frame != _frame)
        {
            (_frame, _planes[0], _planes[1], _planes[2], _planes[3]) = (frame, frame.Planes[0], frame.Planes[1], frame.Planes[2], _luminance!);
        }

        if (_luminance is not null)
        {
            Weigh(frame.Planes[0].Padded, frame.Planes[1].Padded, frame.Planes[2].Padded, _luminance.Padded);
        }

        foreach (var (port, channel, moves) in _routes)
        {
            var from = _planes[(int)channel].Span;
            var to = port.Duty;
            foreach (var (pixel, dot) in moves)
            {
                to[dot] = from[pixel];
            }
        }
    }

    public CurrentDraw Measure()
    {
        CurrentDraw draw = default;
        foreach (var encoder in _encoders)
        {
            draw += encoder.Measure(_planes);
        }

        return draw;
    }

    public void Encode(float gain, double frameRate)
    {
        foreach (var encoder in _encoders)
        {
            encoder.Encode(_planes, gain, frameRate);
        }
    }

    // Written about green, so that a grey keeps exactly its value and white stays full.
    private static void Weigh(ReadOnlySpan<float> reds, ReadOnlySpan<float> greens, ReadOnlySpan<float> blues, Span<float> luminance)
    {
        for (var i = 0; i < luminance.Length; i += Vector<float>.Count)
        {
            var green = new Vector<float>(greens[i..]);
            var (red, blue) = (new Vector<float>(reds[i..]) - green, new Vector<float>(blues[i..]) - green);
            (green + red * RedWeight + blue * BlueWeight).CopyTo(luminance[i..]);
        }
    }
}
