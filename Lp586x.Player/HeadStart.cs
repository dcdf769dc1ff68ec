namespace Lp586x.Player;

/// <summary>
/// Nearly all of the time before the first frame is the JIT's. A spare core runs a small scene, so that the parser and the compiler
/// are ready by the time that the main thread has read the options and the board.
/// </summary>
internal static class HeadStart
{
    public static void Begin()
    {
        if (Environment.ProcessorCount > 1)
        {
            new Thread(Rehearse) { IsBackground = true, Name = "head start" }.Start();
        }
    }

    private static void Rehearse()
    {
        using var renderer = new Renderer(SceneFile.Parse("layer plasma"), PixelMap.Grid(1, 1), new RenderOptions { Fusing = Fusing.Never });
        renderer.Render(0);
    }
}
