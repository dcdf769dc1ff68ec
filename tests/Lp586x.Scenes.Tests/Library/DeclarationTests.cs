using System.Text.RegularExpressions;
using Lp586x.Effects;

namespace Lp586x.Scenes.Tests;

public class DeclarationTests
{
    [Fact]
    public void There_are_at_least_48_ambient_effects() => Assert.InRange(EffectLibrary.All.Count(EffectRig.IsAmbient), 48, int.MaxValue);

    [Theory]
    [MemberData(nameof(EffectRig.All), MemberType = typeof(EffectRig))]
    public void An_effect_has_a_summary_and_a_name_of_its_own(string name)
    {
        Assert.Matches(@"^// [A-Z].{10,130}\.\n", EffectLibrary.Find(name).Source.Text);
        Assert.Matches("^[a-z][a-z_]+$", name);
        Assert.DoesNotContain(name, Builtins.Names.Concat(CssColor.Names));
    }

    [Theory]
    [MemberData(nameof(EffectRig.All), MemberType = typeof(EffectRig))]
    public void Parameters_are_described_ranged_and_used(string name)
    {
        var (effect, scene) = (EffectLibrary.Find(name), EffectRig.Load(name));
        Assert.NotEmpty(effect.Parameters);
        Assert.All(effect.Parameters, parameter => Assert.NotEmpty(parameter.Comment));
        Assert.All(scene.Parameters.OfType<NumberParameter>(), number => Assert.True(number.Max - number.Min is > 0 and < 1e6, $"{number.Name} needs a range"));

        // Numbers and colours must reach the picture. Palettes and texts leave no mark in the graph, so they are looked for in the source.
        var reached = new Scene(EffectRig.LightOf(scene)).Parameters;
        Assert.Empty(scene.Parameters.Except(reached).Select(parameter => parameter.Name));
        var body = Regex.Replace(effect.Source.Text, "(^param |//).*", "", RegexOptions.Multiline);
        Assert.All(effect.Parameters, parameter => Assert.Matches($@"\b{parameter.Name.Key}\b", body));
    }

    [Theory]
    [MemberData(nameof(EffectRig.All), MemberType = typeof(EffectRig))]
    public void The_usual_names_have_their_usual_kinds(string name)
    {
        var settable = EffectRig.Load(name).Parameters.ToDictionary(parameter => parameter.Name);
        foreach (var key in EffectLibrary.Find(name).Parameters.Select(parameter => parameter.Name.Key))
        {
            var parameter = settable.GetValueOrDefault(key);
            var isUsual = key switch
            {
                "color" or "accent" => parameter is ColorParameter,
                "colors" => parameter is null,
                "level" or "wash" or "saturation" => parameter is NumberParameter { Unit.Suffix: "%" },
                "direction" => parameter is NumberParameter { Unit.Suffix: "deg" },
                "time" or "duration" => parameter is NumberParameter { Unit.Suffix: "s" },
                _ => true,
            };
            Assert.True(isUsual, $"'{key}' is of another kind in other effects");
        }
    }
}
