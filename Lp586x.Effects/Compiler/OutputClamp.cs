namespace Lp586x.Effects;

/// <summary>Holds the finished channels between 0 and 1, and makes what is not a number dark.</summary>
internal static class OutputClamp
{
    public static Signal[] Apply(Signal[] channels)
    {
        // Where the channels only choose among fewer per-pixel values than there are channels, it is less work to clamp those.
        var choices = Walk.InOrder(channels, IsChoice);
        var chosen = choices.SelectMany(choice => choice.Inputs.Skip(1)).Concat(channels).Where(node => !IsChoice(node)).Distinct().ToList();
        if (chosen.Count(node => node.IsPerPixel) >= channels.Length)
        {
            return Array.ConvertAll(channels, Clamp);
        }

        var clamped = chosen.ToDictionary(node => node, Clamp);
        choices.ForEach(choice => clamped[choice] = choice.With([choice.Inputs[0], clamped[choice.Inputs[1]], clamped[choice.Inputs[2]]]));
        return Array.ConvertAll(channels, channel => clamped[channel]);
    }

    private static bool IsChoice(Signal node) => node.Op is Op.Select or Op.SelectBySign && node.IsPerPixel;

    // Only values up to 1 are ever decoded.
    private static Signal Clamp(Signal value) =>
        value.Op == Op.SrgbToLinear ? Folding.Make(Op.Positive, value) : Fx.Min(1, Folding.Make(Op.Positive, value));
}
