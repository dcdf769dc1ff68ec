using System.Globalization;

namespace Lp586x.Effects;

/// <summary>A date and time written in one of .NET's custom formats, such as HH:mm, with English names.</summary>
internal sealed class TimeFormat
{
    private const int MaxLength = 100;

    // Four letters of a format give at most nine, as in Wednesday; z and K give six for one.
    private const int MaxGrowth = 6;

    private readonly string _format;
    private readonly char[] _text;
    private int _length;

    public TimeFormat(string format)
    {
        // Alone, a letter would name one of the standard formats.
        _format = format.Length == 1 ? $"%{format}" : format;
        _text = new char[MaxGrowth * MaxLength];
        try
        {
            _ = format.Length is > 0 and <= MaxLength ? Set(DateTime.UnixEpoch) : throw new FormatException();
            _length = 0;
        }
        catch (FormatException)
        {
            throw new ArgumentException(
                $"This is no format for a time. Write one such as \"HH:mm\" or \"ddd h:mm tt\", of at most {MaxLength} characters.", nameof(format));
        }
    }

    public ReadOnlySpan<char> Text => _text.AsSpan(0, _length);

    /// <summary>Returns whether the text has changed.</summary>
    public bool Set(DateTime time)
    {
        Span<char> next = stackalloc char[MaxGrowth * MaxLength];
        time.TryFormat(next, out var length, _format, CultureInfo.InvariantCulture);
        var hasChanged = !next[..length].SequenceEqual(Text);
        next[..length].CopyTo(_text);
        _length = length;
        return hasChanged;
    }

    /// <summary>Texts among which is the widest that this can give: each weekday of each month, before and after noon, with all digits in use.</summary>
    public string[] Examples() =>
    [
        .. from month in Enumerable.Range(1, 12)
           from day in Enumerable.Range(20, 7)
           from half in Enumerable.Range(0, 2)
           select new DateTime(2028, month, day, 10 + 12 * half, 58, 58).AddTicks(8_888_888).ToString(_format, CultureInfo.InvariantCulture),
    ];
}
