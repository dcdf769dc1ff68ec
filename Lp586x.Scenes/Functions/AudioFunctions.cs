using static Lp586x.Effects.Fx;
using static Lp586x.Scenes.Function;
using static Lp586x.Scenes.Slot;

namespace Lp586x.Scenes;

internal static class AudioFunctions
{
    public static readonly Function[] All =
    [
        Named("audio.level", "The loudness, 0 to 1, where 1 is the loudest of the last seconds.", () => Audio.Level),
        Named("audio.bass", "The level below 200 Hz.", () => Audio.Bass),
        Named("audio.mid", "The level from 200 Hz to 3 kHz.", () => Audio.Mid),
        Named("audio.treble", "The level above 3 kHz.", () => Audio.Treble),
        new("audio.band", "The spectrum from 40 Hz at 0 to 16 kHz at 1: the loudest within `width` (one pixel's), `ago` seconds back.",
            [Number("x"), Number("width").Within(0, 2).Optional(), Number("ago", 0, Unit.Time).Within(0, AudioTimeline.HistorySeconds)],
            a => Audio.Band(a[0].Number, a[1].NumberOrNull, a[2].Number)),
        Named("audio.onset", "1 at the start of any note or hit, falling to 0 in 0.2 s.", () => Audio.Onset),
        new("audio.onset_age", "Seconds since the latest onset, or since the one `back` before it; 3600 if there is none.",
            [Back], a => Audio.OnsetAge(a[0].Number)),
        Named("audio.onsets", "The number of onsets so far.", () => Audio.Onsets),
        Named("audio.kick", "1 at a hit in the bass, falling to 0 in 0.3 s.", () => Audio.Kick),
        new("audio.kick_age", "Like `audio.onset_age`, for hits in the bass.", [Back], a => Audio.KickAge(a[0].Number)),
        Named("audio.kicks", "The number of hits in the bass so far.", () => Audio.Kicks),
        Named("audio.beat", "1 on each beat, falling to 0 in 0.3 s. Until a tempo is found it follows `audio.kick`.", () => Audio.Beat),
        Named("audio.phase", "Rises from 0 to 1 between one beat and the next.", () => Audio.Phase),
        Named("audio.beats", "The beats so far, with `audio.phase` as the fraction.", () => Audio.Beats),
        Named("audio.bpm", "The tempo in beats a minute, or 0 while there is none.", () => Audio.Bpm),
        Named("audio.silent", "1 before any sound and after a second without it, or else 0.", () => Audio.Silent),
    ];

    private static Slot Back => Number("back", 0).Within(0, AudioAgeStage.MaxBack);
}
