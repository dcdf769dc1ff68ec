using System.Collections.Concurrent;

namespace Lp586x.Player;

/// <summary>A short film of each built-in effect for the gallery, rendered when it is first asked for, to music and typing of its own.</summary>
internal sealed class Thumbnails
{
    public const int Width = 20, Height = 10, Frames = 45, FrameRate = 15;

    private const double Start = 4;

    private const int FramesToAPress = 3;

    // The lock keys are there for the effects that show them.
    private readonly PixelMap _map = PixelMap.Of(PixelMap.Grid(Width, Height).Select(pixel => pixel with
    {
        Name = pixel.Y == Height / 2 && pixel.X % 5 == 0 ? Key.Locks.ElementAtOrDefault((int)pixel.X / 5 - 1) : null,
    }));

    private readonly ConcurrentDictionary<string, Lazy<Task<byte[]>>> _films = new();

    // One at a time, to leave the processor to the show.
    private readonly TaskFactory _inTurn = new(new ConcurrentExclusiveSchedulerPair().ExclusiveScheduler);

    /// <summary>The frames one after another, as <see cref="SrgbBytes"/>.</summary>
    public Task<byte[]> OfAsync(BuiltInEffect effect) => _films.GetOrAdd(effect.Name, _ => new(() => _inTurn.StartNew(() => Render(effect)))).Value;

    private byte[] Render(BuiltInEffect effect)
    {
        using var keys = new KeyInput();
        using var audio = new AudioInput(new ExactFeed(new DrumLoop(), "drums", canRewind: true, new AudioOptions()), new AudioOptions());
        var options = new RenderOptions { MaxThreads = 1, Fusing = Fusing.Never, Inputs = effect.Category == "audio" ? [audio] : [keys] };
        using var renderer = new Renderer(SceneFile.Parse(effect.Source.Text), _map, options);
        var film = new byte[Frames * 3 * _map.Count];
        Key.Locks.ToList().ForEach(name => keys.SetLock(name, isOn: true));
        for (var n = 0; n < Frames; n++)
        {
            var press = n / FramesToAPress;
            var pixel = (int)(2 + (Height - 4) * Dice.Roll(0, press, 0)) * Width + (int)(2 + (Width - 4) * Dice.Roll(0, press, 1));
            if (n % FramesToAPress == 0)
            {
                keys.Press(pixel);
            }
            else
            {
                keys.Release(pixel);
            }

            SrgbBytes.Write(renderer.Render(Start + (double)n / FrameRate), film.AsSpan(n * 3 * _map.Count));
        }

        return film;
    }
}
