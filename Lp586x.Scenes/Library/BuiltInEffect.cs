namespace Lp586x.Scenes;

/// <summary>One built-in effect, read on first use. Its first line, a comment, is its summary, and each param's comment describes it.</summary>
internal sealed class BuiltInEffect(string resource)
{
    private SourceText? _source;
    private IReadOnlyList<Statement>? _statements;

    public string Name { get; } = Path.GetFileNameWithoutExtension(resource.Split('/', '\\')[^1]);

    /// <summary>ambient, audio or keys.</summary>
    public string Category { get; } = resource.Split('/', '\\')[1];

    public SourceText Source => _source ??= Read();

    public string Summary => Source.Text.Split('\n')[0].TrimStart('/', ' ');

    /// <summary>Whether a line "// Still." says that it does not move of its own accord.</summary>
    public bool IsStill => Source.Text.Contains("\n// Still.", StringComparison.Ordinal);

    public IReadOnlyList<Statement> Statements => _statements ??= Parse();

    public IEnumerable<Definition> Parameters => Statements.OfType<Definition>().Where(definition => definition.Keyword.Key == "param");

    private SourceText Read()
    {
        using var reader = new StreamReader(typeof(BuiltInEffect).Assembly.GetManifestResourceStream(resource)!);
        return new SourceText($"{Name}.scene", reader.ReadToEnd());
    }

    private IReadOnlyList<Statement> Parse()
    {
        var diagnostics = new DiagnosticList();
        var statements = Parser.Parse(Source, diagnostics);
        diagnostics.ThrowIfAny();
        return statements;
    }
}
