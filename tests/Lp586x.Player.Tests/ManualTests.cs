using System.Text.RegularExpressions;
using Lp586x.Scenes;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;

namespace Lp586x.Player.Tests;

public partial class ManualTests
{
    private static readonly MetadataReference[] References =
        [.. ((string)AppContext.GetData("TRUSTED_PLATFORM_ASSEMBLIES")).Split(Path.PathSeparator).Select(path => MetadataReference.CreateFromFile(path))];

    public static TheoryData<string> Pages => ["README.md", .. Directory.GetFiles(Repository.PathOf("docs"), "*.md").Select(path => $"docs/{Path.GetFileName(path)}")];

    public static TheoryData<string> Examples =>
        [.. Directory.GetFiles(Repository.PathOf("examples")).Where(path => Path.GetExtension(path) is ".scene" or ".board").Select(Path.GetFileName)];

    [Theory]
    [MemberData(nameof(Pages))]
    public void Every_code_block_compiles(string page) => Assert.All(CodeBlock().Matches(Read(page)), block =>
    {
        var code = block.Groups["code"].Value;
        using var folder = WithFilesNamedIn(code);
        switch (block.Groups["language"].Value)
        {
            case "scene":
                SceneFile.Parse(code, new() { OnWarning = warning => Assert.Fail(warning.ToString()) }, folder.PathOf("page.scene"));
                break;
            case "board":
                BoardFile.Load(folder.Write("page.board", code));
                break;
            case "csharp":
                Assert.Empty(Compile(code));
                break;
            case var other:
                Assert.Contains(other, new[] { "text", "sh", "ini", "json", "csv", "keys" });
                break;
        }
    });

    [Theory]
    [MemberData(nameof(Pages))]
    public void Every_command_line_parses(string page) => Assert.All(
        CommandLine().Matches(Read(page)), line => Assert.Empty(Cli.Commands().Parse(line.Groups["arguments"].Value).Errors.Select(error => error.Message)));

    [Theory]
    [MemberData(nameof(Pages))]
    public void Every_link_leads_somewhere(string page) => Assert.All(
        Link().Matches(Read(page)), link => Assert.True(Path.Exists(Path.Combine(Repository.PathOf(page), "..", link.Groups["path"].Value)), link.Value));

    [Theory]
    [MemberData(nameof(Examples))]
    public void Every_example_passes_its_check(string name) => Assert.Equal(0, Tool.Run("check", Repository.PathOf($"examples/{name}")).Status);

    [Fact]
    public void The_README_lists_every_page() =>
        Assert.All(Directory.GetFiles(Repository.PathOf("docs"), "*.md"), path => Assert.Contains($"(docs/{Path.GetFileName(path)})", Read("README.md")));

    [Fact]
    public void The_commands_page_lists_every_option_as_declared()
    {
        var commands = Cli.Commands().Subcommands;
        var options = commands.SelectMany(command => command.Options.Select(option => (Command: command.Name, Option: option)))
            .GroupBy(use => (use.Option.Name, use.Option.Description)).OrderBy(group => group.Key.Name, StringComparer.Ordinal);
        GeneratedDocs.Check("docs/command.md", "commands", "| Command | What it does |\n|---|---|\n" + string.Join('\n', commands.Select(command =>
            $"| `{string.Join(' ', command.Arguments.Select(argument => argument.Name).Prepend(command.Name))}` | {command.Description} |")));
        GeneratedDocs.Check("docs/command.md", "options", "| Option | Commands | Meaning |\n|---|---|---|\n" + string.Join('\n', options.Select(group =>
            $"| `{$"{group.Key.Name} {group.First().Option.HelpName?.Replace("|", "\\|")}".Trim()}` "
            + $"| {string.Join(", ", group.Select(use => use.Command))} | {group.Key.Description} |")));
    }

    private static string Read(string page) => File.ReadAllText(Repository.PathOf(page));

    // The pictures and tables that a block names are the reader's own, so small ones stand in for them.
    private static TempFolder WithFilesNamedIn(string code)
    {
        var folder = new TempFolder();
        foreach (var name in NamedFile().Matches(code).Select(match => match.Groups["name"].Value))
        {
            if (name.EndsWith(".csv", StringComparison.Ordinal))
            {
                folder.Write(name, "line,sink,factor\n0,0,0.9\n");
            }
            else
            {
                using var picture = new SixLabors.ImageSharp.Image<SixLabors.ImageSharp.PixelFormats.Rgb24>(2, 2);
                SixLabors.ImageSharp.ImageExtensions.SaveAsPng(picture, folder.Write(name, ""));
            }
        }

        return folder;
    }

    private static IEnumerable<string> Compile(string code) => CSharpCompilation.Create(
            "Page",
            [CSharpSyntaxTree.ParseText(code), CSharpSyntaxTree.ParseText(string.Concat(
                new[] { "", ".IO", ".Linq", ".Collections.Generic", ".Threading", ".Threading.Tasks" }.Select(name => $"global using System{name};")))],
            References,
            new CSharpCompilationOptions(OutputKind.ConsoleApplication, nullableContextOptions: NullableContextOptions.Enable))
        .GetDiagnostics().Where(diagnostic => diagnostic.Severity == DiagnosticSeverity.Error).Select(diagnostic => diagnostic.ToString());

    [GeneratedRegex(@"^```(?<language>\w*)\n(?<code>.*?)^```$", RegexOptions.Multiline | RegexOptions.Singleline)]
    private static partial Regex CodeBlock();

    [GeneratedRegex(@"^\s*(\$ )?lp586x (?<arguments>[a-z]+ [^\n>|#&\[]*?)( {2,}.*| *[>|#&].*)?$", RegexOptions.Multiline)]
    private static partial Regex CommandLine();

    [GeneratedRegex(@"\]\((?!https?:|#)(?<path>[^)#]+)[^)]*\)")]
    private static partial Regex Link();

    [GeneratedRegex(@"""(?<name>[\w/ -]+\.(csv|gif|png|jpg|webp|apng|bmp))""")]
    private static partial Regex NamedFile();
}
