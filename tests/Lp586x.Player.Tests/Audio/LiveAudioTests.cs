using static Lp586x.Player.Tests.SoundLab.Lights;

namespace Lp586x.Player.Tests;

public sealed class LiveAudioTests : IDisposable
{
    private readonly SoundLab _lab = new();

    public void Dispose() => _lab.Dispose();

    [Fact]
    public void System_waits_for_a_server_and_then_follows_its_default_speakers()
    {
        var lights = _lab.Play("--audio", "system");
        lights.WaitForMessage("no PulseAudio or PipeWire server answers");
        lights.WaitFor(Silent);

        _lab.StartServer();
        _lab.AddSink("back");
        _lab.Sound(200, "front");
        lights.WaitFor(Low);

        _lab.Pactl("set-default-sink", "back");
        _lab.Sound(2000, "back");
        lights.WaitFor(High);
    }

    [Fact]
    public void A_device_that_goes_away_is_silent_and_is_picked_up_again()
    {
        _lab.StartServer();
        var module = _lab.AddSink("usb_headset");
        _lab.Sound(200, "front");
        var tone = _lab.Sound(2000, "usb_headset");
        var lights = _lab.Play("--audio", "system", "--audio-device", "Headset");
        lights.WaitFor(High);

        _lab.Pactl("unload-module", module);
        tone.Kill();
        lights.WaitFor(Silent);
        lights.WaitForMessage("cannot listen to the speakers");

        _lab.AddSink("usb_headset");
        _lab.Sound(2000, "usb_headset");
        lights.WaitFor(High);
        lights.WaitForMessage("listening to the speakers now");
    }

    [Fact]
    public void A_file_is_sounded_and_a_microphone_hears_it()
    {
        _lab.StartServer();
        _lab.Play("--audio", "mic").WaitForMessage("cannot listen to the microphone");
        _lab.Pactl("load-module", "module-remap-source", "master=front.monitor", "source_name=desk_mic");
        _lab.Pactl("set-default-source", "desk_mic");

        var (player, listener) = (_lab.Play("--audio", _lab.Tone(2000)), _lab.Play("--audio", "mic"));

        player.WaitFor(High);
        listener.WaitFor(High);
        Assert.Equal("", player.Messages);
        Assert.Matches(@"^Speakers.*\n  front .*\nMicrophones.*\n  desk_mic .*\n$", _lab.Run(Tool.StartInfo().FileName, "devices").Out);
    }

    // The program finds no server, so it turns to ALSA, whose device is a plug-in that leads to the server by another path.
    [Fact]
    public void With_no_server_ALSA_plays_and_records()
    {
        Needs.That(
            Directory.GetDirectories("/usr/lib").Any(folder => File.Exists($"{folder}/alsa-lib/libasound_module_pcm_pulse.so")),
            "ALSA's plug-ins are not installed.");
        _lab.StartServer();
        File.Move(_lab.Home.PathOf("socket"), _lab.Home.PathOf("card"));
        _lab.Home.Write(".asoundrc", $$"""pcm.card { type pulse; server "unix:{{_lab.Home.PathOf("card")}}"; hint.description "Test card" }""");

        var player = _lab.Play("--audio", _lab.Tone(200), "--audio-device", "test card");
        var listener = _lab.Play("--audio", "mic", "--audio-device", "card");

        player.WaitFor(Low);
        listener.WaitFor(Low);
        Assert.Equal("", player.Messages + listener.Messages);
    }
}
