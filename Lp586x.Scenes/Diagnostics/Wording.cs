namespace Lp586x.Scenes;

internal static class Wording
{
    /// <summary>An exception's sentence in the form that diagnostics have: no capital, no full stop, and no C# parameter name.</summary>
    public static string Of(Exception refusal)
    {
        var sentence = refusal.Message.Split(" (Parameter")[0].TrimEnd('.');
        return sentence is [var first, var second, ..] && !char.IsUpper(second) ? char.ToLowerInvariant(first) + sentence[1..] : sentence;
    }
}
