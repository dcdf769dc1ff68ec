namespace Lp586x.Scenes;

internal abstract record Statement(Name Keyword);

/// <summary>"keyword name = value": param, let, bus, chip, output and region. Only let has <paramref name="Parameters"/>, and only param a range.</summary>
internal sealed record Definition(Name Keyword, Name Name, IReadOnlyList<ParameterSyntax>? Parameters, Expression Value, Interval? Range)
    : Statement(Keyword)
{
    /// <summary>The comment at the end of the statement's last line.</summary>
    public string Comment { get; init; } = "";
}

/// <summary>"keyword arguments": layer, play, use, tile, pixel and limit.</summary>
internal sealed record Directive(Name Keyword, IReadOnlyList<Argument> Arguments) : Statement(Keyword);

/// <summary>A heading and statements in braces: effect, scene, show, group and for.</summary>
internal sealed record Block(Name Keyword, Name? Name, IReadOnlyList<ParameterSyntax> Parameters, IReadOnlyList<Argument> Arguments)
    : Statement(Keyword)
{
    public IReadOnlyList<Statement> Body { get; init; } = [];
}

/// <summary>A statement whose error is already reported. Its name is kept so that later uses of it are not reported too.</summary>
internal sealed record Broken(Name Keyword, Name? Name) : Statement(Keyword);

internal sealed record ParameterSyntax(Name Name, Expression? Default, Interval? Range);
