namespace Lp586x.Player;

/// <summary>All that the studio's routes work on.</summary>
/// <param name="Show">What is playing.</param>
/// <param name="Tap">Where its frames go.</param>
/// <param name="Board">The wiring, or null for pixels with no chips behind them.</param>
/// <param name="Inputs">Audio and keys.</param>
internal sealed record Rig(LiveShow Show, FrameTap Tap, Board? Board, IReadOnlyList<SceneInput> Inputs)
{
    public KeyInput Keys { get; } = Inputs.OfType<KeyInput>().First();

    public AudioInput? Audio { get; } = Inputs.OfType<AudioInput>().FirstOrDefault();
}
