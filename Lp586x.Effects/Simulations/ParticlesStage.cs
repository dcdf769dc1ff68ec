using System.Numerics;
using System.Runtime.CompilerServices;

namespace Lp586x.Effects;

/// <summary>The light of a swarm: red, green and blue, or one white if it has no palette. The inputs are <see cref="EmitterPorts.Of"/>.</summary>
internal sealed record ParticlesStage(ParticleColoring? Coloring) : Stage
{
    // A particle lights up over this many seconds, so that it does not pop into view.
    private const float DawnSeconds = 0.03f;

    private const int MaxTailSpots = 32;

    public override int ResultCount => Coloring is null ? 1 : 3;

    public override bool TakesSteps => true;

    public override bool IsPerPixel(Signal[] inputs) => true;

    public override StageState Start(StageContext context) => new State(Coloring, context, new EmitterPorts(context.Inputs, context.Map));

    private sealed class State(ParticleColoring? coloring, StageContext context, EmitterPorts emitter) : StageState
    {
        private readonly Swarm _swarm = new(emitter, context.Seed, coloring == ParticleColoring.Burst);
        private readonly ParticleCanvas _canvas = new(context.Map, emitter.Cols, emitter.Rows, context.Results.Length);
        private readonly Vector3[] _shades = new Vector3[coloring is null ? 0 : EmitterPorts.Shades];
        private readonly bool _isPaletteFixed = context.Inputs.TakeLast(3 * EmitterPorts.Shades).All(port => port.IsFixed);
        private readonly bool _isByLife = coloring == ParticleColoring.Life;
        private bool _hasShades;

        public override void Step(in Moment moment) => _swarm.Step(moment);

        public override void Write(in Moment moment)
        {
            for (var i = 0; i < _shades.Length && !_hasShades; i++)
            {
                _shades[i] = emitter.Shade(i);
            }

            _hasShades = _isPaletteFixed;
            _canvas.Clear();
            var (flight, perFade, flutter, tail) = (emitter.FlightFor(moment.SinceStep), 1 / emitter.Fade, emitter.Flutter, emitter.Tail);
            foreach (var stepped in _swarm.Particles)
            {
                var particle = stepped;
                flight.Move(ref particle);
                if (1 - particle.Age / particle.Life is > 0 and var left)
                {
                    var (fading, dawn) = (float.MinNative(1, left * perFade), float.MinNative(1, particle.Age * (1 / DawnSeconds)));
                    var place = flutter > 0 ? particle.Place + new Vector2(flutter * Sway(particle), 0) : particle.Place;
                    var color = ColorAt(_isByLife ? left : particle.Shade) * (fading * fading * dawn);
                    _canvas.Add(place, particle.Size, color);
                    if (tail > 0)
                    {
                        AddTail(place, particle.Velocity * -float.MinNative(tail, particle.Age), particle.Size, color);
                    }
                }
            }

            _canvas.Show(context.Results);
        }

        // Two parabolas stand in for a sine. Each particle has its own pace, and starts from the middle to its own side.
        private static float Sway(in Particle particle)
        {
            var turns = particle.Age * (0.25f + 0.7f * Math.Abs(particle.Quirk - 0.5f));
            turns -= MathF.Round(turns);
            return turns * (0.5f - Math.Abs(turns)) * (particle.Quirk < 0.5f ? -16 : 16);
        }

        // The spots keep their distance from the head, and the last is dark, so the streak grows and shrinks without a jump.
        private void AddTail(Vector2 head, Vector2 streak, float size, Vector3 color)
        {
            var spots = streak.Length() / float.MaxNative(1, size);
            var (stride, perSpot) = (streak / spots, 1 / float.MinNative(spots, MaxTailSpots));
            for (var spot = 1; spot * perSpot < 1; spot++)
            {
                var strength = 1 - spot * perSpot;
                _canvas.Add(head + stride * spot, size, color * (strength * strength));
            }
        }

        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        private Vector3 ColorAt(float position)
        {
            if (_shades.Length == 0)
            {
                return Vector3.One;
            }

            position *= EmitterPorts.Shades - 1;
            var before = Math.Min(float.ConvertToIntegerNative<int>(position), EmitterPorts.Shades - 2);
            return Vector3.Lerp(_shades[before], _shades[before + 1], position - before);
        }
    }
}
