using System.Numerics;
using System.Runtime.InteropServices;

namespace Lp586x.Effects;

/// <summary>A nearly Gaussian blur. The inputs are the value and the standard deviation in pixels.</summary>
internal sealed record BlurStage : Stage
{
    public override StageState Start(StageContext context) => new State(context);

    private sealed class State(StageContext context) : StageState
    {
        private readonly Port _value = context.Inputs[0], _result = context.Results[0];
        private readonly GridBlur? _grid = context.Map.IsGrid ? new(context.Map.Columns, context.Map.Rows) : null;
        private readonly ScatteredBlur? _scattered = context.Map.IsGrid ? null : new(context.Map);
        private double _radius = double.NaN;

        public override void Write(in Moment moment)
        {
            if (_value.Plane is null)
            {
                _result.Value = _value.Value;
                return;
            }

            var radius = context.Inputs[1].Within(0, Fx.MaxBlurRadius);
            if (radius == _radius && _value.IsFixed)
            {
                return;
            }

            // One NaN would spread over the whole picture.
            var values = MemoryMarshal.Cast<float, Vector<float>>(_value.Plane.Padded);
            var results = MemoryMarshal.Cast<float, Vector<float>>(_result.Plane!.Padded);
            for (var i = 0; i < results.Length; i++)
            {
                results[i] = Vector.ConditionalSelect(Vector.IsFinite(values[i]), values[i], default);
            }

            _radius = radius;
            _grid?.Apply(_result.Plane, radius);
            _scattered?.Apply(_result.Pixels, radius);
        }
    }
}
