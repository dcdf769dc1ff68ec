namespace Lp586x.Effects;

/// <summary>Something outside that a scene reacts to, such as audio or keys. Whoever makes one disposes of it.</summary>
public abstract class SceneInput
{
    private protected SceneInput()
    {
    }

    /// <summary>Tells the time of the frame that is about to be rendered, before the steps that lead up to it. It allocates nothing.</summary>
    internal virtual void BeginFrame(double time)
    {
    }

    /// <summary>
    /// Brings what stages read up to this time in seconds. It runs on the frame thread before each step and each frame, and allocates
    /// nothing. Time mostly rises, but may repeat or jump either way.
    /// </summary>
    internal abstract void Advance(double time);
}
