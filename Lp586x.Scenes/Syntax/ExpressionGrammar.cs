using Sprache;

namespace Lp586x.Scenes;

/// <summary>The grammar of expressions and argument lists.</summary>
internal sealed class ExpressionGrammar
{
    /// <summary>The deepest nesting of brackets, signs and conditions. It keeps the recursion far from the end of the stack.</summary>
    public const int MaxNesting = 64;

    private const string Value = "a value";

    // From the loosest to the tightest.
    private static readonly string[][] Precedence =
        [["or"], ["and"], ["==", "!=", "<=", ">=", "<", ">"], [".."], ["+", "-"], ["*", "/"]];

    private readonly Tokens _tokens;
    private int _depth;

    public ExpressionGrammar(Tokens tokens)
    {
        _tokens = tokens;
        Parser<Expression>? expression = null, operand = null;
        Expression = input => expression!(input);
        var needed = tokens.Need(Expression, Value);
        var neededOperand = tokens.Need<Expression>(input => operand!(input), Value);
        var close = tokens.Need(tokens.Sign(")"), "',' or ')'");

        var label = tokens.Name.Then(name => tokens.Sign(":").Return(name));
        Arguments = List(label.Then(name => needed.Select(value => new Argument(name, value)))
            .Or(Expression.Select(value => new Argument(null, value))));

        var nameOrCall =
            from name in tokens.Name
            from call in (from open in tokens.Sign("(")
                          from arguments in Arguments
                          from end in close
                          select new Call(name.Place.Through(end), name, arguments)).Optional()
            select call.IsDefined ? call.Get() : (Expression)name;
        var items = List(Expression);
        var brackets =
            from open in tokens.Sign("(")
            from inside in items
            from end in inside.Count > 0 ? close : needed.Return(open)
            select inside.Count == 1 ? inside[0] : new Bundle(open.Through(end), inside);
        var exponent = tokens.Sign("^").Then(sign => neededOperand.Select(value => new Link(sign, "^", value))).Optional();
        var power = tokens.Literal.Or(nameOrCall).Or(brackets).Then(first => exponent.Select(link =>
            link.IsDefined ? new Chain(first.Place.Through(link.Get().Operand.Place), first, [link.Get()]) : first));
        operand = Nested(tokens.Sign("-", "+", "!", "not").Then(sign => neededOperand.Select(value => Signed(sign, value))).Or(power));

        // Operators are read as one flat list and grouped afterwards: Sprache's own chains recurse once for each term.
        var links = tokens.Sign(["||", "&&", .. Precedence.SelectMany(level => level)])
            .Then(sign => neededOperand.Select(value => new Link(sign, Spelled(sign), value))).Many();
        var chain = operand.Then(first => links.Select(rest => Group(first, [.. rest], 0)));
        var branch = Nested(needed);
        var branches =
            (from question in tokens.Sign("?")
             from then in branch
             from colon in tokens.Need(tokens.Sign(":"), "':' and the value for when the condition is false")
             from otherwise in branch
             select new[] { then, otherwise }).Optional();
        expression = chain.Then(first => branches.Select(tail =>
            tail.GetOrDefault() is [var then, var otherwise] ? new Conditional(first.Place.Through(otherwise.Place), first, then, otherwise) : first));
    }

    public Parser<Expression> Expression { get; }

    public Parser<IReadOnlyList<Argument>> Arguments { get; }

    /// <summary>Any number of items with commas between them, and perhaps after the last.</summary>
    public Parser<IReadOnlyList<T>> List<T>(Parser<T> item)
    {
        var comma = _tokens.Sign(",");
        return input =>
        {
            var items = new List<T>();
            while (item(input) is { WasSuccessful: true } parsed)
            {
                items.Add(parsed.Value);
                if (comma(parsed.Remainder) is not { WasSuccessful: true } separator)
                {
                    return Result.Success(items, parsed.Remainder);
                }

                input = separator.Remainder;
            }

            return Result.Success(items, input);
        };
    }

    private static Expression Group(Expression first, ReadOnlySpan<Link> links, int level)
    {
        if (links.IsEmpty)
        {
            return first;
        }

        var grouped = new List<Link>();
        var end = Next(links, 0, level);
        first = Group(first, links[..end], level + 1);
        for (var start = end; start < links.Length; start = end)
        {
            end = Next(links, start + 1, level);
            grouped.Add(links[start] with { Operand = Group(links[start].Operand, links[(start + 1)..end], level + 1) });
        }

        return grouped switch
        {
            [] => first,
            [{ Operator: ".." } high] => new Interval(first.Place.Through(high.Operand.Place), first, high.Operand),
            [{ Operator: ".." }, var extra, ..] => throw extra.Place.Error("a range has two ends, such as 0..1"),
            [_, { Operator: ['<' or '>' or '=' or '!', ..] } extra, ..] =>
                throw extra.Place.Error("comparisons cannot be chained; join them with 'and', as in a < b and b < c"),
            _ => new Chain(first.Place.Through(grouped[^1].Operand.Place), first, grouped),
        };
    }

    private static int Next(ReadOnlySpan<Link> links, int from, int level)
    {
        while (from < links.Length && !Precedence[level].Contains(links[from].Operator))
        {
            from++;
        }

        return from;
    }

    private string Spelled(Place sign) => _tokens.Plain(sign).ToLowerInvariant() switch
    {
        "&&" => "and",
        "||" => "or",
        "!" => "not",
        var other => other,
    };

    private Expression Signed(Place sign, Expression operand) => (Spelled(sign), operand) switch
    {
        ("+", _) => operand,
        ("-", NumberLiteral number) => number with { Place = sign.Through(number.Place), Value = -number.Value },
        var (spelled, _) => new Prefix(sign.Through(operand.Place), spelled, operand),
    };

    private Parser<Expression> Nested(Parser<Expression> parser) => input =>
    {
        try
        {
            return _depth++ <= MaxNesting
                ? parser(input)
                : throw _tokens.At(input.Position, 0).Error($"this is nested more than {MaxNesting} deep; name a part of it with 'let'");
        }
        finally
        {
            _depth--;
        }
    };
}
