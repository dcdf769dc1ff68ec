namespace Lp586x.Testing;

/// <summary>Parts of the manual that come from the declarations. With LP586X_UPDATE_DOCS=1 the tests rewrite them instead of failing.</summary>
internal static class GeneratedDocs
{
    public static bool IsUpdating => Environment.GetEnvironmentVariable("LP586X_UPDATE_DOCS") == "1";

    /// <summary>Checks the text between "&lt;!-- generated: name --&gt;" and the next "&lt;!-- end --&gt;" of a page such as "docs/language.md".</summary>
    public static void Check(string page, string name, string expected)
    {
        var (path, opening) = (Repository.PathOf(page), $"<!-- generated: {name} -->\n");
        var text = File.ReadAllText(path);
        Assert.Contains(opening, text);
        var start = text.IndexOf(opening, StringComparison.Ordinal) + opening.Length;
        var fresh = $"{text[..start]}\n{expected.Trim()}\n\n{text[text.IndexOf("<!-- end -->", start, StringComparison.Ordinal)..]}";
        if (IsUpdating)
        {
            File.WriteAllText(path, fresh);
        }
        else
        {
            Assert.True(text == fresh, $"'{name}' in {page} is stale. Run the tests with LP586X_UPDATE_DOCS=1.");
        }
    }
}
