namespace Lp586x.Player.Tests;

public class SavingTests
{
    [Fact]
    public async Task Saving_replaces_the_file_keeps_its_line_ends_and_leaves_nothing_beside_it()
    {
        using var studio = new RunningStudio("// one\r\nlayer red\r\n");
        var saved = await studio.Put("api/file", "// zwölf\nlayer (\n", await IfMatch(studio));
        Assert.Equal("// zwölf\r\nlayer (\r\n", File.ReadAllText(studio.ScenePath));
        Assert.Equal([studio.ScenePath], Directory.GetFiles(studio.Folder.PathOf("scenes")));
        Assert.Equal(200, (await studio.Put("api/file", "layer blue", ("If-Match", (string)saved["revision"]))).Status);
    }

    [Fact]
    public async Task A_change_made_elsewhere_is_never_overwritten()
    {
        using var studio = new RunningStudio("layer red", "--size", "1x1");
        var (old, written) = (await IfMatch(studio), File.GetLastWriteTimeUtc(studio.ScenePath));
        File.WriteAllText(studio.ScenePath, "layer tan");
        File.SetLastWriteTimeUtc(studio.ScenePath, written);
        Assert.Equal(412, (await studio.Put("api/file", "layer blue", old)).Status);
        Assert.Equal(412, (await studio.Put("api/file", "layer blue")).Status);
        Assert.Equal("layer tan", File.ReadAllText(studio.ScenePath));
        Assert.Equal([studio.ScenePath], Directory.GetFiles(studio.Folder.PathOf("scenes")));

        await studio.Send(HttpMethod.Post, "api/reload");
        Assert.Equal(["d2b48c"], await studio.Frame());
        Assert.Equal(200, (await studio.Put("api/file", "layer blue", await IfMatch(studio))).Status);
    }

    [Fact]
    public async Task A_file_that_does_not_exist_yet_is_made_by_the_first_save()
    {
        using var studio = new RunningStudio(folder => [folder.PathOf("new.scene")]);
        Assert.Empty((await studio.Get("api/scene"))["problems"].AsArray());
        Assert.False(File.Exists(studio.Folder.PathOf("new.scene")));
        await studio.Put("api/file", "layer red");
        Assert.Equal("layer red", File.ReadAllText(studio.Folder.PathOf("new.scene")));
    }

    [Fact]
    public async Task Another_name_makes_only_new_scene_files_in_the_scenes_folder()
    {
        using var studio = new RunningStudio("layer red");
        var other = studio.Folder.Write("scenes/other.scene", "layer tan");
        File.CreateSymbolicLink(studio.Folder.PathOf("scenes/link.scene"), studio.Folder.PathOf("outside.scene"));
        foreach (var (name, status) in new[] { ("other", 412), ("link", 412), ("../up", 400), ("..\\up", 400), (".hidden", 400), ("", 400), ("a\0", 400) })
        {
            Assert.Equal((name, status), (name, (await studio.Put($"api/file?name={Uri.EscapeDataString(name)}", "layer blue")).Status));
        }

        Assert.Equal("notes.txt.scene", (string)(await studio.Put("api/file?name=notes.txt", "layer blue"))["name"]);
        Assert.Equal(("layer tan", "layer red"), (File.ReadAllText(other), File.ReadAllText(studio.ScenePath)));
        Assert.Empty(Directory.GetFiles(studio.Folder.Root));
    }

    private static async Task<(string, string)> IfMatch(RunningStudio studio) => ("If-Match", $"\"{(await studio.Get("api/scene"))["file"]["revision"]}\"");
}
