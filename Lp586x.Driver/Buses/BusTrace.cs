using System.Buffers;
using System.Globalization;

namespace Lp586x.Driver;

/// <summary>Writes a line for each transfer and pin edge. Buses run side by side, so lines wait for a flush to be put in order.</summary>
internal sealed class BusTrace(TextWriter writer, Clock clock)
{
    private const string HexDigits = "0123456789abcdef";

    private readonly Lock _gate = new();
    private readonly TimeSpan _origin = clock.Now;
    private readonly ArrayBufferWriter<char> _text = new();
    private readonly List<Line> _lines = [];

    public TimeSpan Now => clock.Now;

    /// <summary>Adds "start subject w bytes r bytes", without the parts that are empty. A failed transfer ends in "error".</summary>
    public void Add(TimeSpan start, string subject, ReadOnlySpan<byte> written = default, ReadOnlySpan<byte> read = default, bool failed = false)
    {
        lock (_gate)
        {
            var offset = _text.WrittenCount;
            var microseconds = (start - _origin).Ticks / TimeSpan.TicksPerMicrosecond;
            microseconds.TryFormat(_text.GetSpan(20), out var digits, default, CultureInfo.InvariantCulture);
            _text.Advance(digits);
            _text.Write(" ");
            _text.Write(subject);
            AddBytes(" w", written);
            AddBytes(" r", read);
            _text.Write(failed ? " error\n" : "\n");
            _lines.Add(new Line(start, offset, _text.WrittenCount - offset));
        }
    }

    /// <summary>Hands the lines so far to the writer. Call it while no transfer is under way.</summary>
    public void Flush()
    {
        lock (_gate)
        {
            _lines.Sort();
            foreach (var line in _lines)
            {
                writer.Write(_text.WrittenSpan.Slice(line.Offset, line.Length));
            }

            _lines.Clear();
            _text.ResetWrittenCount();
        }
    }

    private void AddBytes(string label, ReadOnlySpan<byte> bytes)
    {
        _text.Write(bytes.IsEmpty ? "" : label);
        foreach (var value in bytes)
        {
            _text.Write([' ', HexDigits[value >> 4], HexDigits[value & 15]]);
        }
    }

    private readonly record struct Line(TimeSpan Start, int Offset, int Length) : IComparable<Line>
    {
        public int CompareTo(Line other) => Start != other.Start ? Start.CompareTo(other.Start) : Offset.CompareTo(other.Offset);
    }
}
