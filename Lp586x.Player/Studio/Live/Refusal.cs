namespace Lp586x.Player;

/// <summary>A request that the studio will not carry out, with its HTTP status. The message says what to change.</summary>
internal sealed class Refusal(int status, string message) : Exception(message)
{
    public int Status => status;

    public static Refusal TooLarge(int maxBytes) => new(413, $"this request takes at most {maxBytes / 1024} KB");
}
