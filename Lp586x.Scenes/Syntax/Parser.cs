using Sprache;

namespace Lp586x.Scenes;

/// <summary>Turns the text of a scene or a board into statements. Which statements a file may hold is its binder's business.</summary>
internal sealed class Parser
{
    /// <summary>The deepest nesting of blocks in braces.</summary>
    public const int MaxBlockNesting = 16;

    private static readonly string[] Definitions = ["param", "let", "bus", "chip", "output", "region"];
    private static readonly string[] Directives = ["layer", "play", "use", "tile", "pixel", "limit"];
    private static readonly string[] Blocks = ["effect", "scene", "show", "group", "for"];
    private static readonly string[] Keywords = [.. Definitions, .. Directives, .. Blocks];

    private readonly Tokens _tokens = new();
    private readonly ExpressionGrammar _grammar;
    private readonly Parser<Name> _newName;
    private readonly Parser<Expression> _value;
    private readonly Parser<IOption<Interval>> _range;
    private readonly Parser<IOption<IReadOnlyList<ParameterSyntax>>> _parameters;
    private readonly Parser<Statement> _statement;

    private Parser()
    {
        _grammar = new ExpressionGrammar(_tokens);
        _value = _tokens.Need(_grammar.Expression, "a value");
        _newName = _tokens.Need(_tokens.Name, "a name")
            .Select(name => name.Key.Contains('.') ? throw name.Place.Error("a new name cannot have a dot in it") : name);
        _range = _tokens.Sign("in").Then(_ => _value)
            .Select(value => value as Interval ?? throw value.Place.Error("expected a range, such as 0..1")).Optional();
        var parameters = _grammar.List(
            from name in _tokens.Name
            from value in _tokens.Sign("=", ":").Then(_ => _value).Optional()
            from range in _range
            select new ParameterSyntax(name, value.GetOrDefault(), range.GetOrDefault()));
        _parameters = _tokens.Sign("(").Then(_ => parameters).Then(list => _tokens.Need(_tokens.Sign(")"), "',' or ')'").Return(list)).Optional();
        _statement = _tokens.Need(_tokens.Name, "a statement, such as 'layer'").Then(After);
    }

    public static bool IsKeyword(string word) => Keywords.Contains(word, StringComparer.OrdinalIgnoreCase);

    /// <summary>Every statement of a file. One with a syntax error is reported to <paramref name="diagnostics"/> and comes as <see cref="Broken"/>.</summary>
    public static IReadOnlyList<Statement> Parse(SourceText source, DiagnosticList diagnostics)
    {
        var pieces = new Queue<Scanner.Piece>(new Scanner(source, diagnostics).Scan());
        IReadOnlyList<Statement> statements = [];
        if (!diagnostics.Try(() => statements = new Parser().Body(pieces, diagnostics, opening: null, depth: 0)))
        {
            diagnostics.ThrowIfAny();
        }

        return statements;
    }

    /// <summary>A text that is one expression, such as the value of a command-line option.</summary>
    /// <exception cref="SourceException">It is not.</exception>
    public static Expression ParseExpression(SourceText source)
    {
        var diagnostics = new DiagnosticList();
        var pieces = new Scanner(source, diagnostics).Scan();
        diagnostics.ThrowIfAny();
        var parser = new Parser();
        return pieces is [var only]
            ? parser.Whole(parser._value, only, "the end of the value")
            : throw new Place(source, 0, source.Text.Length).Error("expected one value");
    }

    private List<Statement> Body(Queue<Scanner.Piece> pieces, DiagnosticList diagnostics, Place? opening, int depth)
    {
        var statements = new List<Statement>();
        while (!diagnostics.IsFull && pieces.TryDequeue(out var piece))
        {
            if (piece.Plain == "}" && opening is not null)
            {
                return statements;
            }

            if (piece.Plain is "{" or "}")
            {
                throw piece.Place.Error(piece.Plain == "{" ? $"'{{' must follow {string.Join(", ", Blocks)}" : "this '}' closes nothing");
            }

            var statement = Statement(piece, diagnostics);
            if (statement is Block or Broken && pieces.TryPeek(out var brace) && brace.Plain == "{")
            {
                var body = depth < MaxBlockNesting
                    ? Body(pieces, diagnostics, pieces.Dequeue().Place, depth + 1)
                    : throw brace.Place.Error($"blocks are nested more than {MaxBlockNesting} deep");
                statement = statement is Block block ? block with { Body = body } : statement;
            }
            else if (statement is Block block)
            {
                diagnostics.Error(piece.Place, $"expected '{{' and the statements of this {block.Keyword.Key}");
                statement = new Broken(block.Keyword, block.Name);
            }

            statements.Add(statement);
        }

        return opening is { } unclosed ? throw unclosed.Error("this '{' is never closed") : statements;
    }

    private Statement Statement(Scanner.Piece piece, DiagnosticList diagnostics)
    {
        Statement? statement = null;
        if (!piece.HasError && diagnostics.Try(() => statement = Whole(_statement, piece, "the end of the statement")))
        {
            return statement is Definition definition ? definition with { Comment = piece.Comment } : statement!;
        }

        _tokens.Statement = piece;
        var words = _tokens.Name.Repeat(0, 2)(new Input(piece.Plain)).Value.ToList();
        var keyword = words.FirstOrDefault() ?? new Name(piece.Place, "");
        return new Broken(keyword, Directives.Contains(keyword.Key) ? null : words.LastOrDefault());
    }

    private T Whole<T>(Parser<T> parser, Scanner.Piece piece, string end)
    {
        _tokens.Statement = piece;
        var result = parser(new Input(piece.Plain));
        return result.Remainder.AtEnd ? result.Value : throw result.Remainder.Current switch
        {
            '%' => _tokens.At(result.Remainder.Position, 1).Error("'%' follows a number, as in 50%; a remainder is written mod(a, b)"),
            '=' => _tokens.At(result.Remainder.Position, 1).Error("an option is written with a colon, as in opacity: 50%, and equality as =="),
            _ => _tokens.Unexpected(result.Remainder, end),
        };
    }

    private Parser<Statement> After(Name keyword) => keyword.Key switch
    {
        "effect" or "scene" =>
            from name in _newName
            from parameters in _parameters
            select new Block(keyword, name, parameters.GetOrElse([]), []),
        "for" =>
            from name in _newName
            from range in _tokens.Need(_range.Where(range => range.IsDefined), "'in' and a range, such as 1..4")
            select new Block(keyword, name, [], [new Argument(null, range.Get())]),
        "show" or "group" => _grammar.Arguments.Select(arguments => new Block(keyword, null, [], arguments)),
        var key when Directives.Contains(key) => _grammar.Arguments.Select(arguments => new Directive(keyword, arguments)),
        var key when Definitions.Contains(key) =>
            from name in _newName
            from parameters in key == "let" ? _parameters.Select(list => list.GetOrDefault()) : Sprache.Parse.Return<IReadOnlyList<ParameterSyntax>?>(null)
            from equal in _tokens.Need(_tokens.Sign("="), "'='")
            from value in _value
            from range in key == "param" ? _range.Select(range => range.GetOrDefault()) : Sprache.Parse.Return<Interval?>(null)
            select new Definition(keyword, name, parameters, value, range),
        _ => throw keyword.Place.Error($"'{keyword.Place.Text}' is not a statement"
            + Spelling.Suggest(keyword.Key, Keywords, "; a scene has lines such as 'layer red', and a board has 'bus', 'chip' and 'tile'")),
    };
}
