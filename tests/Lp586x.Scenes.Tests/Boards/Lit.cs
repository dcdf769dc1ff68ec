using Lp586x.Driver;
using Lp586x.Driver.Emulation;
using Lp586x.Effects;

namespace Lp586x.Scenes.Tests;

/// <summary>A board on emulated chips in virtual time.</summary>
internal sealed class Lit : IDisposable
{
    public Lit(Board board, BoardOptions options = null)
    {
        Output = board.Open((options ?? new BoardOptions()) with { Emulate = true, Clock = new VirtualClock(), Log = Log.Add });
        Frame = new Frame(board.Map);
    }

    public BoardOutput Output { get; }

    public Frame Frame { get; }

    public List<string> Log { get; } = [];

    public EmulatedMatrixChip this[string chip] => (EmulatedMatrixChip)Output.Chips.Single(port => port.Device.Name == chip).Models[0];

    public double TotalMilliamps => Output.Chips.SelectMany(port => port.Models).Sum(model => model.TotalMilliamps);

    /// <summary>Shows one colour on every pixel.</summary>
    public Lit Fill(float red, float green, float blue)
    {
        Frame.Red.Fill(red);
        Frame.Green.Fill(green);
        Frame.Blue.Fill(blue);
        Output.Show(Frame);
        return this;
    }

    /// <summary>Lights one channel of one pixel, and names the dots that the chips then light.</summary>
    public string DotsOf(int pixel, int channel)
    {
        Fill(0, 0, 0).Frame.Planes[channel].Span[pixel] = 1;
        Output.Show(Frame);
        return string.Join(' ',
            from port in Output.Chips
            from line in Enumerable.Range(0, port.Device.Lines)
            from sink in Enumerable.Range(0, port.Device.Sinks)
            where ((EmulatedMatrixChip)port.Models[0]).Pwm(new Dot(line, sink)) > 0
            select $"{port.Device.Name}({line},{sink})");
    }

    public void Dispose() => Output.Dispose();
}
