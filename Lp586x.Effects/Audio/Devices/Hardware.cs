namespace Lp586x.Effects;

/// <summary>Finds this computer's sound system, and the device in it that a user means.</summary>
internal sealed class Hardware
{
    private SoundSystem[] _systems =
        OperatingSystem.IsWindows() ? [new WasapiSystem()]
        : OperatingSystem.IsMacOS() ? [new CoreAudioSystem()]
        : [new PulseSystem(), new AlsaSystem()];

    /// <summary>The one device whose id or name is <paramref name="wanted"/>, or else contains it. Null if none does.</summary>
    public static AudioDevice? Choose(IEnumerable<AudioDevice> devices, string wanted)
    {
        const StringComparison AnyCase = StringComparison.OrdinalIgnoreCase;
        var alike = devices.Where(device => device.Id.Contains(wanted, AnyCase) || device.Name.Contains(wanted, AnyCase)).ToList();
        return alike.Find(device => device.Id.Equals(wanted, AnyCase)) ?? alike.Find(device => device.Name.Equals(wanted, AnyCase))
            ?? (alike.Count > 1 ? throw new IOException($"'{wanted}' fits several devices: {Ids(alike)}") : alike.FirstOrDefault());
    }

    public Recorder Record(string? wanted, bool isMicrophone) => Open(wanted, isMicrophone, (system, id) => system.Record(id, isMicrophone));

    public Speaker Play(string? wanted, int rate, int channels) => Open(wanted, isMicrophone: false, (system, id) => system.Play(id, rate, channels));

    /// <summary>Uses the first system that is there, and keeps to it: while a sound server restarts, ALSA must not take its card.</summary>
    public T Use<T>(Func<SoundSystem, T> use)
    {
        var missing = new List<string>();
        foreach (var system in _systems)
        {
            try
            {
                var result = use(system);
                _systems = [system];
                return result;
            }
            catch (IOException failure) when (failure is NoSoundSystemException || missing.Count > 0)
            {
                missing.Add(failure.Message);
            }
        }

        throw new IOException(string.Join(", and ", missing));
    }

    private static string Ids(List<AudioDevice> devices) => devices.Count == 0 ? "none" : string.Join(", ", devices.Select(device => device.Id));

    // A name that is not listed may still open, as ALSA's hw:1,0 does.
    private T Open<T>(string? wanted, bool isMicrophone, Func<SoundSystem, string?, T> open) => Use(system =>
    {
        if (wanted is null)
        {
            return open(system, null);
        }

        var devices = system.Devices().FindAll(device => device.IsMicrophone == isMicrophone);
        var chosen = Choose(devices, wanted);
        try
        {
            return open(system, chosen?.Id ?? wanted);
        }
        catch (IOException failure) when (chosen is null)
        {
            throw new IOException($"there is no device '{wanted}' among the {(isMicrophone ? "microphones" : "speakers")} ({Ids(devices)})", failure);
        }
    });
}
