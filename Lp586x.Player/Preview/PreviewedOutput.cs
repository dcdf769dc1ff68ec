using Lp586x.Driver;

namespace Lp586x.Player;

/// <summary>An output whose frames are also shown in the terminal: for emulated chips, as they would light them.</summary>
internal sealed class PreviewedOutput(FrameOutput output, TerminalPreview preview) : FrameOutput
{
    private readonly Frame _lit = new(output.Map);

    public override PixelMap Map => output.Map;

    public override double MaxFrameRate => output.MaxFrameRate;

    public override Clock Clock => output.Clock;

    public override void Show(Frame frame)
    {
        output.Show(frame);
        preview.Offer(output is BoardOutput board && board.TryReadEmulated(_lit) ? _lit : frame);
    }
}
