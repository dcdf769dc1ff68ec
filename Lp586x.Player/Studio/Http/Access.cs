using System.Net;
using System.Security.Cryptography;
using System.Text;

namespace Lp586x.Player;

/// <summary>Where the studio listens, and who may use it.</summary>
internal sealed class Access
{
    public const int UsualPort = 5860;

    private const int MinTokenLength = 16, MaxTokenLength = 256;

    private readonly byte[]? _tokenHash;
    private readonly HashSet<string> _names;

    /// <exception cref="UsageException">The address is beyond loopback and there is no token, or the token is a poor one.</exception>
    public Access(IPEndPoint endPoint, string? token, IEnumerable<string> hostNames)
    {
        if (token is null && !IPAddress.IsLoopback(endPoint.Address))
        {
            throw new UsageException(
                $"other computers can reach {endPoint.Address}, so it needs a token; make one with 'openssl rand -hex 16 > token.txt' and add --token-file token.txt");
        }

        if (token is not null && (token.Length is < MinTokenLength or > MaxTokenLength || token.Any(c => c is <= ' ' or > '~')))
        {
            throw new UsageException($"the token file must hold one word of {MinTokenLength} to {MaxTokenLength} ASCII letters, digits or signs");
        }

        (EndPoint, _tokenHash) = (endPoint, token is null ? null : Hash(token));
        string[] own = token is null ? [] : [Environment.MachineName, $"{Environment.MachineName}.local"];
        _names = new HashSet<string>(["localhost", .. own, .. hostNames], StringComparer.OrdinalIgnoreCase);
    }

    public IPEndPoint EndPoint { get; }

    public bool NeedsToken => _tokenHash is not null;

    /// <summary>Whether a Host header's name is this computer's. A foreign page can point a name of its own here, but not an address.</summary>
    public bool AllowsHost(string name) => _names.Contains(name) || (IPAddress.TryParse(name, out var address) && (NeedsToken || IPAddress.IsLoopback(address)));

    /// <summary>Hashes are compared, so that the time taken tells nothing of the token, not even its length.</summary>
    public bool AllowsToken(string? token) => _tokenHash is null || CryptographicOperations.FixedTimeEquals(_tokenHash, Hash(token ?? ""));

    private static byte[] Hash(string token) => SHA256.HashData(Encoding.UTF8.GetBytes(token));
}
