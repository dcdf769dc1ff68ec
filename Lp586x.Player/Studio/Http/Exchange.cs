using System.Text.Json;
using Microsoft.AspNetCore.Http;

namespace Lp586x.Player;

/// <summary>Reading requests and writing replies.</summary>
internal static class Exchange
{
    public const int MaxValueBytes = 4096;

    public static string Route(this HttpContext http, string name) => (string)http.Request.RouteValues[name]!;

    /// <summary>The body, read as a user's file would be, whatever type it claims.</summary>
    public static async Task<string> TextAsync(this HttpContext http, int maxBytes)
    {
        if (http.Request.ContentLength > maxBytes)
        {
            throw Refusal.TooLarge(maxBytes);
        }

        var bytes = new byte[(http.Request.ContentLength ?? maxBytes) + 1];
        var length = await http.Request.Body.ReadAtLeastAsync(bytes, bytes.Length, throwOnEndOfStream: false, http.RequestAborted);
        return length > maxBytes ? throw Refusal.TooLarge(maxBytes) : TextDecoder.Decode("request", bytes[..length]).Text;
    }

    /// <summary>A body of one line, without its line end.</summary>
    public static async Task<string> ValueAsync(this HttpContext http) => (await http.TextAsync(MaxValueBytes)).TrimEnd('\n');

    /// <summary>A body such as "40%" or "90s", in the base unit.</summary>
    public static async Task<double> NumberAsync(this HttpContext http, Unit unit, double max) =>
        Quantity.Parse(await http.ValueAsync()) is { } number && Units.Fits(number.Unit, unit) && number.Value >= 0 && number.Value <= max
            ? number.Value
            : throw new Refusal(422, $"the body must be {Units.Describe(unit)}, from 0 to {Units.Format(max, unit)}");

    /// <summary>Whether the body is the first of two words.</summary>
    public static async Task<bool> ChoiceAsync(this HttpContext http, string yes, string no) =>
        (await http.ValueAsync()).Trim().ToLowerInvariant() is var word && (word == yes || word == no)
            ? word == yes
            : throw new Refusal(422, $"the body must be {yes} or {no}");

    public static byte[] Json(object value) => JsonSerializer.SerializeToUtf8Bytes(value, JsonSerializerOptions.Web);

    public static Task ReplyAsync(this HttpContext http, object value) => http.ReplyAsync(Json(value), "application/json");

    public static async Task ReplyAsync(this HttpContext http, byte[] bytes, string type)
    {
        (http.Response.ContentType, http.Response.ContentLength) = (type, bytes.Length);
        await http.Response.Body.WriteAsync(bytes, http.RequestAborted);
    }
}
