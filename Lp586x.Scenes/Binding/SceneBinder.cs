namespace Lp586x.Scenes;

/// <summary>Binds a scene file and the files that it uses.</summary>
internal sealed class SceneBinder
{
    public const int MaxFileBytes = 256 * 1024;
    public const int MaxUsedFiles = 32;

    private readonly BindingContext _context;
    private readonly BodyBinder _bodies;
    private readonly Dictionary<string, (Scope Scope, Value? Effect)?> _used = [];
    private int _textLength;

    private SceneBinder(BindingContext context) => (_context, _bodies) = (context, new BodyBinder(context));

    /// <param name="source">The text.</param>
    /// <param name="path">The file that it stands for, whose folder its paths are relative to; null if there is none.</param>
    /// <param name="options">The rest.</param>
    /// <param name="extra">A function that only this text can call.</param>
    public static Scene Bind(SourceText source, string? path, SceneOptions options, Function? extra = null)
    {
        var context = new BindingContext(options with { Pictures = [] });
        var binder = new SceneBinder(context);
        if (path is not null)
        {
            context.AddFile(path);
            binder._used[AtomicFile.Resolve(path)] = null;
        }

        var scope = Scope.ForFile(Path.GetDirectoryName(path) ?? options.ConfinedTo ?? "");
        if (extra is not null)
        {
            scope.Import(extra.Name, new CallableValue(() => extra), new Place(source, 0, 0));
        }

        Scene? scene = null;
        context.Try(() => scene = binder.Main(source, scope));
        context.Diagnostics.ThrowIfAny();
        foreach (var warning in context.Diagnostics.Warnings)
        {
            options.OnWarning?.Invoke(warning);
        }

        return scene!;
    }

    private static bool Draws(Statement statement) => statement.Keyword.Key is "layer" or "group" or "for";

    private Scene Main(SourceText source, Scope scope)
    {
        var statements = Parse(source);
        var light = File(statements, scope, paramsCanBeSet: true);
        _bodies.Parameters.CheckSettings();
        var start = new Place(source, 0, 0);
        var playlist = Show(statements, scope) ?? new Playlist(
            [new Cue(ShowBinder.Playable(statements.Any(Draws) ? light : FirstScene(statements, scope, start), start), TimeSpan.MaxValue)], false, null);
        try
        {
            return new Scene(playlist, _bodies.Parameters.Declared) { Files = _context.Files };
        }
        catch (ArgumentException tooLarge)
        {
            throw start.Error(Wording.Of(tooLarge));
        }
    }

    private IReadOnlyList<Statement> Parse(SourceText source) => (_textLength += source.Text.Length) <= MaxFileBytes
        ? Parser.Parse(source, _context.Diagnostics)
        : throw SourceException.InFile(source.Name, $"a scene, with the files that it uses, is at most {MaxFileBytes / 1024} KB long");

    private Light File(IReadOnlyList<Statement> statements, Scope scope, bool paramsCanBeSet)
    {
        // Effects and scenes can be named above their definitions.
        var blocks = statements.OfType<Block>().Where(block => block.Keyword.Key is "effect" or "scene").ToList();
        blocks.ForEach(block => _context.Try(() => scope.Define(block.Name!, _bodies.Effect(block, scope))));
        var light = _bodies.Stack(statements, scope, below: 0, statement =>
        {
            if (statement is Definition { Keyword.Key: "param" } param)
            {
                scope.Define(param.Name, paramsCanBeSet
                    ? _bodies.Parameters.Declare(param, scope)
                    : _bodies.Parameters.SlotOf(new ParameterSyntax(param.Name, param.Value, param.Range), scope).Default!);
            }
            else if (statement is Directive { Keyword.Key: "use" } use)
            {
                Use(use, scope);
            }

            return statement is not Broken && statement.Keyword.Key is "param" or "use" or "effect" or "scene" or "show";
        });

        // An effect that nothing calls is checked too, if its defaults tell its types.
        foreach (var block in blocks.Where(block => block.Parameters.All(parameter => parameter.Default is not null)))
        {
            _context.Try(() => _bodies.Expressions.Bind(block.Name!, scope));
        }

        return light;
    }

    private void Use(Directive use, Scope scope)
    {
        var file = _bodies.Expressions.Calls.Match("use", [Slot.File("file")], use.Arguments, use.Keyword.Place, scope)[0];
        var key = AtomicFile.Resolve(file.Text);
        var name = string.Concat(Path.GetFileNameWithoutExtension(file.Text).Select(c => char.IsLetterOrDigit(c) ? char.ToLowerInvariant(c) : '_'));
        if (!_used.TryGetValue(key, out var used))
        {
            _used[key] = _used.Count <= MaxUsedFiles ? null : throw file.Place.Error($"a scene uses at most {MaxUsedFiles} other files");
            var statements = Parse(TextFile.Read(file.Text, MaxFileBytes));
            var inner = Scope.ForFile(Path.GetDirectoryName(file.Text)!);
            var draws = statements.Any(Draws);
            File(statements, inner, paramsCanBeSet: !draws);
            _used[key] = used = (inner, draws ? new CallableValue(() => _bodies.FileAsEffect(name, statements, inner)) : null);
        }

        var (names, effect) = used ?? throw file.Place.Error($"{Path.GetFileName(file.Text)} uses itself, directly or through other files");
        if (effect is not null)
        {
            scope.Import(name, effect, file.Place);
        }

        scope.Import(names);
    }

    private Playlist? Show(IReadOnlyList<Statement> statements, Scope scope) =>
        statements.OfType<Block>().Where(block => block.Keyword.Key == "show").ToList() switch
        {
            [] => null,
            [_, var second, ..] => throw second.Keyword.Place.Error("a file has one show"),
            _ when statements.FirstOrDefault(Draws) is { } bare =>
                throw bare.Keyword.Place.Error("in a file with a show, layers belong inside 'scene name { … }'"),
            [var show] => new ShowBinder(_context, _bodies.Expressions).Bind(show, scope),
        };

    private Light FirstScene(IReadOnlyList<Statement> statements, Scope scope, Place start)
    {
        var scenes = statements.OfType<Block>().Where(block => block.Keyword.Key == "scene").ToList();
        if (scenes.Count != 1)
        {
            _context.Diagnostics.Warn(
                scenes.Count == 0 ? start : scenes[1].Keyword.Place,
                scenes.Count == 0 ? "there is no layer, so the scene is dark; try 'layer rainbow'" : "without a 'show', only the first scene is played");
        }

        return scenes.Count == 0 ? Light.Transparent : _bodies.Expressions.Bind(scenes[0].Name!, scope).Color;
    }
}
