using Lp586x.Driver;

namespace Lp586x.Effects;

/// <summary>Where frames go: the chips of a board, a preview, or a user's own device.</summary>
public abstract class FrameOutput
{
    /// <summary>The pixels that frames must be drawn on.</summary>
    public abstract PixelMap Map { get; }

    /// <summary>The most frames a second that this output can take.</summary>
    public virtual double MaxFrameRate => double.PositiveInfinity;

    /// <summary>The clock that this output waits on, which the frame loop follows too.</summary>
    public virtual Clock Clock => Clock.Real;

    /// <summary>Shows a frame and returns when it is on its way. Runs on the frame thread, so it must not allocate or keep the frame.</summary>
    public abstract void Show(Frame frame);
}
