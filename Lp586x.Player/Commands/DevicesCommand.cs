namespace Lp586x.Player;

internal sealed class DevicesCommand() : Subcommand("devices", "Lists the speakers and microphones that --audio-device can name.", "devices")
{
    public override int Run(ParseResult line, Host host)
    {
        var devices = AudioDevice.List();
        var width = devices.Select(device => device.Id.Length).DefaultIfEmpty().Max();
        foreach (var (isMicrophone, heading) in new[] { (false, "Speakers, for --audio system or a file:"), (true, "Microphones, for --audio mic:") })
        {
            host.Out.WriteLine(heading);
            var rows = devices.Where(device => device.IsMicrophone == isMicrophone).Select(device => $"{device.Id.PadRight(width)}  {device.Name}");
            foreach (var row in rows.DefaultIfEmpty("none"))
            {
                host.Out.WriteLine($"  {AudioArguments.Printable(row)}");
            }
        }

        return 0;
    }
}
