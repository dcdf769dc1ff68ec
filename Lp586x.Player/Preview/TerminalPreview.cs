using System.Buffers;
using System.Text.Unicode;

namespace Lp586x.Player;

/// <summary>Shows the newest frame in the terminal, from a thread of its own, so that a slow terminal never holds up the LEDs.</summary>
internal sealed class TerminalPreview : IDisposable
{
    private readonly Screen _screen;
    private readonly TextWriter _messages;
    private readonly Action _onClosed;
    private readonly Frame _newest, _drawn;
    private readonly Lock _frameGate = new(), _screenGate = new();
    private readonly ArrayBufferWriter<byte> _text = new();
    private readonly ManualResetEventSlim _ending = new(false, spinCount: 0);
    private readonly Thread _thread;
    private TerminalCanvas? _canvas;
    private (int, int) _size;
    private int _linesUp;
    private volatile bool _hasNew;

    /// <param name="map">The pixels.</param>
    /// <param name="screen">Where to draw.</param>
    /// <param name="messages">Where <see cref="Report"/> writes.</param>
    /// <param name="onClosed">Called if the reader of a pipe goes away.</param>
    public TerminalPreview(PixelMap map, Screen screen, TextWriter messages, Action onClosed)
    {
        (_screen, _messages, _onClosed, _newest, _drawn) = (screen, messages, onClosed, new Frame(map), new Frame(map));
        _thread = new Thread(DrawUntilEnd) { IsBackground = true, Name = "lp586x preview" };
        _thread.Start();
    }

    private bool IsTerminal => _screen.Depth != ColorDepth.Stream;

    public void Offer(Frame frame)
    {
        lock (_frameGate)
        {
            frame.CopyTo(_newest);
            _hasNew = true;
        }
    }

    /// <summary>Writes a message above the picture.</summary>
    public void Report(string message)
    {
        lock (_screenGate)
        {
            if (_linesUp > 0)
            {
                MoveUp(andClear: true);
                Flush();
            }

            _messages.WriteLine(message);
        }
    }

    public void Dispose()
    {
        _ending.Set();

        // A pipe that nobody reads can block the thread for ever.
        if (_thread.Join(TimeSpan.FromSeconds(2)))
        {
            _ending.Dispose();
        }
    }

    private void DrawUntilEnd()
    {
        for (var wait = 10; !_ending.Wait(wait);)
        {
            wait = !Draw() ? 10 : IsTerminal ? 30 : 250;
        }

        Draw();
        lock (_screenGate)
        {
            // Colours off and the cursor on; the keypad mode is the runtime's doing, which it does not undo.
            _text.Write(IsTerminal ? "\e[0m\e[?25h\e[?1l\e>"u8 : []);
            Flush();
        }
    }

    private bool Draw()
    {
        if (!_hasNew)
        {
            return false;
        }

        lock (_frameGate)
        {
            _newest.CopyTo(_drawn);
            _hasNew = false;
        }

        lock (_screenGate)
        {
            var size = _screen.Size();
            MoveUp(andClear: size != _size);
            (_canvas, _size) = (_canvas is null || size != _size ? new TerminalCanvas(_drawn.Map, _screen.Depth, size) : _canvas, size);
            _text.Write(IsTerminal ? "\e[?25l\r"u8 : "\n"u8);
            _canvas.Draw(_drawn, _text);
            _linesUp = IsTerminal ? _canvas.Lines : 0;
            Flush();
        }

        return true;
    }

    private void MoveUp(bool andClear)
    {
        if (_linesUp > 0)
        {
            Utf8.TryWrite(_text.GetSpan(24), $"\e[{_linesUp}A\r{(andClear ? "\e[J" : "")}", out var length);
            _text.Advance(length);
            _linesUp = 0;
        }
    }

    private void Flush()
    {
        try
        {
            _screen.Stream.Write(_text.WrittenSpan);
            _screen.Stream.Flush();
        }
        catch (IOException)
        {
            if (!_ending.IsSet)
            {
                _onClosed();
            }
        }

        _text.ResetWrittenCount();
    }
}
