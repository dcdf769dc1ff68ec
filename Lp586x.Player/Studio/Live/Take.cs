namespace Lp586x.Player;

/// <summary>One text that was read without errors, with its scene and its params.</summary>
internal sealed record Take(string Text, string? Path, SceneOptions Options, Scene Scene, IReadOnlyList<Knob> Knobs, IReadOnlyList<Diagnostic> Warnings)
{
    /// <summary>The document's scene with the command line's settings. If it has errors they are reported, and the take is dark.</summary>
    /// <exception cref="SourceException">Only the settings are wrong.</exception>
    public static Take First(SceneDocument document, SceneOptions options, Action<string> report)
    {
        var later = options with { Settings = new Dictionary<string, string>() };
        try
        {
            return Read(document.Saved.Text, document.PathOrUntitled, options, knob => options.Settings.GetValueOrDefault(knob.Name)) with { Options = later };
        }
        catch (SourceException errors) when (!errors.Diagnostics.All(error => error.File.StartsWith("--set ", StringComparison.Ordinal)))
        {
            report(errors.Message);
            return Read("layer black", null, later, _ => null);
        }
    }

    /// <summary>Another text, in which each moved param keeps its value if it is declared as before.</summary>
    public Take Edited(string text, string? path) => Read(text, path, Options, knob => Knobs.FirstOrDefault(knob.IsDeclaredLike)?.Setting);

    /// <summary>Another text, with its own defaults.</summary>
    public Take Fresh(string text) => Read(text, null, Options, _ => null);

    /// <summary>The same text read again with one setting changed, or taken away.</summary>
    public Take Reread(Knob knob, string? setting) => With(knob, setting).Edited(Text, Path);

    /// <summary>Notes a setting that the running scene has been given.</summary>
    public Take With(Knob knob, string? setting) =>
        this with { Knobs = [.. Knobs.Select(each => each.IsNamed(knob.Name) ? each with { Setting = setting } : each)] };

    private static Take Read(string text, string? path, SceneOptions options, Func<Knob, string?> settingOf)
    {
        var (knobs, warnings) = (new List<Knob>(), new List<Diagnostic>());
        var scene = SceneFile.Parse(text, options with { OnWarning = warnings.Add, OnParam = Declare }, path);
        return new Take(text, path, options, scene, [.. knobs.DistinctBy(knob => knob.Name, StringComparer.OrdinalIgnoreCase)], warnings);

        string? Declare(DeclaredParam declared)
        {
            var knob = new Knob(declared);
            knobs.Add(knob with { Setting = settingOf(knob) });
            return knobs[^1].Setting;
        }
    }
}
