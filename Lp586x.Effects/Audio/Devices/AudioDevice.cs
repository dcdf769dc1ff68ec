namespace Lp586x.Effects;

/// <summary>Speakers or a microphone, as the system lists them.</summary>
public sealed class AudioDevice
{
    internal AudioDevice(string id, string name, bool isMicrophone) => (Id, Name, IsMicrophone) = (id, name, isMicrophone);

    /// <summary>What to give as <see cref="AudioOptions.Device"/>.</summary>
    public string Id { get; }

    /// <summary>What the system calls it for people.</summary>
    public string Name { get; }

    /// <summary>Whether it records sound, as a line input does too. If not, it plays sound.</summary>
    public bool IsMicrophone { get; }

    /// <summary>The devices that are there now.</summary>
    /// <exception cref="IOException">This computer has no sound system that can be reached.</exception>
    public static IReadOnlyList<AudioDevice> List() => new Hardware().Use(system => system.Devices());
}
