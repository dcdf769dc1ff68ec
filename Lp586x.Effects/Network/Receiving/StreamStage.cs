using System.Net;

namespace Lp586x.Effects;

/// <summary>The newest picture of a DDP or sACN stream at a place, multiplied by its opacity.</summary>
internal sealed record StreamStage(StreamOptions Options, (int Universe, int Channels, IPAddress? Multicast)? Sacn) : Stage
{
    public override int ResultCount => 4;

    public override Type Reads => typeof(StreamMonitor);

    public override bool IsPerPixel(Signal[] inputs) => true;

    /// <exception cref="ArgumentException">An option is out of its range.</exception>
    public Light Show() => Options switch
    {
        { Port: < 1 or > IPEndPoint.MaxPort } => throw new ArgumentException($"Ports run from 1 to {IPEndPoint.MaxPort}."),
        { Size: var (width, height) } when width < 1 || height < 1 || (long)width * height > PixelMap.MaxPixels =>
            throw new ArgumentException($"A stream has from 1 to {PixelMap.MaxPixels} pixels."),
        { Timeout.Ticks: <= 0 } => throw new ArgumentException("A stream's timeout must be above 0."),
        _ => Light.FromPremultiplied(Call(Fx.X, Fx.Y)),
    };

    public override StageState Start(StageContext context)
    {
        var map = context.Map;
        var source = Options.Size is var (width, height) && !(map.IsGrid && (map.Columns, map.Rows) == (width, height)) ? PixelMap.Grid(width, height) : map;
        Universes? universes = Sacn is var (first, channels, _) ? new Universes(first, channels, 3 * source.Count) : null;
        if (universes?.Last > SacnPacket.LastUniverse)
        {
            throw new InvalidDataException($"The stream's {source.Count} pixels would need {universes}, and the last is {SacnPacket.LastUniverse}.");
        }

        var place = new IPEndPoint(Options.Address, Options.Port ?? (Sacn is null ? DdpPacket.Port : SacnPacket.Port));
        var subscription = new Subscription(place, source.Count, universes, Sacn?.Multicast);
        context.Source<StreamMonitor>()?.Watch(subscription.Listener);
        return new State(context, source, subscription, Options);
    }

    private sealed class State : StageState, IDisposable
    {
        private readonly Subscription _subscription;
        private readonly Port _x, _y;
        private readonly Plane[] _results, _received;
        private readonly MapSampler? _sampler;
        private readonly float[] _light;
        private readonly double _timeout;
        private (long, int) _seen;

        public State(StageContext context, PixelMap source, Subscription subscription, StreamOptions options)
        {
            (_subscription, _x, _y, _timeout) = (subscription, context.Inputs[0], context.Inputs[1], options.Timeout.TotalSeconds);
            _light = [.. Enumerable.Range(0, 256).Select(level => (float)options.Curve.ToLight(level / 255.0))];
            _results = Array.ConvertAll(context.Results, result => result.Plane!);
            _sampler = source == context.Map && (_x.Signal.Op, _y.Signal.Op) == (Op.X, Op.Y) ? null : new MapSampler(source);
            _received = _sampler is null ? _results : Array.ConvertAll(_results, _ => new Plane(source.Count));
        }

        public override void Write(in Moment moment)
        {
            var isNew = _subscription.Stream.Read(_received, _light, Listener.Now - _timeout, ref _seen);
            if (_sampler is null || (!isNew && _x.IsFixed && _y.IsFixed))
            {
                return;
            }

            for (var channel = 0; channel < _results.Length; channel++)
            {
                var result = _results[channel].Span;
                for (var i = 0; i < result.Length; i++)
                {
                    var (x, y) = ((float)_x[i], (float)_y[i]);
                    result[i] = x is >= 0 and <= 1 && y is >= 0 and <= 1 ? _sampler.Sample(_received[channel].Span, x, y) : 0;
                }
            }
        }

        public void Dispose() => _subscription.Dispose();
    }
}
