namespace Lp586x.Effects;

public static partial class Fx
{
    /// <summary>What the renderer's <see cref="AudioInput"/> hears. Levels run from 0 to 1, where 1 is the loudest of the last seconds.</summary>
    public static class Audio
    {
        /// <summary>The loudness of the whole sound.</summary>
        public static Signal Level => Read(AudioValue.Level);

        /// <summary>The level below 200 Hz.</summary>
        public static Signal Bass => Read(AudioValue.Bass);

        /// <summary>The level from 200 Hz to 3 kHz.</summary>
        public static Signal Mid => Read(AudioValue.Mid);

        /// <summary>The level above 3 kHz.</summary>
        public static Signal Treble => Read(AudioValue.Treble);

        /// <summary>1 at the start of any note or hit, falling to 0 in 0.2 s.</summary>
        public static Signal Onset => Flash(OnsetAge(0), 0.2);

        /// <summary>1 at a hit in the bass, falling to 0 in 0.3 s.</summary>
        public static Signal Kick => Flash(KickAge(0), 0.3);

        /// <summary>1 on each beat, falling to 0 in 0.3 s. Until a tempo is found it follows <see cref="Kick"/>.</summary>
        public static Signal Beat => Flash(new AudioAgeStage(AudioEvent.Beat).Call(0)[0], 0.3);

        /// <summary>The tempo in beats a minute, or 0 while there is none.</summary>
        public static Signal Bpm => Read(AudioValue.Bpm);

        /// <summary>Rises from 0 to 1 between one beat and the next, and stands still while there is no tempo.</summary>
        public static Signal Phase => Fract(Beats);

        /// <summary>The beats so far, with <see cref="Phase"/> as the fraction.</summary>
        public static Signal Beats => Read(AudioValue.Beats);

        /// <summary>The number of onsets so far.</summary>
        public static Signal Onsets => Read(AudioValue.Onsets);

        /// <summary>The number of hits in the bass so far.</summary>
        public static Signal Kicks => Read(AudioValue.Kicks);

        /// <summary>1 before any sound and after a second without it, or else 0.</summary>
        public static Signal Silent => Read(AudioValue.Silent);

        /// <summary>The spectrum, on a logarithmic scale of pitch.</summary>
        /// <param name="x">From 0 for 40 Hz to 1 for 16 kHz.</param>
        /// <param name="width">
        /// The result is the loudest within this width around <paramref name="x"/>. If not given it is one pixel's, so that no note falls
        /// between two pixels, or 0 if <paramref name="x"/> is the same for all pixels.
        /// </param>
        /// <param name="ago">How many seconds to look back, at most 10.</param>
        public static Signal Band(Signal x, Signal? width = null, Signal? ago = null) =>
            new AudioBandStage().Call(x, width ?? PixelWidth(x), ago ?? 0)[0];

        /// <summary>Seconds since the latest onset, or since the one <paramref name="back"/> before it. 3600 if there is none.</summary>
        public static Signal OnsetAge(Signal back) => new AudioAgeStage(AudioEvent.Onset).Call(back)[0];

        /// <summary>The same for hits in the bass.</summary>
        public static Signal KickAge(Signal back) => new AudioAgeStage(AudioEvent.Kick).Call(back)[0];

        private static Signal Read(AudioValue value) => new AudioValueStage(value).Call()[0];

        private static Signal Flash(Signal age, double seconds)
        {
            var left = Max(0, 1 - age / seconds);
            return left * left;
        }

        private static Signal PixelWidth(Signal x) =>
            !x.IsPerPixel ? 0 : 1 / (x.Op == Op.X ? Width : x.Op == Op.Y ? Height : Max(Width, Height));
    }
}
