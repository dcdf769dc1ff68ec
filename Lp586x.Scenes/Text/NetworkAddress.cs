using System.Net;
using System.Net.Sockets;

namespace Lp586x.Scenes;

/// <summary>Reads the addresses that scenes and boards name. Nothing is looked up.</summary>
internal static class NetworkAddress
{
    /// <summary>An address of this computer.</summary>
    public static IPAddress Local(string text, Place place) => text.Equals("localhost", StringComparison.OrdinalIgnoreCase)
        ? IPAddress.Loopback
        : Exact(text) ?? throw place.Error($"expected an IP address of this computer, such as \"192.168.1.20\"{PortAdvice(text)}");

    /// <summary>Another computer's address or name.</summary>
    public static string Host(string text, Place place) =>
        Exact(text) is not null || (text.Length < 254 && Uri.CheckHostName(text) == UriHostNameType.Dns && !char.IsAsciiDigit(text.TrimEnd('.').Split('.')[^1][0]))
            ? text
            : throw place.Error($"expected an IP address or a host's name, such as \"192.168.1.50\" or \"wled.local\"{PortAdvice(text)}");

    // The runtime also takes "10.1" for 10.0.0.1, "010.0.0.1" for 8.0.0.1 and "[::1]:80" for ::1.
    private static IPAddress? Exact(string text) =>
        IPAddress.TryParse(text, out var address) && (address.AddressFamily == AddressFamily.InterNetwork ? address.ToString() == text : !text.Contains('['))
            ? address
            : null;

    private static string PortAdvice(string text) => text.Contains(':') ? "; a port goes in port: 4048" : "";
}
