using System.Runtime.CompilerServices;

namespace Lp586x.Effects;

/// <summary>All that the analyser knew at one step. Levels and bands run from 0 to 1.</summary>
internal struct AudioReading
{
    public const int PerSecond = 200;

    public float Level, Bass, Mid, Treble;

    /// <summary>0 while there is no tempo.</summary>
    public float Bpm;

    /// <summary>Whole beats, plus the phase of the present one. It never falls.</summary>
    public double BeatPosition;

    public bool HasSound;

    public Tally Onsets, Kicks, Beats;

    public AudioBands Bands;

    public readonly Tally this[AudioEvent kind] => kind switch
    {
        AudioEvent.Onset => Onsets,
        AudioEvent.Kick => Kicks,
        _ => Beats,
    };
}

internal enum AudioEvent
{
    Onset,
    Kick,
    Beat,
}

/// <summary>How many events there have been, and the step of the latest, which is 0 before the first.</summary>
internal readonly record struct Tally(long Count, long LastStep)
{
    public Tally AddIf(bool happened, long step) => happened ? new Tally(Count + 1, step) : this;
}

/// <summary>The spectrum, in bands about a semitone apart.</summary>
[InlineArray(Count)]
internal struct AudioBands
{
    public const int Count = 104;

    public const double LowestHz = 40, HighestHz = 16_000;

    private float _first;

    public static double CenterHz(double band) => LowestHz * Math.Pow(HighestHz / LowestHz, band / (Count - 1));
}
