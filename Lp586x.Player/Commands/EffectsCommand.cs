using System.Text.Json;
using System.Text.Json.Nodes;

namespace Lp586x.Player;

internal sealed class EffectsCommand : Subcommand
{
    private readonly Argument<string?> _name = new("NAME") { Description = "One effect to describe.", Arity = ArgumentArity.ZeroOrOne };
    private readonly Option<bool> _source = new("--source") { Description = "Prints the effect's scene text, to copy and change." };
    private readonly Option<bool> _json = new("--json") { Description = "Prints a JSON array." };

    public EffectsCommand()
        : base("effects", "Lists the built-in effects, or describes one.", "effects", "effects plasma", "effects plasma --source > mine.scene") =>
        this.AddAll(_name, _source, _json);

    public override int Run(ParseResult line, Host host)
    {
        var one = line.GetValue(_name) is not { } name ? null : EffectLibrary.Find(name) ?? throw new UsageException(
            $"there is no effect '{name}'" + Spelling.Suggest(name, EffectLibrary.Names, "; 'lp586x effects' lists them"));
        if (line.GetValue(_json))
        {
            var effects = (one is null ? EffectLibrary.All : [one]).Select(effect => ToJson(effect, line.GetValue(_source)));
            host.Out.WriteLine(new JsonArray([.. effects]).ToJsonString(new JsonSerializerOptions { WriteIndented = true }));
        }
        else if (line.GetValue(_source))
        {
            host.Out.Write(one?.Source.Text ?? throw new UsageException("--source needs the name of an effect"));
        }
        else if (one is not null)
        {
            Describe(one, host.Out);
        }
        else
        {
            List(host.Out);
        }

        return 0;
    }

    private static JsonObject ToJson(BuiltInEffect effect, bool withSource)
    {
        var json = new JsonObject
        {
            ["name"] = effect.Name,
            ["category"] = effect.Category,
            ["summary"] = effect.Summary,
            ["still"] = effect.IsStill,
            ["parameters"] = new JsonArray([.. effect.Parameters.Select(parameter => new JsonObject
            {
                ["name"] = parameter.Name.Key,
                ["default"] = parameter.Value.Place.Text,
                ["min"] = parameter.Range?.Low.Place.Text,
                ["max"] = parameter.Range?.High.Place.Text,
                ["description"] = parameter.Comment,
            })]),
        };
        if (withSource)
        {
            json["source"] = effect.Source.Text;
        }

        return json;
    }

    private static void Describe(BuiltInEffect effect, TextWriter output)
    {
        output.WriteLine($"{effect.Name} ({effect.Category}): {effect.Summary}\n");
        WriteColumns(output, [.. effect.Parameters.Select(parameter => (
            $"{parameter.Name.Key} = {parameter.Value.Place.Text}{(parameter.Range is { } range ? $" in {range.Place.Text}" : "")}", parameter.Comment))]);
        output.WriteLine($"\nPlay it with 'lp586x play {effect.Name} --set name=value', or write 'layer {effect.Name}(name: value)' in a scene.");
    }

    private static void List(TextWriter output)
    {
        foreach (var category in EffectLibrary.All.GroupBy(effect => effect.Category))
        {
            output.WriteLine(category.Key);
            WriteColumns(output, [.. category.Select(effect => (effect.Name, effect.Summary))]);
        }
    }

    private static void WriteColumns(TextWriter output, List<(string Left, string Right)> rows) =>
        rows.ForEach(row => output.WriteLine($"  {row.Left.PadRight(rows.Max(each => each.Left.Length))}  {row.Right}"));
}
