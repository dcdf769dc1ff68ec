using Lp586x.Driver;

namespace Lp586x.Effects;

/// <summary>An open board. A bus error or a chip's reset does not stop it. Use it from one thread at a time.</summary>
public sealed class BoardOutput : FrameOutput, IDisposable
{
    private readonly List<DevicePort> _ports = [];
    private readonly OutputStage _stage;
    private readonly BusMeter _busMeter;
    private readonly double _frameRate;
    private bool _isDisposed;

    internal BoardOutput(Board board, BoardOptions options)
    {
        ArgumentOutOfRangeException.ThrowIfNegativeOrZero(options.FrameRate ?? 1, nameof(options.FrameRate));
        (Board, Session) = (board, new BoardSession(options));
        try
        {
            foreach (var device in board.Devices)
            {
                _ports.Add(device.Open(Session));
            }
        }
        catch
        {
            Dispose();
            throw;
        }

        Chips = [.. _ports.OfType<ChipPort>()];
        IsEmulated = Chips.Any(port => port.Models.Count > 0);
        _stage = new OutputStage(_ports, Map.Count);
        _busMeter = new BusMeter(Chips);
        MaxFrameRate = options.FrameRate > board.MaxFrameRate ? board.Timing.BusFrameRate : board.MaxFrameRate;
        _frameRate = Math.Min(options.FrameRate ?? BoardTiming.UsualFrameRate, MaxFrameRate);
        Group = Chips.Count == 0 ? null : new ChipGroup(Chips.Select(port => port.Chip))
        {
            LimitMilliamps = board.LimitMilliamps,
            FrameRate = _frameRate,
            Hold = options.Hold,
            Log = options.Log,
            UsesThreads = Chips.Any(port => port.Models.Count == 0),
        };
        Report(board.Warnings);
        if (_frameRate > board.MaxFrameRate)
        {
            options.Log?.Invoke(FormattableString.Invariant($"{_frameRate:0.#} fps is above the {board.MaxFrameRate} that ")
                + $"{board.Timing.Bottleneck} is known to take; the finest levels may be lost.");
        }
    }

    /// <inheritdoc/>
    public override PixelMap Map => Board.Map;

    /// <inheritdoc/>
    public override double MaxFrameRate { get; }

    /// <inheritdoc/>
    public override Clock Clock => Session.Clock;

    internal Board Board { get; }

    internal BoardSession Session { get; }

    internal IReadOnlyList<ChipPort> Chips { get; } = [];

    /// <summary>Null if the board has no chips of its own.</summary>
    internal ChipGroup? Group { get; }

    /// <summary>Whether any of the chips is emulated.</summary>
    internal bool IsEmulated { get; }

    /// <summary>The average LED current of the last frame, in mA.</summary>
    internal double SupplyMilliamps => Group?.Milliamps ?? 0;

    /// <summary>The share of the time, from 0 to 1, that the busiest bus has lately spent on transfers.</summary>
    internal double BusLoad => _busMeter.Load;

    /// <summary>The rules that the emulated chips have seen broken.</summary>
    internal IEnumerable<string> Misuse =>
        Chips.SelectMany(port => port.Models.SelectMany(model => model.Misuse).Select(text => $"emulated chip '{port.Device.Name}': {text}"));

    /// <inheritdoc/>
    public override void Show(Frame frame)
    {
        Route(frame);
        Group?.Show(_stage);
        foreach (var port in _ports)
        {
            port.Send();
        }

        _busMeter.Update(Clock.Now);
        Session.Trace?.Flush();
    }

    /// <summary>Leaves the LEDs dark, unless the board was opened with <see cref="BoardOptions.Hold"/>, and closes what it opened.</summary>
    public void Dispose()
    {
        if (_isDisposed)
        {
            return;
        }

        _isDisposed = true;
        using (Session)
        {
            _ports.ForEach(port => port.Dispose());
            Report(Misuse);
        }
    }

    /// <exception cref="IOException">A chip does not answer; the others are running.</exception>
    internal void Start()
    {
        try
        {
            Group?.Start();
        }
        finally
        {
            _busMeter.Start(Clock.Now);
            Session.Trace?.Flush();
        }
    }

    /// <summary>The output stage alone, from a frame to each chip's bytes, with no bus traffic.</summary>
    internal void Encode(Frame frame)
    {
        Route(frame);
        Group?.Encode(_frameRate, _stage);
    }

    /// <summary>
    /// What the emulated chips would light, as a share of each dot's full current; other devices' dots are as they were sent, and a
    /// channel with no dot is dark. Returns false, and leaves the frame alone, if no chip is emulated. Call it between frames.
    /// </summary>
    internal bool TryReadEmulated(Frame into)
    {
        if (!IsEmulated)
        {
            return false;
        }

        Array.ForEach(into.Planes, static plane => plane.Span.Clear());
        foreach (var port in _ports)
        {
            var wires = port.Device.Wires;
            for (var i = 0; i < wires.Count; i++)
            {
                var wire = wires[i];
                var light = Math.Min(1, port.LightOf(wire));
                if (wire.Channel == Channel.Mono)
                {
                    into.Red[wire.Pixel] = into.Green[wire.Pixel] = into.Blue[wire.Pixel] = light;
                }
                else
                {
                    into.Planes[(int)wire.Channel].Span[wire.Pixel] = light;
                }
            }
        }

        return true;
    }

    private void Report(IEnumerable<string> messages)
    {
        foreach (var message in messages)
        {
            Session.Options.Log?.Invoke(message);
        }
    }

    private void Route(Frame frame)
    {
        ObjectDisposedException.ThrowIf(_isDisposed, this);
        if (frame.Map.Count != Map.Count)
        {
            throw new ArgumentException(
                $"The frame has {frame.Map.Count} pixels and the board {Map.Count}; draw on the output's Map.", nameof(frame));
        }

        _stage.Take(frame);
    }
}
