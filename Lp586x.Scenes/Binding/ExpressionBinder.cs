namespace Lp586x.Scenes;

/// <summary>Gives expressions their values, which checks their types and builds the graph.</summary>
internal sealed class ExpressionBinder
{
    private const string PalettePrefix = "palette.";

    private readonly BindingContext _context;
    private readonly Func<string, Function?> _builtInEffect;

    public ExpressionBinder(BindingContext context, Func<string, Function?> builtInEffect)
    {
        (_context, _builtInEffect) = (context, builtInEffect);
        Calls = new CallBinder(context, this);
    }

    public CallBinder Calls { get; }

    public Given Bind(Expression expression, Scope scope, string role = "this") =>
        new(_context.Nested(expression.Place, () => ValueOf(expression, scope)), expression.Place, role);

    private static Function? AsFunction(string name, Value? value) => value switch
    {
        CallableValue callable => callable.Resolve(),
        PaletteValue palette => new Function(name, "", [Slot.Turns("position")], a => palette.Palette[a[0].Number]),
        EasingValue easing => new Function(name, "", [Slot.Number("progress")], a => easing.Easing[a[0].Number]),
        FailedValue => throw BindingContext.Echo(),
        _ => null,
    };

    private static PaletteValue? BuiltInPalette(string key) =>
        key.StartsWith(PalettePrefix, StringComparison.Ordinal) && NamedPalettes.Find(key[PalettePrefix.Length..]) is { } palette ? new(palette) : null;

    private static SourceException Unknown(Name name, Scope scope, string what) => name.Place.Error($"unknown {what} '{name.Place.Text}'" + Spelling.Suggest(
        name.Key,
        scope.Names.Concat(Builtins.Names).Concat(EffectLibrary.Names).Concat(CssColor.Names).Concat(Palette.Names.Select(n => PalettePrefix + n)),
        NamedPalettes.Find(name.Key) is null ? "" : $"; the palette is called {PalettePrefix}{name.Key}"));

    private Value ValueOf(Expression expression, Scope scope) => expression switch
    {
        NumberLiteral number => new NumberValue(number.Value, number.Unit) { IsLiteral = true },
        TextLiteral text => new TextValue(text.Value),
        ColorLiteral => CssColor.TryParse(expression.Place.Text, out var color)
            ? (Light)color
            : throw expression.Place.Error("a colour has 3, 4, 6 or 8 hexadecimal digits, such as #ff8000, and a comment starts with '# ' or '//'"),
        Name name => Read(name, scope),
        Call call => Calls.Invoke(Callee(call.Callee, scope), call.Arguments, call.Place, scope),
        Prefix prefix => Operators.Apply(prefix.Operator, Bind(prefix.Operand, scope, $"'{prefix.Operator}'")),
        Chain chain => Fold(chain, scope),
        Conditional choice => Operators.Choose(Bind(choice.Condition, scope, "a condition"), Bind(choice.Then, scope), Bind(choice.Otherwise, scope)),
        Bundle bundle => new BundleValue([.. bundle.Items.Select(item => Bind(item, scope))]),
        Interval range => new RangeValue(Bind(range.Low, scope, "a range"), Bind(range.High, scope, "a range")),
        _ => throw new ArgumentOutOfRangeException(nameof(expression)),
    };

    private Value Fold(Chain chain, Scope scope)
    {
        var left = Bind(chain.First, scope);
        foreach (var link in chain.Rest)
        {
            var role = $"'{link.Operator}'";
            var right = Bind(link.Operand, scope, role);
            left = new Given(Operators.Apply(left with { Role = role }, link.Operator, right), left.Place.Through(right.Place));
        }

        return left.Value!;
    }

    // An effect or a function that needs no arguments can be named without brackets.
    private Value Read(Name name, Scope scope)
    {
        var value = scope.Find(name.Key);
        if (value is not (null or CallableValue or FailedValue))
        {
            return value is NumberValue number ? number with { IsLiteral = false } : value;
        }

        if (value is null && CssColor.TryParse(name.Key, out var color))
        {
            return (Light)color;
        }

        return (AsFunction(name.Key, value) ?? Builtins.Find(name.Key) ?? _builtInEffect(name.Key)) is { } function
            ? Calls.Invoke(function, [], name.Place, scope)
            : BuiltInPalette(name.Key) ?? Channel(name, scope) ?? throw Unknown(name, scope, "name");
    }

    private Value? Channel(Name name, Scope scope)
    {
        if (name.Key is not [.. var owner, '.', var letter] || "rgba".IndexOf(letter) is not (>= 0 and var channel) || owner.Contains('.'))
        {
            return null;
        }

        return Bind(new Name(name.Place with { Length = name.Place.Length - 2 }, owner), scope, $"'.{letter}'").Color.Channels[channel];
    }

    // A number called 'wave' does not hide the function of that name.
    private Function Callee(Name name, Scope scope)
    {
        var (own, builtIn) = (scope.Find(name.Key), Builtins.Find(name.Key));
        var function = AsFunction(name.Key, own)
            ?? (builtIn is { Slots: null } ? AsFunction(name.Key, Calls.Invoke(builtIn, [], name.Place, scope)) : builtIn)
            ?? AsFunction(name.Key, BuiltInPalette(name.Key))
            ?? _builtInEffect(name.Key);
        return function ?? throw (own is null && builtIn is null
            ? Unknown(name, scope, "function")
            : name.Place.Error($"'{name.Place.Text}' is not a function; to multiply, write '*' before the bracket"));
    }
}
