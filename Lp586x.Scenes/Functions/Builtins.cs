namespace Lp586x.Scenes;

/// <summary>Every built-in name and function, under the headings of the language reference.</summary>
internal static class Builtins
{
    public static readonly (string Heading, Function[] Functions)[] Groups =
    [
        ("Place and time", PlaceFunctions.All),
        ("Numbers", MathFunctions.All),
        ("Waves and noise", WaveFunctions.All),
        ("Colour", ColorFunctions.All),
        ("Shapes and regions", ShapeFunctions.All),
        ("Transforms", TransformFunctions.All),
        ("Keyframes and easings", AnimationFunctions.All),
        ("Memory", MemoryFunctions.All),
        ("Simulations", SimulationFunctions.All),
        ("Text", TextFunctions.All),
        ("Pictures", PictureFunctions.All),
        ("Audio", AudioFunctions.All),
        ("Keys", KeyFunctions.All),
        ("Network", NetworkFunctions.All),
        ("Transitions", TransitionFunctions.All),
    ];

    private static readonly Dictionary<string, Function> ByName = Groups.SelectMany(group => group.Functions).ToDictionary(function => function.Name);

    public static IEnumerable<string> Names => ByName.Keys;

    public static Function? Find(string name) => ByName.GetValueOrDefault(name);
}
