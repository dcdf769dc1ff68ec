using Lp586x.Effects;

namespace Lp586x.Scenes.Tests;

public class ReferenceTests
{
    private const string Page = "docs/language.md";

    [Fact]
    public void The_reference_lists_every_function_and_palette_as_declared()
    {
        GeneratedDocs.Check(Page, "functions", string.Join("\n\n", Builtins.Groups.Select(group =>
            $"### {group.Heading}\n\n| Name | Meaning |\n|---|---|\n"
            + string.Join('\n', group.Functions.Select(function => $"| `{function.Signature}` | {function.Summary} |".Replace("||", "\\|\\|"))))));
        GeneratedDocs.Check(Page, "palettes", $"""
            | Kind | Names |
            |---|---|
            | ramps, for a level | {Names(wraps: false)} |
            | wheels that wrap, for a position or a phase | {Names(wraps: true)} |
            """);

        static string Names(bool wraps) => string.Join(", ", NamedPalettes.Table.Where(entry => entry.Wraps == wraps).Select(entry => $"`{entry.Name}`"));
    }

    [Fact]
    public void The_reference_names_every_blend_mode_and_unit()
    {
        var page = File.ReadAllText(Repository.PathOf(Page));
        Assert.All(Slot.Choice("blend", Blend.Normal).Choices, mode => Assert.Contains($"`{mode}`", page));
        Assert.All(Units.Names.Except(["°"]), unit => Assert.Matches($"[` ]{unit}[` ]", page));
    }
}
