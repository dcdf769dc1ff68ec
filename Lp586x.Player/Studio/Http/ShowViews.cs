namespace Lp586x.Player;

/// <summary>What clients are told of the show, which changes.</summary>
internal static class ShowViews
{
    public static object Status(Rig rig)
    {
        var (playback, state) = (rig.Show.Playback, rig.Show.State);
        var chips = rig.Tap.Output is BoardOutput { Chips.Count: > 0 } board ? board : null;
        return new
        {
            state.Version,
            state.Effect,
            Time = playback.Time.TotalSeconds,
            Paused = playback.IsPaused,
            playback.Brightness,
            Parameters = state.Playing.Knobs.ToDictionary(knob => knob.Name, knob => ValueOf(knob, playback)),
            FrameRate = Math.Round(rig.Tap.FrameRate, 2),
            TargetFrameRate = playback.FrameRate,
            playback.FramesShown,
            playback.FramesDropped,
            chips?.BusLoad,
            chips?.SupplyMilliamps,
            Audio = rig.Audio?.Cursor.Now is { } now ? new { now.Level, now.Bass, now.Mid, now.Treble, now.Bpm, Silent = !now.HasSound } : null,
        };
    }

    public static object Scene(LiveShow show, ShowState state)
    {
        var playing = state.Playing;
        return new
        {
            state.Version,
            state.Text,
            state.Problems,
            state.Effect,
            EffectText = state.Trial?.Text,
            Parameters = playing.Knobs.Select(knob => Parameter(knob, playing, show.Playback)),
            RoundSeconds = playing.Scene.Playlist.Cues[0].Duration == TimeSpan.MaxValue ? (double?)null : playing.Scene.Playlist.RoundSeconds,
            ReadsAudio = playing.Scene.Reads.Contains(typeof(AudioInput)),
            ReadsKeys = playing.Scene.Reads.Contains(typeof(KeyInput)),
            File = File(show.Document.Saved),
        };
    }

    public static object File(SavedScene saved) => new { Name = Path.GetFileName(saved.Path), saved.Revision, saved.Text };

    private static object Parameter(Knob knob, Take take, Playback playback)
    {
        var (declared, written) = (knob.Declared, knob.Declared.Definition.Value.Place);
        var (unit, perBase) = Units.Usual(knob.Unit);
        return new
        {
            knob.Name,
            knob.Kind,
            Description = declared.Definition.Comment,
            Value = ValueOf(knob, playback),
            Default = DefaultOf(knob),
            Min = double.IsFinite(declared.Min) ? declared.Min : (double?)null,
            Max = double.IsFinite(declared.Max) ? declared.Max : (double?)null,
            Unit = unit,
            UnitScale = perBase,
            Place = take.Path is null || written.Source.Name == take.Path ? new { written.Start, written.Length } : null,
        };
    }

    private static object ValueOf(Knob knob, Playback playback) =>
        playback.Settings().FirstOrDefault(setting => knob.IsNamed(setting.Parameter.Name)).Values switch
        {
            [var number] => number,
            [var red, var green, var blue] => CssColor.Format([red, green, blue]),
            _ => knob.Setting ?? DefaultOf(knob),
        };

    private static object DefaultOf(Knob knob) => knob.Declared.Default switch
    {
        NumberValue { Signal: { IsConstant: true, Value: var number } } when double.IsFinite(number) => number,
        ColorValue { Light: var light } when light.Channels.All(channel => channel.IsConstant) => CssColor.Format(ColorParameter.ValuesOf(light.WithAlpha(1))),
        TextValue text => text.Text,
        _ => knob.Declared.Definition.Value.Place.Text,
    };
}
