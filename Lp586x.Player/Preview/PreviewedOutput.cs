using Lp586x.Driver;

namespace Lp586x.Player;

/// <summary>An output whose frames are also shown in the terminal.</summary>
internal sealed class PreviewedOutput(FrameOutput output, TerminalPreview preview) : FrameOutput
{
    public override PixelMap Map => output.Map;

    public override double MaxFrameRate => output.MaxFrameRate;

    public override Clock Clock => output.Clock;

    public override void Show(Frame frame)
    {
        output.Show(frame);
        preview.Offer(frame);
    }
}
