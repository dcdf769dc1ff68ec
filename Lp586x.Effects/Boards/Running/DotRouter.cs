using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace Lp586x.Effects;

/// <summary>Takes a frame's pixels to the dots of every device, in each device's own order.</summary>
internal sealed unsafe class DotRouter
{
    // The weights of red and blue in luminance (ITU-R BT.709); green has the rest.
    private const float RedWeight = 0.2126f, BlueWeight = 0.0722f;

    private readonly Route[] _routes;
    private readonly PermuteSteps _permutes;
    private readonly Plane? _luminance;

    /// <param name="ports">The devices.</param>
    /// <param name="pixels">The number of pixels.</param>
    /// <param name="lanes">The dots that one permute moves: 16, 8, or 0 to move them one by one. It must suit the CPU.</param>
    public DotRouter(IReadOnlyList<DevicePort> ports, int pixels, int lanes)
    {
        _permutes = new PermuteSteps(lanes, Plane.Pad(pixels));
        _routes = [.. ports.Select(Plan)];
        _luminance = ports.Any(port => port.Device.Wires.Any(wire => wire.Channel == Channel.Mono)) ? new Plane(pixels) : null;
    }

    /// <summary>The frame must have as many pixels as the router was made for.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Run(Frame frame)
    {
        var planes = stackalloc float*[] { frame.Planes[0].Pointer, frame.Planes[1].Pointer, frame.Planes[2].Pointer, null };
        if (_luminance is not null)
        {
            Weigh(frame, _luminance);
            planes[(int)Channel.Mono] = _luminance.Pointer;
        }

        foreach (ref readonly var route in _routes.AsSpan())
        {
            ref var duty = ref MemoryMarshal.GetReference(route.Port.Duty);
            if (route.Steps is { } steps)
            {
                var (red, green, blue) = route.IsMono ? (3, 3, 3) : (0, 1, 2);
                _permutes.Run(steps, planes[red], planes[green], planes[blue], ref duty);
                continue;
            }

            for (var channel = 0; channel < route.Moves.Length; channel++)
            {
                var plane = planes[channel];
                foreach (var move in route.Moves[channel])
                {
                    Unsafe.Add(ref duty, move.Dot) = plane[move.Pixel];
                }
            }
        }

        GC.KeepAlive(frame);
    }

    // Written about green, so that a grey keeps exactly its value and white stays full.
    private static void Weigh(Frame frame, Plane luminance)
    {
        for (var i = 0; i < luminance.PaddedLength; i += Vector<float>.Count)
        {
            var green = Vector.Load(frame.Planes[1].Pointer + i);
            var (red, blue) = (Vector.Load(frame.Planes[0].Pointer + i) - green, Vector.Load(frame.Planes[2].Pointer + i) - green);
            (green + red * RedWeight + blue * BlueWeight).Store(luminance.Pointer + i);
        }
    }

    private Route Plan(DevicePort port)
    {
        var wires = port.Device.Wires.Select(wire => (Dot: port.Device.IndexOf(wire.Dot), wire.Pixel, wire.Channel)).OrderBy(wire => wire.Dot).ToArray();
        ArgumentOutOfRangeException.ThrowIfLessThan(port.Duty.Length, wires.Length == 0 ? 0 : wires[^1].Dot + DevicePort.Slack);
        var mono = wires.Count(wire => wire.Channel == Channel.Mono);
        return (mono == 0 || mono == wires.Length) && _permutes.Plan(wires) is { } steps
            ? new Route(port, steps, mono > 0, [])
            : new Route(port, null, false, [.. Enum.GetValues<Channel>().Select(channel =>
                wires.Where(wire => wire.Channel == channel).Select(wire => new Move((uint)wire.Pixel, (uint)wire.Dot)).ToArray())]);
    }

    private readonly record struct Move(uint Pixel, uint Dot);

    private readonly record struct Route(DevicePort Port, PermuteSteps.Step[]? Steps, bool IsMono, Move[][] Moves);
}
