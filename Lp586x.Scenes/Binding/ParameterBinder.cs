namespace Lp586x.Scenes;

/// <summary>Reads the declarations of params and of effects' parameters, whose defaults give their types, and applies settings.</summary>
internal sealed class ParameterBinder(BindingContext context, ExpressionBinder expressions)
{
    private readonly List<Parameter> _declared = [];
    private readonly HashSet<string> _names = new(StringComparer.OrdinalIgnoreCase);

    public IReadOnlyList<Parameter> Declared => _declared;

    /// <summary>The slot that a parameter of an effect or a function makes.</summary>
    public Slot SlotOf(ParameterSyntax syntax, Scope scope) => Describe(syntax, scope).Slot;

    /// <summary>The value of a param of the scene: numbers and colours can be set while it runs, and the rest only as it is read.</summary>
    public Value Declare(Definition definition, Scope scope)
    {
        _names.Add(definition.Name.Key);
        var (slot, min, max) = Describe(new ParameterSyntax(definition.Name, definition.Value, definition.Range), scope);
        var offered = context.Options.OnParam?.Invoke(new DeclaredParam(definition, slot.Default!, min, max));
        var given = SettingFor(slot, scope, offered) ?? new Given(slot.Default, definition.Value.Place, "a param's default");
        var name = definition.Name.Place.Text;
        if (slot.Default is NumberValue { Unit: var unit })
        {
            var number = new NumberParameter(name, given.Constant, min, max) { Description = definition.Comment, Unit = Units.Usual(unit) };
            _declared.Add(number);
            return new NumberValue(number, unit);
        }

        if (slot.Default is ColorValue)
        {
            var color = given.Color.Channels.All(channel => channel.IsConstant)
                ? new ColorParameter(name, given.Color.WithAlpha(1)) { Description = definition.Comment }
                : throw given.Place.Error("a param takes one fixed colour; use 'let' for one that changes");
            _declared.Add(color);
            return color.Light.WithAlpha(given.Color.Alpha);
        }

        return given.Value!;
    }

    /// <summary>Refuses settings that name no param.</summary>
    public void CheckSettings()
    {
        foreach (var name in context.Options.Settings.Keys.Where(name => !_names.Contains(name)))
        {
            context.Try(() => throw SourceException.InFile($"--set {name}", $"the scene has no param '{name}'"
                + Spelling.Suggest(name, _names, _names.Count > 0 ? $"; it has {string.Join(", ", _names)}" : "")));
        }
    }

    private (Slot Slot, double Min, double Max) Describe(ParameterSyntax syntax, Scope scope)
    {
        var (name, min, max) = (syntax.Name.Key, double.NegativeInfinity, double.PositiveInfinity);
        if (syntax.Default is null)
        {
            return syntax.Range is null ? (Slot.Any(name), min, max) : throw syntax.Range.Place.Error("a range needs a default before it");
        }

        var fallback = expressions.Bind(syntax.Default, scope, $"'{syntax.Name.Place.Text}'");
        Given[] ends = syntax.Range is { } range ? [expressions.Bind(range.Low, scope, "a range"), expressions.Bind(range.High, scope, "a range")] : [];
        var unit = ends.Prepend(fallback).Select(given => (given.Value as NumberValue)?.Unit ?? Unit.None).FirstOrDefault(unit => unit != Unit.None);
        var slot = fallback.Value switch
        {
            NumberValue => Slot.Number(name, unit),
            _ when syntax.Range is not null => throw syntax.Range.Place.Error($"only a number has a range, and this is {fallback.Value!.Kind}"),
            ColorValue => Slot.Color(name),
            PaletteValue => Slot.Palette(name),
            TextValue => Slot.Text(name),
            _ => Slot.Any(name),
        };
        if (ends is [var low, var high])
        {
            var endUnit = unit == Unit.Percent ? Unit.None : unit;
            (min, max) = (low.ConstantIn(endUnit), high.ConstantIn(endUnit));
            slot = min <= max ? slot.Within(min, max) : throw syntax.Range!.Place.Error("a range runs from its lower end to its higher");
        }

        return (slot.Or(slot.Accept(fallback), syntax.Default.Place.Text), min, max);
    }

    private Given? SettingFor(Slot slot, Scope scope, string? offered)
    {
        var set = context.Options.Settings.LastOrDefault(setting => setting.Key.Equals(slot.Name, StringComparison.OrdinalIgnoreCase)).Value;
        if ((set ?? offered) is not { } text)
        {
            return null;
        }

        // A shell may take '#' for a comment, so people leave it out.
        var isBareHex = slot.Default is ColorValue && text.Length is 6 or 8 && text.All(char.IsAsciiHexDigit);
        var source = new SourceText($"--set {slot.Name}", isBareHex ? $"#{text}" : text);
        return slot.Default is TextValue
            ? new Given(new TextValue(text), new Place(source, 0, source.Text.Length))
            : expressions.Calls.Bind(slot, Parser.ParseExpression(source), scope);
    }
}
