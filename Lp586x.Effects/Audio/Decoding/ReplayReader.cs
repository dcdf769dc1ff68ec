using System.Runtime.InteropServices;

namespace Lp586x.Effects;

/// <summary>
/// Remembers a short sound as it is first decoded, and repeats it from memory. The MP3 and Vorbis libraries make garbage as they work,
/// which a loop would otherwise go on doing for good.
/// </summary>
internal sealed unsafe class ReplayReader : SoundReader
{
    // 12 MB: over half a minute in stereo.
    private const int Capacity = 3_000_000;

    private readonly SoundReader _inner;

    // Outside the managed heap, where an array of this size would set off a collection. Null once the sound has proved too long.
    private float* _kept = (float*)NativeMemory.Alloc(Capacity, sizeof(float));
    private int _count, _next;
    private bool _isWhole;

    public ReplayReader(SoundReader inner)
        : base(inner) => _inner = inner;

    public override int Read(Span<float> samples)
    {
        if (_isWhole)
        {
            var left = new ReadOnlySpan<float>(_kept + _next, Math.Min(samples.Length, _count - _next));
            left.CopyTo(samples);
            _next += left.Length;
            return left.Length;
        }

        var count = _inner.Read(samples);
        if (_count + count > Capacity)
        {
            Forget();
        }

        if (_kept is not null)
        {
            samples[..count].CopyTo(new Span<float>(_kept + _count, count));
            (_count, _next, _isWhole) = (_count + count, _count + count, count == 0);
        }

        return count;
    }

    public override void Rewind()
    {
        _next = 0;
        if (!_isWhole)
        {
            _count = 0;
            _inner.Rewind();
        }
    }

    public override void Dispose()
    {
        Forget();
        _inner.Dispose();
        base.Dispose();
    }

    private void Forget()
    {
        NativeMemory.Free(_kept);
        _kept = null;
        _isWhole = false;
    }
}
