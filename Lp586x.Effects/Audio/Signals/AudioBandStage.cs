using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace Lp586x.Effects;

/// <summary>The spectrum. The inputs are the place in it, the width to search, and the seconds to look back.</summary>
internal sealed record AudioBandStage : Stage
{
    public override Type Reads => typeof(AudioInput);

    public override StageState Start(StageContext context) => new State(context);

    // On a grid the inputs seldom change both ways, so a row reuses what it can of the one above.
    private sealed class State(StageContext context) : StageState
    {
        private readonly AudioCursor _audio = AudioCursor.Of(context);
        private readonly Port _place = context.Inputs[0], _width = context.Inputs[1], _ago = context.Inputs[2], _result = context.Results[0];
        private readonly BandWindow[] _row = new BandWindow[context.Map.IsGrid ? context.Map.Columns : context.Map.Count];

        [MethodImpl(MethodImplOptions.AggressiveOptimization)]
        public override void Write(in Moment moment)
        {
            if (_result.Plane is null)
            {
                _result.Value = new BandWindow((float)_place.Value, (float)_width.Value).Loudest(_audio.Before(_ago.Value).Bands);
                return;
            }

            for (var start = 0; start < _result.Length; start += _row.Length)
            {
                if (!IsAsAbove(_place, start) || !IsAsAbove(_width, start))
                {
                    for (var i = 0; i < _row.Length; i++)
                    {
                        _row[i] = new BandWindow((float)_place[start + i], (float)_width[start + i]);
                    }
                }
                else if (IsAsAbove(_ago, start))
                {
                    Row(_result, start - _row.Length).CopyTo(Row(_result, start));
                    continue;
                }

                Listen(_ago.Plane is null ? default : Row(_ago, start), Row(_result, start));
            }
        }

        [MethodImpl(MethodImplOptions.AggressiveOptimization)]
        private void Listen(ReadOnlySpan<float> ago, Span<float> results)
        {
            for (int first = 0, end; first < results.Length; first = end)
            {
                var sameTime = ago.IsEmpty ? -1 : MemoryMarshal.Cast<float, int>(ago[first..]).IndexOfAnyExcept(BitConverter.SingleToInt32Bits(ago[first]));
                end = sameTime < 0 ? results.Length : first + sameTime;
                ReadOnlySpan<float> bands = _audio.Before(ago.IsEmpty ? _ago.Value : ago[first]).Bands;
                for (var i = first; i < end; i++)
                {
                    results[i] = _row[i].Loudest(bands);
                }
            }
        }

        private Span<float> Row(Port port, int start) => port.Pixels.Slice(start, _row.Length);

        private bool IsAsAbove(Port port, int start) =>
            start > 0 && (port.Plane is null || MemoryMarshal.AsBytes(Row(port, start)).SequenceEqual(MemoryMarshal.AsBytes(Row(port, start - _row.Length))));
    }
}
