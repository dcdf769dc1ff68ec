namespace Lp586x.Scenes;

internal abstract record Expression(Place Place);

/// <summary>A literal, already scaled to its base unit. A minus sign directly before it is part of it.</summary>
internal sealed record NumberLiteral(Place Place, double Value, Unit Unit) : Expression(Place);

internal sealed record TextLiteral(Place Place, string Value) : Expression(Place);

/// <summary>A colour written with "#".</summary>
internal sealed record ColorLiteral(Place Place) : Expression(Place);

/// <summary>A name, perhaps with dots in it. <see cref="Key"/> is in lower case; <see cref="Place.Text"/> is as written.</summary>
internal sealed record Name(Place Place, string Key) : Expression(Place);

internal sealed record Call(Place Place, Name Callee, IReadOnlyList<Argument> Arguments) : Expression(Place);

/// <summary>"-" or "not" before an operand.</summary>
internal sealed record Prefix(Place Place, string Operator, Expression Operand) : Expression(Place);

/// <summary>Operands of one precedence, applied from the left. Flat, so that a long sum needs no deep recursion.</summary>
internal sealed record Chain(Place Place, Expression First, IReadOnlyList<Link> Rest) : Expression(Place);

internal sealed record Link(Place Place, string Operator, Expression Operand);

internal sealed record Conditional(Place Place, Expression Condition, Expression Then, Expression Otherwise) : Expression(Place);

/// <summary>Two or more values in brackets.</summary>
internal sealed record Bundle(Place Place, IReadOnlyList<Expression> Items) : Expression(Place);

/// <summary>"low..high".</summary>
internal sealed record Interval(Place Place, Expression Low, Expression High) : Expression(Place);

internal sealed record Argument(Name? Label, Expression Value);
