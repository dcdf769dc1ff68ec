namespace Lp586x.Scenes;

/// <summary>Binds the statements of a file, an effect, a scene, a group or a loop, and stacks their layers.</summary>
internal sealed class BodyBinder
{
    public const int MaxLoopCount = 256;

    private readonly BindingContext _context;
    private readonly Dictionary<string, Function?> _builtInEffects = [];
    private readonly HashSet<object> _running = new(ReferenceEqualityComparer.Instance);
    private bool _isInLibrary;

    public BodyBinder(BindingContext context)
    {
        _context = context;
        Expressions = new ExpressionBinder(context, BuiltInEffect);
        Parameters = new ParameterBinder(context, Expressions);
    }

    public ExpressionBinder Expressions { get; }

    public ParameterBinder Parameters { get; }

    /// <summary>
    /// Lays the statements' layers over <paramref name="below"/>. <paramref name="other"/> gets the statements that only some bodies
    /// may hold, and says whether it took them.
    /// </summary>
    public Light Stack(IEnumerable<Statement> statements, Scope scope, Light below, Func<Statement, bool>? other = null)
    {
        foreach (var statement in statements)
        {
            // An error inside a built-in effect is its caller's doing, and is reported there.
            if (_isInLibrary)
            {
                Run(statement);
            }
            else if (!_context.Try(() => Run(statement)) && statement is Definition definition)
            {
                scope.Fail(definition.Name);
            }
        }

        return below;

        void Run(Statement statement) =>
            below = other?.Invoke(statement) == true ? below : _context.Nested(statement.Keyword.Place, () => Apply(statement, scope, below));
    }

    /// <summary>An effect or a scene block as something to call.</summary>
    public CallableValue Effect(Block block, Scope scope) =>
        Callable(block.Name!, block.Parameters, scope, inner => Stack(block.Body, inner, Light.Transparent));

    /// <summary>A whole file as an effect, whose params are its parameters.</summary>
    public Function FileAsEffect(string name, IReadOnlyList<Statement> statements, Scope scope)
    {
        var parameters = statements.OfType<Definition>().Where(definition => definition.Keyword.Key == "param")
            .Select(definition => new ParameterSyntax(definition.Name, definition.Value, definition.Range)).ToList();
        return Callable(new Name(statements[0].Keyword.Place, name), parameters, scope, inner =>
        {
            foreach (var block in statements.OfType<Block>().Where(block => block.Keyword.Key is "effect" or "scene"))
            {
                inner.Define(block.Name!, Effect(block, inner));
            }

            return Stack(statements.Where(statement => statement.Keyword.Key is not ("param" or "effect" or "scene" or "use" or "show")), inner, Light.Transparent);
        }).Resolve();
    }

    private Light Apply(Statement statement, Scope scope, Light below)
    {
        switch (statement)
        {
            case Broken { Name: { } name }:
                scope.Fail(name);
                return below;
            case Broken:
                return below;
            case Definition { Keyword.Key: "let", Parameters: { } parameters } function:
                scope.Define(function.Name, Callable(function.Name, parameters, scope, inner => Expressions.Bind(function.Value, inner).Value!));
                return below;
            case Definition { Keyword.Key: "let" } let:
                scope.Define(let.Name, Expressions.Bind(let.Value, scope).Value!);
                return below;
            case Directive { Keyword.Key: "layer" } layer:
                return Lay(LayerStatement.Layer(below), layer.Arguments);
            case Block { Keyword.Key: "group" } group:
                return Lay(LayerStatement.Group(below, Stack(group.Body, scope.Inner(), Light.Transparent)), group.Arguments);
            case Block { Keyword.Key: "for" } loop:
                return Repeat(loop, scope, below);
            default:
                throw statement.Keyword.Place.Error(statement.Keyword.Key switch
                {
                    "play" => "'play' belongs inside 'show { … }'",
                    "param" or "use" or "effect" or "scene" or "show" => $"'{statement.Keyword.Key}' belongs at the top of the file, outside any braces",
                    var key => $"'{key}' belongs in a board file; give that file with --board",
                });
        }

        Light Lay(Function layer, IReadOnlyList<Argument> arguments) =>
            ((ColorValue)Expressions.Calls.Invoke(layer, arguments, statement.Keyword.Place, scope)).Light;
    }

    private Light Repeat(Block loop, Scope scope, Light below)
    {
        var range = (RangeValue)Expressions.Bind(loop.Arguments[0].Value, scope).Value!;
        var first = range.Low.Whole(-1_000_000, 1_000_000);
        var last = (range.High with { Role = $"the end of a loop (which counts up, at most {MaxLoopCount} times)" }).Whole(first - 1, first + MaxLoopCount - 1);
        for (var i = first; i <= last; i++)
        {
            var inner = scope.Inner();
            inner.Define(loop.Name!, (Signal)i);
            below = _context.Nested(loop.Keyword.Place, () => Stack(loop.Body, inner, below));
        }

        return below;
    }

    private CallableValue Callable(Name name, IReadOnlyList<ParameterSyntax> parameters, Scope scope, Func<Scope, Value> body)
    {
        Function? function = null;
        return new CallableValue(() => function ??= Guarded(name.Place, () =>
            new Function(name.Key, "", [.. parameters.Select(parameter => Parameters.SlotOf(parameter, scope))], Build)));

        Value Build(Arguments arguments) => Guarded(arguments.Place, () =>
        {
            var inner = scope.Inner();
            foreach (var (parameter, given) in parameters.Zip(arguments.All))
            {
                inner.Define(parameter.Name, given.Value!);
            }

            return body(inner);
        });

        T Guarded<T>(Place place, Func<T> step)
        {
            if (!_running.Add(body))
            {
                throw place.Error($"'{name.Key}' calls itself, directly or through others; use 'for' to repeat something");
            }

            try
            {
                return step();
            }
            finally
            {
                _running.Remove(body);
            }
        }
    }

    private Function? BuiltInEffect(string name)
    {
        if (!_builtInEffects.TryGetValue(name, out var function))
        {
            var own = EffectLibrary.Find(name) is { } effect ? FileAsEffect(name, effect.Statements, Scope.ForFile("")) : null;
            _builtInEffects[name] = function = own is null ? null : own with { Build = arguments => InLibrary(own, arguments) };
        }

        return function;
    }

    private Value InLibrary(Function effect, Arguments arguments)
    {
        (var wasInLibrary, _isInLibrary) = (_isInLibrary, true);
        try
        {
            return effect.Build(arguments);
        }
        catch (SourceException failure) when (failure.Diagnostics is [var first, ..])
        {
            throw arguments.Place.Error($"in {effect.Name}, {first.Message}");
        }
        finally
        {
            _isInLibrary = wasInLibrary;
        }
    }
}
