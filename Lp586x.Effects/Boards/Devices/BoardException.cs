namespace Lp586x.Effects;

/// <summary>A board cannot be built as described. The message says what to change; whoever read the description adds the place.</summary>
internal sealed class BoardException(string message) : Exception(message);
