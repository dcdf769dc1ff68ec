namespace Lp586x.Player;

internal sealed class AnalyzeCommand : Subcommand
{
    private readonly Argument<string> _source =
        new("AUDIO") { Description = "A WAV, AIFF, FLAC, MP3 or Ogg Vorbis file, or - for raw PCM on standard input." };
    private readonly Option<string> _output = FileArgument.Output("OUT.csv|.png");
    private readonly AudioArguments _audio = new();

    public AnalyzeCommand()
        : base("analyze", "Writes what a scene would hear in a sound, as a table or a picture.", "analyze song.ogg -o song.png", "analyze drums.wav -o drums.csv")
    {
        this.AddAll(_source, _output);
        _audio.AddAnalysisTo(this);
    }

    public override int Run(ParseResult line, Host host)
    {
        var source = line.GetRequiredValue(_source);
        var path = FileArgument.NotAnInput(line.GetRequiredValue(_output), [source]);
        Action<Stream, IEnumerable<(long, AudioReading)>> write = Path.GetExtension(path).ToLowerInvariant() switch
        {
            ".csv" => AudioReport.WriteCsv,
            ".png" => AudioChart.WritePng,
            _ => throw new UsageException($"the output must end in .csv or .png, and '{path}' does not"),
        };
        using var track = _audio.OpenTrack(line, source);
        using var progress = new Progress(host.Error, track.Bytes.Total);
        AtomicFile.Write(path, stream => write(stream, AudioReport.Steps(track).Select(step =>
        {
            host.Stop.ThrowIfCancellationRequested();
            progress.Reach(step.Step % AudioReading.PerSecond == 0 ? track.Bytes.Done : 0);
            return step;
        })));
        return 0;
    }
}
