using System.Runtime.CompilerServices;
using Lp586x.Driver;

namespace Lp586x.Effects;

/// <summary>
/// Makes the PWM bytes of all chips that have one depth and one kind of dithering. It dithers whole planes in the order of the
/// pixels, and only then moves the codes to their dots, since bytes are far quicker to move than floats.
/// </summary>
internal sealed class PixelEncoder
{
    // A third of a cycle apart, the colours of one pixel seldom step up in the same frame.
    private const int PhasePerChannel = 85;

    private readonly ChipPort[] _ports;
    private readonly Dither _dither;
    private readonly float _roundingStep;
    private readonly (Channel Channel, Ditherer Ditherer, float[] FullMilliamps)[] _channels;
    private readonly CodeShuffler _shuffler;

    public PixelEncoder(ChipPort[] ports, int pixels)
    {
        var depth = ports[0].Pwm!.Depth;
        (_ports, _dither, _roundingStep) = (ports, ports[0].Pwm!.Dither, ports[0].Chip.RoundingStep);
        _shuffler = new CodeShuffler([.. ports.Select(port => (port.Device as BoardDevice, port.Pwm!.Bytes))], pixels, depth / 8);
        _channels =
        [
            .. from port in ports
               from wire in port.Device.Wires
               group (wire.Pixel, port.Chip.FullMilliamps[port.Device.IndexOf(wire.Dot)]) by wire.Channel into dots
               select (dots.Key, new Ditherer(pixels, depth, (int)dots.Key * PhasePerChannel), Total(dots, pixels)),
        ];
    }

    /// <summary>The average current, in mA, of the codes that the chips' banks hold.</summary>
    public double Milliamps
    {
        get
        {
            var total = 0.0;
            foreach (var port in _ports)
            {
                for (var i = 0; i < port.Device.Wires.Count; i++)
                {
                    var index = port.Device.IndexOf(port.Device.Wires[i].Dot);
                    total += port.Pwm!.DutyOf(index) * port.Chip.FullMilliamps[index];
                }
            }

            return total;
        }
    }

    /// <param name="planes">One for each channel.</param>
    public CurrentDraw Measure(Plane[] planes)
    {
        CurrentDraw draw = default;
        foreach (var (channel, _, fullMilliamps) in _channels)
        {
            draw += CurrentMeter.Measure(planes[(int)channel].Padded, fullMilliamps, _roundingStep);
        }

        return draw;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Encode(Plane[] planes, float gain, double frameRate)
    {
        var bits = Ditherer.BitsFor(_dither, frameRate);
        foreach (var (channel, ditherer, _) in _channels)
        {
            ditherer.Encode(planes[(int)channel].Padded, gain, bits, _shuffler.Codes(channel));
        }

        _shuffler.Run();
    }

    private static float[] Total(IEnumerable<(int Pixel, float Milliamps)> dots, int pixels)
    {
        var total = new float[Plane.Pad(pixels)];
        foreach (var (pixel, milliamps) in dots)
        {
            total[pixel] += milliamps;
        }

        return total;
    }
}
