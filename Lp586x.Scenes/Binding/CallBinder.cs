namespace Lp586x.Scenes;

/// <summary>Matches the arguments of a call or a statement to its slots, and checks each.</summary>
internal sealed class CallBinder(BindingContext context, ExpressionBinder expressions)
{
    public Value Invoke(Function function, IReadOnlyList<Argument> arguments, Place place, Scope scope)
    {
        var matched = Match(function, arguments, place, scope);
        try
        {
            var passed = matched.All.Where((_, slot) => function.Slots![slot].PassesThrough).SelectMany(given => given.Items).ToList();
            var result = function.Build(matched);
            return result is NumberValue number && passed.Count > 0 ? NumberValue.From(passed, number.Signal) : result;
        }
        catch (Exception refusal) when (refusal is ArgumentException or InvalidDataException)
        {
            throw place.Error(Wording.Of(refusal));
        }
    }

    /// <summary>The arguments of a statement.</summary>
    public Arguments Match(string keyword, Slot[] slots, IReadOnlyList<Argument> arguments, Place place, Scope scope) =>
        Match(new Function(keyword, "", slots, _ => new FailedValue()), arguments, place, scope);

    /// <summary>Binds one expression as an argument for this slot.</summary>
    public Given Bind(Slot slot, Expression expression, Scope scope)
    {
        var role = $"'{slot.Name}'";
        var isOwnName = expression is Name own && scope.Find(own.Key) is not null;
        var given = slot.Kind switch
        {
            SlotKind.Choice when !(slot.TakesNumber && expression is NumberLiteral) => new Given(Choose(slot, expression, scope), expression.Place, role),
            SlotKind.Region => new Given(Region(expression, scope), expression.Place, role),
            SlotKind.Palette when !isOwnName && expression is Name name && !name.Key.Contains('.') => new Given(
                NamedPalettes.Find(name.Key) ?? throw name.Place.Error(
                    $"unknown palette '{name.Place.Text}'" + Spelling.Suggest(name.Key, Palette.Names, $"; there are {string.Join(", ", Palette.Names)}")),
                expression.Place,
                role),
            _ => expressions.Bind(expression, scope, role),
        };
        return given with { Value = slot.Kind == SlotKind.File ? new TextValue(context.Locate(given, scope)) : slot.Accept(given) };
    }

    private static int SlotOf(Function function, Argument argument, int position)
    {
        var slots = function.Slots ?? [];
        if (argument.Label is not { } label)
        {
            return position < slots.Length
                ? position
                : throw argument.Value.Place.Error($"this is one argument too many for {function.Signature}");
        }

        return Array.FindIndex(slots, slot => slot.Name == label.Key) is >= 0 and var index
            ? index
            : throw label.Place.Error($"{function.Name} has no '{label.Place.Text}'"
                + Spelling.Suggest(label.Key, slots.Select(slot => slot.Name), $"; it takes {function.Signature}"));
    }

    private Arguments Match(Function function, IReadOnlyList<Argument> arguments, Place place, Scope scope)
    {
        var slots = function.Slots ?? [];
        var lists = Array.ConvertAll(slots, _ => new List<Given>());
        List<Diagnostic>? errors = null;
        var position = 0;
        foreach (var argument in arguments.TakeWhile(_ => !(errors?.Count >= DiagnosticList.MaxErrors)))
        {
            try
            {
                var index = SlotOf(function, argument, position);
                position += argument.Label is null && !slots[index].IsRest ? 1 : 0;
                lists[index].Add(lists[index].Count == 0 || slots[index].IsRest
                    ? Bind(slots[index], argument.Value, scope)
                    : throw (argument.Label ?? argument.Value).Place.Error($"'{slots[index].Name}' is given twice"));
            }
            catch (SourceException failure) when (failure.Diagnostics.Count > 0)
            {
                (errors ??= []).AddRange(failure.Diagnostics);
            }
        }

        if (errors is not null)
        {
            throw new SourceException(errors);
        }

        var givens = slots.Zip(lists, (slot, list) => list switch
        {
            [] when slot.IsOptional => new Given(slot.Default, place, $"'{slot.Name}'"),
            [] => throw place.Error($"'{slot.Name}' is missing; write {function.Signature}"),
            _ => slot.IsRest ? new Given(new BundleValue(list), place, $"'{slot.Name}'") : list[0],
        });
        return new Arguments([.. givens], place, context.Options, context.Diagnostics);
    }

    private static TextValue Choose(Slot slot, Expression expression, Scope scope)
    {
        var written = expression switch
        {
            TextLiteral text => text.Value,
            Name name when !slot.Choices.Contains(name.Key) && scope.Find(name.Key) is TextValue text => text.Text,
            _ => expression.Place.Text,
        };
        var key = written.ToLowerInvariant().Replace('-', '_');
        if (slot.Choices.Contains(key))
        {
            return new TextValue(key);
        }

        var hint = expression is NumberLiteral { Place: { Start: > 0 } place } && place.Source.Text[place.Start - 1] == ','
            ? "; a comma starts the next argument, so write decimals with a point"
            : $"; it is one of {string.Join(", ", slot.Choices)}";
        throw expression.Place.Error($"'{slot.Name}' cannot be '{written}'" + Spelling.Suggest(key, slot.Choices, hint));
    }

    private Signal Region(Expression expression, Scope scope) => expression switch
    {
        Name name when scope.Find(name.Key) is null => Region(new Given(new TextValue(name.Place.Text), name.Place)),
        Bundle bundle => bundle.Items.Select(item => Region(item, scope)).Aggregate(Fx.Max),
        _ => Region(expressions.Bind(expression, scope, "a region"), isTest: expression is Chain { Rest: [{ Operator: not ("+" or "-" or "*" or "/") }, ..] }),
    };

    private Signal Region(Given given, bool isTest = false) => given.Value switch
    {
        TextValue { Text: var name } when context.Options.Map is { } map && !map.Has(name) => throw given.Place.Error(
            $"the board has no region or pixel '{name}'" + Spelling.Suggest(
                name,
                map.Regions.Keys.Concat(map.Select(pixel => pixel.Name).OfType<string>()),
                map.Regions.Count > 0 ? $"; its regions are {string.Join(", ", map.Regions.Keys.Take(20))}" : "; name a board or layout that has it")),
        TextValue name => Fx.Region(name.Text),
        RangeValue range => (Fx.PixelIndex >= range.Low.In(Unit.None)) * (Fx.PixelIndex <= range.High.In(Unit.None)),
        BundleValue bundle => bundle.Items.Select(item => context.Nested(item.Place, () => Region(item))).Aggregate(Fx.Max),
        _ => given.In(Unit.None) switch
        {
            { IsPerPixel: true } shape => shape,
            { IsConstant: true } index when !isTest && double.IsInteger(index.Value) => Fx.Equal(Fx.PixelIndex, index),
            _ => throw given.Place.Error(
                "this is the same for all pixels, so it picks none out; to switch a layer use 'opacity:', and for a moving pixel 'on: index == n'"),
        },
    };
}
